import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { leftDfs } from '@treemax/dfs-baselines';
import { runCommand } from '@treemax/results/internal';
import { parseHTML } from 'linkedom';
import { afterAll, describe, expect, it } from 'vitest';
import { exportFiles } from '../dist/server/index.js';
import { slugOf } from '../src/slug.ts';
import { AWKWARD_ID, buildSite, FIELD, siteData, TREES, treeOf } from './small-results.ts';

const folders = [];
afterAll(() => {
  for (const folder of folders) rmSync(folder, { recursive: true });
});

async function build(data, options?) {
  folders.push(await buildSite(data, options));
  return folders.at(-1);
}

/** The manual is the same for all results, and manual.e2e.test.ts checks it. */
const filesIn = (folder, pattern) =>
  readdirSync(folder, { recursive: true }).filter(
    (name) => pattern.test(name) && !/^(manual.*|contribute)\.html$/.test(name),
  );

/** The links that lead nowhere when the site is served under /deep/down/. */
function brokenLinks(folder) {
  return filesIn(folder, /\.html$/).flatMap((page) => {
    const { document } = parseHTML(readFileSync(join(folder, page), 'utf8'));
    const from = `http://site/deep/down/${page.replace(/boards\W.*/, '')}`;
    return [...document.querySelectorAll('[href], [src]')].flatMap((element) => {
      const url = new URL(element.getAttribute('href') ?? element.getAttribute('src'), from);
      if (url.host !== 'site') return element.localName === 'a' && url.protocol === 'https:' ? [] : url.href;
      const file = join(folder, url.pathname.replace('/deep/down/', ''));
      const isThere = url.pathname.startsWith('/deep/down/') && existsSync(file);
      return isThere && hasTarget(dirname(file), file, url) ? [] : `${page}: ${url.href}`;
    });
  });
}

function hasTarget(folder, file, { hash, searchParams }) {
  if (hash) return readFileSync(file, 'utf8').includes(`id="${hash.slice(1)}"`);
  if (!searchParams.has('run')) return true;
  const stage = searchParams.get('instance');
  const [, stageFile] = readFileSync(file, 'utf8').match(`<option value="${stage}" data-file="([^"]*)"`);
  const { runs } = JSON.parse(readFileSync(join(folder, stageFile), 'utf8'))[stage];
  return [searchParams.get('run'), ...searchParams.getAll('beside')].every((name) =>
    runs.some((run) => run.name === name),
  );
}

describe('writeSite', () => {
  const bare = { offline: false, extras: false };
  it.each([
    ['a full field', {}],
    ['one strategy on one instance', { ...bare, strategies: [leftDfs], trees: TREES.slice(0, 1) }],
    ['a lone root', { extras: false, strategies: [leftDfs], trees: [treeOf('root', 'uniform', 1, 1, 0)] }],
    ['nothing but a failure', { ...bare, strategies: FIELD.slice(-1), trees: TREES.slice(2, 3) }],
    ['nothing but a hunted tree', { trees: TREES.slice(-1) }],
    ['round trips', { roundTrip: true, strategies: [leftDfs] }],
    ['the optimum alone', { extras: false, strategies: [] }],
  ])('leaves no broken link and no missing number for %s', async (_, options) => {
    const folder = await build(siteData(options), { base: '/deep/down' });
    expect(brokenLinks(folder)).toEqual([]);
    const spoilt = filesIn(folder, /\.(html|svg)$/).filter((name) =>
      /NaN|(?<!\| )undefined|Infinity|\[object /.test(readFileSync(join(folder, name), 'utf8')),
    );
    expect(spoilt).toEqual([]);
  });

  it('puts round trips into a site of their own, which shows nothing of the paper', async () => {
    const roundTrips = siteData({ roundTrip: true, strategies: [{ ...leftDfs, guarantee: 50 }] });
    const folder = await build(siteData({ strategies: [leftDfs] }), { base: '/deep/down', roundTrips });
    const read = (name) => readFileSync(join(folder, name), 'utf8');
    expect(brokenLinks(folder)).toEqual([]);
    expect(read('index.html')).toContain('href="round-trips/index.html"');
    expect(read('round-trips/strategies/left-dfs.html')).toContain('href="../../index.html"');
    expect(read('round-trips/instances/uniform-b.html')).toContain('--return --mirror');
    const ofThePaper = /2\.17|paper\.html|>Guarantee<|Proven guarantee/;
    expect(read('index.html')).toMatch(ofThePaper);
    const shown = filesIn(folder, /^round-trips.*\.(html|svg)$/);
    expect(
      shown.filter((name) =>
        ofThePaper.test(read(name).replace(/<[^>]* (d|transform|c?[xy]\d?)=[^>]*>/g, '')),
      ),
    ).toEqual([]);
  });

  it('adds the same few files for each entry, and plots only the head of a large field', async () => {
    const siteOf = (size) => {
      const strategies = Array.from({ length: size }, (_, i) => ({
        ...leftDfs,
        id: `copy-${i}`,
        name: `Copy ${i}`,
      }));
      return build(siteData({ ...bare, strategies, trees: TREES.slice(0, 2) }));
    };
    const sites = [await siteOf(2), await siteOf(3), await siteOf(18)];
    const [two, three, eighteen] = sites.map((folder) => filesIn(folder, /\./).length);
    expect(eighteen - two).toBe(16 * (three - two));
    const front = readFileSync(join(sites[2], 'index.html'), 'utf8');
    expect(front.match(/<tr [^>]*data-kind/g)).toHaveLength(18);
    expect(front).toMatch(/Only the first 16 of the ranking.{1,6}s 18 rows/);
  });

  it('notes the caveats in every plot that shows their strategy', () => {
    const data = siteData();
    const plots = Object.entries(exportFiles(data)).filter(([name]) => /^(?!paper).*\.svg$/.test(name));
    expect(plots.map(([name]) => name)).toEqual(expect.arrayContaining(['trade-off.svg', 'growth.svg']));
    for (const [name, svg] of plots) {
      for (const note of ['not hunted: ', '1 unfinished rung: Two', '1 failed run: =1', '1.01 refuted: =1'])
        expect(svg, name).toContain(note);
      expect(svg, name).not.toContain('Explore*');
    }
  });

  it('offers the files that exportFiles gives the command line', async () => {
    const data = siteData();
    const folder = await build(data);
    const files = Object.entries(exportFiles(data));
    expect(files.map(([name]) => name)).toEqual(
      expect.arrayContaining(['ranking.tex', 'profile.svg', 'paper-example.svg']),
    );
    for (const [name, text] of files)
      expect(readFileSync(join(folder, 'downloads', name), 'utf8')).toBe(text);
  });

  it('keeps no path of the machine that built it', () => {
    const dist = fileURLToPath(new URL('../dist', import.meta.url));
    const app = fileURLToPath(new URL('..', import.meta.url));
    const modules = fileURLToPath(new URL('../../../node_modules', import.meta.url));
    const leaks = filesIn(dist, /\.(m?js|ts|css|txt)$/).filter((name) => {
      const text = readFileSync(join(dist, name), 'utf8');
      return text.includes(app) || text.includes(modules);
    });
    expect(leaks).toEqual([]);
  });
});

describe('names', () => {
  it('become distinct file names, even where letter case does not count', () => {
    const ids = [
      'a-b',
      'A-b',
      'a/b',
      'a b',
      '..',
      '',
      'con',
      'index',
      '木',
      'x'.repeat(300),
      '\ud800',
      '\ud801',
    ];
    const slugs = ids.map(slugOf);
    expect(slugs[0]).toBe('a-b');
    expect(new Set(slugs).size).toBe(ids.length);
    for (const slug of slugs) expect(slug).toMatch(/^[a-z0-9_-]{1,80}$/);
  });

  it.skipIf(process.platform === 'win32')('reach a command as they are, through a shell', () => {
    const line = runCommand(
      { strategies: [{ id: '~*' }] },
      { treeArguments: [AWKWARD_ID, '--root', ''], agents: 3, budget: 9 },
      { strategy: '~*', seed: 2 },
    );
    const words = execFileSync('sh', ['-c', `treemax() { printf '%s\\n' "$@"; }; ${line}`], {
      encoding: 'utf8',
    });
    expect(words.split('\n')).toEqual([
      'run',
      AWKWARD_ID,
      '--root',
      '',
      '-s',
      '~*',
      '-k',
      '3',
      '-B',
      '9',
      '--seed',
      '2',
      '',
    ]);
  });
});
