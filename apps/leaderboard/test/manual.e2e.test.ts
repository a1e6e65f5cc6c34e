import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { AxeBuilder } from '@axe-core/playwright';
import { divideExplore } from '@treemax/divide-explore';
import { parseHTML } from 'linkedom';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { writeSite } from '../dist/server/index.js';
import { proofPage } from '../src/site/manual.ts';
import { browse, eventually } from './browsing.ts';
import { buildSite, siteData, TREES } from './small-results.ts';

const CHECKOUT = new URL('../../../', import.meta.url);
const REPOSITORY = 'https://example.org/owner/treemax';
const readJson = (path) => JSON.parse(readFileSync(new URL(path, CHECKOUT), 'utf8'));
const manual = readJson('apps/leaderboard/dist/server/manual.json');
const small = { extras: false, trees: TREES.slice(0, 1) };
const roundTrips = siteData({ ...small, strategies: [], roundTrip: true });

describe('a whole site under a base path', () => {
  const commit = 'c'.repeat(40);
  const pages = new Map();
  let folder: string;
  beforeAll(async () => {
    const data = siteData({ ...small, strategies: [divideExplore] });
    const [, strategy] = data.results.strategies;
    strategy.origin = '@treemax/divide-explore';
    strategy.proofs[0].source = 'packages/divide-explore/README.md';
    data.results.engine.commit = commit;
    folder = await buildSite(data, { base: '/deep/down', roundTrips, repository: `${REPOSITORY}.git` });
    for (const name of readdirSync(folder, { recursive: true })) {
      if (name.endsWith('.html'))
        pages.set(name.replaceAll('\\', '/'), parseHTML(readFileSync(join(folder, name), 'utf8')).document);
    }
  });
  afterAll(() => rmSync(folder, { recursive: true }));
  const linksOf = (page) => [...pages.get(page).querySelectorAll('a')].map((a) => a.getAttribute('href'));

  it('has no broken link or anchor, and loads nothing from another host', () => {
    const ids = new Map(
      [...pages].map(([page, document]) => [
        page,
        [...document.querySelectorAll('[id]')].map(({ id }) => id),
      ]),
    );
    const leadsSomewhere = (address, from, tag) => {
      const url = new URL(address, `http://site/deep/down/${from.replace(/(boards|pairs)\/.*/, '')}`);
      const file = url.href.match(/\/owner\/treemax\/tree\/\w+\/([^#]*)/)?.[1];
      if (file) return existsSync(new URL(file, CHECKOUT));
      if (url.protocol === 'data:') return tag === 'img';
      if (url.host !== 'site') return tag === 'a' && url.protocol === 'https:';
      const path = url.pathname.match(/^\/deep\/down\/(.+)/)?.[1];
      if (url.hash) return ids.get(path)?.includes(decodeURIComponent(url.hash.slice(1)));
      return path && existsSync(join(folder, path));
    };
    const links = [...pages].flatMap(([page, document]) =>
      ['href', 'src', 'action'].flatMap((name) =>
        [...document.querySelectorAll(`[${name}]`)].map((node) => [
          node.getAttribute(name),
          page,
          node.localName,
        ]),
      ),
    );
    const passages = JSON.parse(readFileSync(join(folder, 'manual/passages.json'), 'utf8'));
    links.push(...passages.map(({ href }) => [href, 'search.html', 'a']));
    expect(links.length).toBeGreaterThan(2000);
    expect(links.filter((link) => !leadsSomewhere(...link))).toEqual([]);
  });

  it('leads from the front page to Contribute in one click, and to a proof and a source in two', () => {
    const strategy = 'strategies/divide-explore.html';
    expect(linksOf('index.html')).toEqual(
      expect.arrayContaining(['contribute.html', 'manual/index.html', strategy]),
    );
    expect(linksOf(strategy)).toEqual(
      expect.arrayContaining([
        '../manual/packages/divide-explore.html#divide-explore',
        `${REPOSITORY}/tree/${commit}/packages/divide-explore`,
      ]),
    );
    expect(pages.get(strategy).querySelector('main').textContent).not.toContain('npm install');
    expect(pages.get('method.html').querySelector('pre').textContent).toMatch(
      /Suite small, version 1, commit c{10}/,
    );
  });

  it('has the manual and the assets once', () => {
    expect(linksOf('round-trips/index.html')).toEqual(
      expect.arrayContaining(['../manual/index.html', '../playground.html']),
    );
    expect(
      readdirSync(join(folder, 'round-trips')).filter((name) => /manual|assets|learn/.test(name)),
    ).toEqual([]);
  });
});

it('has a reference for each public entry point, and for no other', () => {
  const entryPoints = manual.packages.flatMap(({ name, folder }) => {
    const { exports = {}, keywords } = readJson(`${folder}/package.json`);
    // A contributed package is no dependency of the site, and exports only its entry.
    const isEntry = keywords.some((word) => /^treemax-(strategy|adversary)$/.test(word));
    return Object.keys(exports).flatMap((path) =>
      !isEntry && exports[path].types && !path.includes('internal') ? name + path.slice(1) : [],
    );
  });
  const documented = manual.articles.filter(({ file }) => file.startsWith('api/')).map(({ label }) => label);
  expect(documented).toEqual(expect.arrayContaining([...entryPoints, '@treemax/divide-explore/steps']));
  expect(documented.join()).not.toContain('internal');
});

it.each([
  ['banked-greedy', /packages\/banked-greedy.html#why-it-is-3-competitive$/],
  ['divide-explore-plus', /packages\/divide-explore.html#divide-explore-plus$/],
  ['corridor-sweep', /proofs\/round-trips.html#2-corridor-sweep/],
  ['guarded-greedy', /proofs\/below-three.html$/],
])('finds the proof of %s', (id, page) => {
  const proof = readJson('benchmarks/proofs.json').proofs.findLast(({ strategy }) => strategy === id);
  const strategy = { id, proofs: [proof], guarantee: proof.ratio, roundTripGuarantee: proof.ratio };
  expect(proofPage(manual, strategy, { version: 3, roundTrip: proof.rule === 'round-trip' })).toMatch(page);
});

it.each([
  'javascript:alert(1)',
  'git@example.org:a/b',
  'https://me:secret@example.org/a',
  'https://example.org/a?b',
  '',
])('refuses the repository "%s"', async (repository) => {
  await expect(writeSite(roundTrips, 'never-written', { repository })).rejects.toThrow('http or https');
});

describe('a site of round trips alone, without a repository', () => {
  const open = browse(roundTrips);

  it('searches the manual, the proofs and the API, and loads the index only then', async () => {
    const page = await open('index.html', { viewport: { width: 390, height: 800 } });
    expect((await page.locator('header').boundingBox()).height).toBeLessThanOrEqual(100);
    expect(page.responses.map((response) => response.url()).join()).not.toMatch(/passages|search/);
    await page.getByRole('searchbox').fill('treeFromParents');
    await page.keyboard.press('Enter');
    const best = page.locator('#found a').first();
    await eventually(() => best.getAttribute('href')).toBe('manual/api/core.html#treefromparents');
    await page.getByRole('searchbox').fill('<img src=x> zzzz');
    await eventually(() => page.textContent('#count')).toBe('0 sections found.');
    await page.getByRole('searchbox').fill('gadgets');
    await eventually(() => best.getAttribute('href')).toBe('manual/proofs/lower-bound.html#gadgets');
    await best.click();
    expect(await page.textContent(':target')).toBe('Gadgets');
  });

  it.each(['manual/experiments.html', 'search.html?q=gadgets'])(
    '%s fits a phone, and axe finds no violation in either theme',
    async (path) => {
      const page = await open(path, { viewport: { width: 390, height: 800 } });
      if (path.startsWith('search')) await page.locator('#found mark').first().waitFor();
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
      expect(await page.locator('a:not([href]), [href*="/tree/"], .rule').count()).toBe(0);
      const axe = () => new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ['violations'] });
      expect((await axe().analyze()).violations).toEqual([]);
      await page.emulateMedia({ colorScheme: 'dark' });
      expect((await axe().withRules('color-contrast').analyze()).violations).toEqual([]);
    },
  );
});
