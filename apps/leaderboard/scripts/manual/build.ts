// Renders the repository's Markdown and the API reference into dist/, so that an installed command needs neither.
import { spawnSync } from 'node:child_process';
import { globSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, extname, join, posix } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type Article, type Listing, type Manual, PASSAGES_FILE } from '../../src/manual/pages.ts';
import { apiReference } from './api.ts';
import { listedIn } from './contents.ts';
import { renderArticle, type Surroundings } from './markdown.ts';

interface Manifest {
  name: string;
  description?: string;
  exports?: Record<string, { types?: string }>;
  dependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
}

const CHECKOUT = fileURLToPath(new URL('../../../..', import.meta.url));
const APP = 'apps/leaderboard';
/** Keep the inputs in turbo.json in step with these three. */
const PACKAGES = '{packages/*,apps/*,benchmarks}';
const ARTICLES = ['docs/**/*.md', 'CONTRIBUTING.md', `${PACKAGES}/{README,NOTICE}.md`];
const PICTURES = '{docs/**,packages/*}/*.{svg,png}';

const read = (file: string): string => readFileSync(join(CHECKOUT, file), 'utf8');
const find = (pattern: string | string[]): string[] =>
  globSync(pattern, { cwd: CHECKOUT })
    .map((path) => path.replaceAll('\\', '/'))
    .sort();

const packages = find(`${PACKAGES}/package.json`).map((file) => ({
  ...(JSON.parse(read(file)) as Manifest),
  folder: posix.dirname(file),
}));

/** The declarations of the public entry points. Only this package and its dependencies are sure to be built by now. */
function entryPoints(): string[] {
  const { name: self, dependencies, devDependencies }: Manifest = JSON.parse(read(`${APP}/package.json`));
  return packages
    .filter(({ name }) => name === self || name in { ...dependencies, ...devDependencies })
    .flatMap(({ folder, exports = {} }) =>
      Object.entries(exports).flatMap(([path, { types }]) =>
        types && !path.startsWith('./internal') ? posix.join('../..', folder, types) : [],
      ),
    );
}

/** The place in the contents of a page that the README does not list. */
function listingOf({ file, title }: Article): Listing {
  const owner = packages.find(({ folder }) => file === `${folder}/README.md`);
  const topic = file.startsWith('api/') ? 'API reference' : owner ? 'Packages' : 'More';
  return { file, topic, label: title.text, summary: owner?.description };
}

function write(file: string, content: unknown): void {
  const path = join(CHECKOUT, APP, 'dist', file);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, JSON.stringify(content));
}

const sources = new Map([
  ...find(ARTICLES).map((file): [string, string] => [file, read(file)]),
  ...(await apiReference(entryPoints())).sort(([a], [b]) => (a < b ? -1 : 1)),
]);
const pictures = new Set(find(PICTURES));
const surroundings: Surroundings = {
  hasArticle: (file) => sources.has(file),
  picture(file) {
    const type = extname(file) === '.svg' ? 'image/svg+xml' : 'image/png';
    return pictures.has(file)
      ? `data:${type};base64,${readFileSync(join(CHECKOUT, file), 'base64')}`
      : undefined;
  },
};
const rendered = [...sources].map(([file, markdown]) => renderArticle(file, markdown, surroundings));

const unlisted = new Map(rendered.map(({ article }) => [article.file, article]));
const listed = listedIn(read('README.md')).flatMap((listing) => {
  const article = unlisted.get(listing.file);
  unlisted.delete(listing.file);
  return article ? { ...article, ...listing } : [];
});
const others = [...unlisted.values()].map((article) => ({ ...article, ...listingOf(article) }));
// A manifest's version may never have been published, but Changesets makes the tag NAME@VERSION only after npm has
// taken it. Without git, or outside a clone, there are no tags.
const tags = spawnSync('git', ['tag'], { cwd: CHECKOUT, encoding: 'utf8' }).stdout?.split('\n') ?? [];

write('server/manual.json', {
  articles: [
    ...listed,
    ...['Packages', 'API reference', 'More'].flatMap((topic) =>
      others.filter((article) => article.topic === topic),
    ),
  ],
  packages: packages.map(({ name, folder }) => ({ name, folder })),
  published: tags.filter((tag) => tag.startsWith('@treemax/')),
} satisfies Manual);
write(
  `client/${PASSAGES_FILE}`,
  rendered.flatMap(({ passages }) => passages),
);
