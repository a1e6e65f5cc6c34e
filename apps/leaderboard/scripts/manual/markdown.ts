// Markdown to HTML. Contributors write some of the Markdown, so none of it may run or load anything.
import { posix } from 'node:path';
import type { Element, ElementContent, Root } from 'hast';
import { toString as textOf } from 'hast-util-to-string';
import rehypeHighlight from 'rehype-highlight';
import rehypeSanitize, { defaultSchema } from 'rehype-sanitize';
import rehypeSlug from 'rehype-slug';
import rehypeStringify from 'rehype-stringify';
import remarkGfm from 'remark-gfm';
import remarkParse from 'remark-parse';
import remarkRehype from 'remark-rehype';
import { unified } from 'unified';
import { visit } from 'unist-util-visit';
import { type Article, type Heading, manualPage, type Passage } from '../../src/manual/pages.ts';

/** What the links and pictures in a Markdown file can refer to, by path in the repository. */
export interface Surroundings {
  hasArticle(file: string): boolean;
  /** The picture as a `data:` address. An SVG file of its own on the site could be opened, and would run its scripts. */
  picture(file: string): string | undefined;
}

/** A made-up address for the repository, against which links are resolved as a browser would. */
const REPOSITORY = 'https://repository.invalid';

/** HTML within Markdown is shown as text. Only comments and the tags of anchors, which TypeDoc writes, are left out. */
const html = (_: unknown, { value }: { value: string }): ElementContent | undefined =>
  /^<(!--|\/?a\b)/.test(value) ? undefined : { type: 'text', value };

const processor = unified()
  .use(remarkParse)
  .use(remarkGfm)
  .use(remarkRehype, { handlers: { html } })
  // Only footnotes have ids so far, and theirs have a prefix already.
  .use(rehypeSanitize, { ...defaultSchema, clobber: [] })
  .use(() => (tree: Root) => visit(tree, 'element', takeExplicitId))
  .use(rehypeSlug)
  .use(rehypeHighlight)
  .use(rehypeStringify);

export const parseMarkdown = (markdown: string): Root => processor.runSync(processor.parse(markdown)) as Root;

export function renderArticle(
  file: string,
  markdown: string,
  surroundings: Surroundings,
): { article: Article; passages: Passage[] } {
  const tree = parseMarkdown(markdown);
  visit(tree, 'element', (element) => {
    const { tagName, properties, children } = element;
    if (tagName === 'a') resolveLink(element, file, surroundings);
    if (tagName === 'img') embedPicture(element, file, surroundings);
    // These may scroll, and a keyboard must reach them.
    if (tagName === 'pre' || tagName === 'table') properties.tabIndex = 0;
    // A corner that is left blank heads nothing.
    if (tagName === 'th' && children.length === 0) element.tagName = 'td';
  });

  const blocks = tree.children.filter((node) => node.type === 'element');
  const headings = blocks.flatMap((block) => headingOf(block) ?? []);
  const title = headings.find(({ level }) => level === 1) ?? { id: 'title', level: 1, text: file };
  tree.children = tree.children.filter((node) => node.type !== 'element' || node.properties.id !== title.id);

  const passages = [{ href: manualPage(file), article: title.text, heading: title.text, text: '' }];
  for (const block of blocks) {
    const heading = headingOf(block);
    if (heading === undefined)
      passages[passages.length - 1].text += `${textOf(block).trim().replace(/\s+/g, ' ')} `;
    else if (heading.level > 1)
      passages.push({ ...passages[0], href: manualPage(file, heading.id), heading: heading.text, text: '' });
  }
  return {
    article: {
      file,
      title,
      headings: headings.filter(({ level }) => level > 1),
      html: processor.stringify(tree),
    },
    passages: passages.filter(({ text }) => text !== ''),
  };
}

export function headingOf(element: Element): Heading | undefined {
  const level = /^h(\d)$/.exec(element.tagName)?.[1];
  return level
    ? { id: String(element.properties.id), level: Number(level), text: textOf(element) }
    : undefined;
}

/** TypeDoc ends a heading with `{#id}`, and links to it by that id. */
function takeExplicitId(element: Element): void {
  const last = element.children.at(-1);
  if (last?.type !== 'text' || headingOf(element) === undefined) return;
  const match = /^(.*) \{#([\w-]+)\}$/.exec(last.value);
  if (match) [, last.value, element.properties.id] = match;
}

/** The path in the repository and the fragment that an address in `file` leads to, unless it leads elsewhere. */
export function locate(address: unknown, file: string): { path: string; hash: string } | undefined {
  const url = typeof address === 'string' ? URL.parse(address, `${REPOSITORY}/${file}`) : null;
  if (url?.origin !== REPOSITORY) return undefined;
  return { path: url.pathname.replace(/^\/+|\/+$/g, ''), hash: url.hash };
}

function resolveLink(link: Element, file: string, { hasArticle }: Surroundings): void {
  const target = locate(link.properties.href, file);
  if (target === undefined) {
    // The sanitiser has taken the address, if it was not a safe one.
    if (link.properties.href === undefined) link.tagName = 'span';
    return;
  }
  const article = [target.path, `${target.path}/README.md`].find(hasArticle);
  if (article === undefined) link.properties = { dataFile: target.path + target.hash };
  else
    link.properties.href =
      posix.relative(posix.dirname(`/${manualPage(file)}`), `/${manualPage(article)}`) + target.hash;
}

/** A picture from elsewhere is replaced by its description. */
function embedPicture(image: Element, file: string, { picture }: Surroundings): void {
  const { src, alt = '' } = image.properties;
  const target = locate(src, file);
  const embedded = target && picture(target.path);
  if (embedded) image.properties = { src: embedded, alt };
  else Object.assign(image, { tagName: 'span', properties: {}, children: [{ type: 'text', value: alt }] });
}
