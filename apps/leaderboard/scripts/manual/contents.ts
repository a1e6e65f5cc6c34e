import type { Element } from 'hast';
import { toString as textOf } from 'hast-util-to-string';
import { visit } from 'unist-util-visit';
import type { Listing } from '../../src/manual/pages.ts';
import { headingOf, locate, parseMarkdown } from './markdown.ts';

/**
 * The table under "Manual" in the repository's README, which is the one list of the manual's pages.
 * Its last two columns are a link and a summary. A column before them names the topic, where a new one begins.
 */
export function listedIn(readme: string): Listing[] {
  const listings: Listing[] = [];
  let section: string | undefined;
  visit(parseMarkdown(readme), 'element', (element) => {
    section = headingOf(element)?.text ?? section;
    if (section !== 'Manual' || element.tagName !== 'tr') return;
    const [summary, page, topic] = elementsIn(element).reverse();
    const file = page && locate(elementsIn(page)[0]?.properties.href, 'README.md')?.path;
    if (file === undefined) return;
    listings.push({
      file,
      topic: (topic && textOf(topic)) || (listings.at(-1)?.topic ?? 'Guides'),
      label: textOf(page),
      summary: textOf(summary),
    });
  });
  return listings;
}

const elementsIn = ({ children }: Element): Element[] => children.filter((node) => node.type === 'element');
