import { parseHTML } from 'linkedom';
import { describe, expect, it } from 'vitest';
import { listedIn } from '../scripts/manual/contents.ts';
import { renderArticle } from '../scripts/manual/markdown.ts';
import { installCommand, repositoryLink } from '../src/site/manual.ts';

const PICTURE = 'data:image/svg+xml;base64,AAAA';
const render = (markdown) =>
  renderArticle('packages/idea/README.md', markdown, {
    hasArticle: (file) =>
      ['docs/model.md', 'CONTRIBUTING.md', 'packages/core/README.md', 'packages/idea/README.md'].includes(
        file,
      ),
    picture: (file) => (file === 'packages/idea/tree.svg' ? PICTURE : undefined),
  });

describe("a contributor's Markdown", () => {
  it.each([
    '<script>window.hacked = 1</script>',
    'a <img src=x onerror="window.hacked=1"> b',
    '<iframe src="https://elsewhere.example"></iframe>',
    '<style>@import "https://elsewhere.example"</style>',
    '<svg onload="window.hacked=1"></svg>',
    'a <a href="javascript:window.hacked=1">b</a>',
    '[a](javascript:window.hacked=1)',
    '[a](JaVa&#x53;cript:window.hacked=1)',
    '[a](<java\tscript:window.hacked=1>)',
    '[a][b]\n\n[b]: data:text/html,hacked',
    '<javascript:window.hacked=1>',
    '![a](https://elsewhere.example/a.png)',
    '![a](//elsewhere.example/packages/idea/tree.svg)',
    '![a](data:image/svg+xml,hacked)',
    '![<script>](missing.png)',
    '```"><script>\n</code></pre><script>window.hacked = 1</script>\n```',
    '## a {#b" onclick="window.hacked=1}',
  ])('runs and loads nothing: %s', (markdown) => {
    const { document } = parseHTML(`<main>${render(markdown).article.html}</main>`);
    expect(document.querySelector('main').textContent).not.toBe('');
    for (const { localName, attributes } of document.querySelectorAll('main *')) {
      expect(['p', 'span', 'pre', 'code', 'h2']).toContain(localName);
      for (const { name } of attributes) expect(['class', 'id', 'tabindex']).toContain(name);
    }
  });

  it.each([
    ['[a](../../docs/model.md#scores)', '<a href="../model.html#scores">a</a>'],
    ['[a](/CONTRIBUTING.md)', '<a href="../../contribute.html">a</a>'],
    ['[a](../core/)', '<a href="core.html">a</a>'],
    ['[a](#b)', '<a href="idea.html#b">a</a>'],
    ['[a](src/index.ts "title")', '<a data-file="packages/idea/src/index.ts">a</a>'],
    ['[a](https://arxiv.org/abs/1)', '<a href="https://arxiv.org/abs/1">a</a>'],
    ['![a](tree.svg)', `<img src="${PICTURE}" alt="a">`],
    ['a <tree> b<!-- c -->', 'a &#x3C;tree> b'],
  ])('turns %s into %s', (markdown, html) => {
    expect(render(markdown).article.html).toBe(`<p>${html}</p>`);
  });

  it('is searched section by section', () => {
    const { passages } = render('# Idea\n\nFirst.\n\n## Why `it` works\n\nSecond.\n\n- Third.');
    expect(passages.map(({ href, text }) => [href, text.trim()])).toEqual([
      ['manual/packages/idea.html', 'First.'],
      ['manual/packages/idea.html#why-it-works', 'Second. Third.'],
    ]);
  });
});

it("takes the contents from the README's table under Manual", () => {
  const table = (...rows) => ['| Topic | Page | Covers |', '| - | - | - |', ...rows].join('\n');
  const readme = `${table('| No | [C](c.md) | c |')}\n\n## Manual\n\n${table('| One | [A](docs/a.md) | a |', '| | [B](b.md) | b |')}`;
  expect(listedIn(readme)).toEqual([
    { file: 'docs/a.md', topic: 'One', label: 'A', summary: 'a' },
    { file: 'b.md', topic: 'One', label: 'B', summary: 'b' },
  ]);
});

it('offers to install only a published version', () => {
  const install = (version) =>
    installCommand({ published: ['@treemax/a@1.0.0'] }, { origin: '@treemax/a', version });
  expect(['1.0.0', '1.0.1', undefined].map(install)).toEqual([
    'npm install @treemax/a@1.0.0',
    undefined,
    undefined,
  ]);
});

it('links to a commit only if the checkout was clean', () => {
  const commit = 'a'.repeat(40);
  expect([commit, `${commit}-dirty`, undefined].map((at) => repositoryLink('R', 'x', at))).toEqual([
    `R/tree/${commit}/x`,
    'R/tree/HEAD/x',
    'R/tree/HEAD/x',
  ]);
});
