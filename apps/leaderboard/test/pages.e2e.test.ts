import { gzipSync } from 'node:zlib';
import { AxeBuilder } from '@axe-core/playwright';
import { leftDfs } from '@treemax/dfs-baselines';
import { exportTables, formatRatio, standingsOf } from '@treemax/results';
import { describe, expect, it } from 'vitest';
import { instancePage, strategyPage } from '../src/site/paths.ts';
import { browse, download, eventually, parseSvg } from './browsing.ts';
import { AWKWARD_ID, MARKUP, siteData } from './small-results.ts';

const data = siteData();
const standings = standingsOf(data.results);
const open = browse(data);

const names = (page) => page.locator('.ranking tbody tr:visible th a').allTextContents();
const shares = (page) => page.locator('.ranking tbody tr:visible strong').allTextContents();
const namesOf = (rows) => rows.map(({ strategy }) => strategy.name);
const sharesOf = (rows) => rows.map(({ share }) => share.toFixed(3));

describe('the front page', () => {
  it('shows the scores and plots without JavaScript', async () => {
    const page = await open('', { javaScriptEnabled: false });
    expect(await names(page)).toEqual(namesOf(standings));
    expect(await shares(page)).toEqual(sharesOf(standings));
    const { worst } = standings.find(({ strategy }) => strategy.id === 'divide-explore');
    const cells = await page.locator('tr', { hasText: 'Divide & Explore' }).locator('td').allTextContents();
    expect(cells.at(-1)).toBe(`${formatRatio(Math.max(2.22, worst.ratio))} to 3`);
    expect(await page.textContent('.verdict')).toContain('Use Divide & Explore.');
    expect(await page.textContent('.verdict')).toContain('between 2.22 and 3');
    expect(await page.locator('tr', { hasText: leftDfs.name }).locator('.summary').textContent()).toBe(
      leftDfs.description,
    );
    expect(await page.locator('tr', { hasText: 'Wanderer' }).locator('.range').textContent()).toMatch(
      /^at least [\d.]+, claims 500$/,
    );
    // Four of the board, and share and ratio against the k and the B that this suite varies.
    expect(await page.locator('.chart svg:visible').count()).toBe(8);
    expect(await page.locator('select:visible').count()).toBe(0);
  });

  it('labels randomized strategies, failures, refuted guarantees and rejected modules', async () => {
    const page = await open('');
    const labels = (name) => page.locator('tr', { hasText: name }).locator('.label').allTextContents();
    expect(await labels('Wanderer')).toEqual(['claimed', 'randomized', 'not hunted', 'fixed trees only']);
    expect(await labels('onerror')).toEqual([
      'heuristic',
      'guarantee of 1.01 refuted',
      '1 failed run',
      'not hunted',
    ]);
    expect(await page.textContent('#board .problem')).toContain('could not be entered');
  });

  it('starts the ranking within the first screen of a phone', async () => {
    const page = await open('', { viewport: { width: 360, height: 740 } });
    const { y, height } = await page.locator('.ranking tbody a').first().boundingBox();
    expect(y + height).toBeLessThan(740);
  });

  it('weighs at most 150 kB gzipped, with all that it loads', async () => {
    const page = await open('');
    await page.waitForLoadState('networkidle');
    const bodies = await Promise.all(page.responses.map((response) => response.body()));
    expect(bodies.reduce((sum, body) => sum + gzipSync(body).length, 0)).toBeLessThan(150_000);
  });

  it('sorts in both directions, below the reference row, and keeps the order in the URL', async () => {
    const page = await open('');
    const [reference, ...online] = standings;
    await page.getByRole('button', { name: 'Mean share' }).click();
    expect(await names(page)).toEqual(namesOf(standings));
    await page.getByRole('button', { name: 'Mean share' }).click();
    const rising = namesOf([reference, ...online.toSorted((a, b) => a.share - b.share)]);
    expect(await names(page)).toEqual(rising);
    expect(await names(await open(page.url()))).toEqual(rising);
  });

  it('sorts ratios by their proven upper ends, and never by what was found or claimed', async () => {
    const [reference, ...online] = standings;
    const provenFirst = online.toSorted((a, b) => b.proofAccepted - a.proofAccepted);
    expect(await names(await open('?sort=guarantee'))).toEqual(namesOf([reference, ...provenFirst]));
  });

  it('has a permalink for its filters', async () => {
    const filtered = standingsOf(data.results, ({ family }) => family === 'recursive');
    expect(sharesOf(filtered)).not.toEqual(sharesOf(standings));
    const page = await open('');
    await page.selectOption('#board-choice', { label: 'recursive' });
    await eventually(() => shares(page)).toEqual(sharesOf(filtered));
    await page.selectOption('[data-filter=kind]', 'proven');

    const again = await open(page.url());
    await eventually(() => shares(again)).toEqual(
      sharesOf(filtered.filter(({ kind, proofAccepted }) => kind === 'offline' || proofAccepted)),
    );
    expect(await again.inputValue('#board-choice')).toBe('family-recursive');
  });

  it('says so if a link names a filter that it does not have', async () => {
    const page = await open('?instances=family-none');
    expect(await page.textContent('#problem')).toContain('no filter “family-none”');
  });
});

describe('the adversaries', () => {
  it('are named beside the records that they hold, and replayed at a size that can be followed', async () => {
    const { worst } = standings.find(({ strategy }) => strategy.id === 'left-dfs');
    const page = await open('adversaries.html');
    const row = page.locator('tr', { hasText: leftDfs.name }).first();
    expect(await row.locator('td').allInnerTexts()).toEqual([
      'Tight',
      formatRatio(worst.ratio),
      'k\u00a0=\u00a08, B\u00a0=\u00a0400',
      'Replay',
    ]);
    await row.getByText('Replay').click();
    await eventually(() => page.textContent('#about')).toMatch(/^k\s=\s4, B\s=\s20.*Short paths come first/);
  });
});

describe('head to head', () => {
  it('counts the instances on which each strategy is ahead', async () => {
    const page = await open('compare.html?a=wanderer&b=divide-explore');
    const [a, b] = ['divide-explore', 'wanderer'].map(
      (id) => standings.find(({ strategy }) => strategy.id === id).counted,
    );
    const leads = a.map(({ visited }, i) => Math.sign(visited - b[i].visited));
    const tally = async () =>
      (await page.locator('.scores dd').allTextContents()).map((text) => Number.parseInt(text, 10));
    await eventually(() => page.textContent('thead')).toMatch(/Divide & Explore.*Wanderer/s);
    expect(await tally()).toEqual([1, 0, -1].map((sign) => leads.filter((lead) => lead === sign).length));
  });
});

describe('downloads', () => {
  it('give the exported tables, in which a name is no formula and no command', async () => {
    const page = await open('downloads.html');
    const fetched = {};
    for (const name of Object.keys(exportTables(data.results))) {
      fetched[name] = await download(page, page.getByRole('link', { name }));
    }
    expect(fetched).toEqual(exportTables(data.results));
    expect(fetched['ranking.csv']).toContain(`"'=1+1`);
    expect(fetched['ranking.tex']).not.toContain('\\input');
  });

  it('give well-formed plots, in which markup stays text', async () => {
    for (const path of ['downloads.html', strategyPage(AWKWARD_ID), 'compare.html?a=left-dfs']) {
      const page = await open(path);
      await page.waitForLoadState('networkidle');
      const links = await page.locator('a[href$=".svg"], a[download$=".svg"]').all();
      expect(links.length).toBeGreaterThan(0);
      for (const link of links) {
        // A browser blocks more than ten downloads in a row.
        const svg = await link.evaluate(async ({ href }) => (await fetch(href)).text());
        const { elements, text } = await parseSvg(page, svg);
        expect(['title', 'rect', 'g', 'text', 'tspan', 'path', 'line', 'circle']).toEqual(
          expect.arrayContaining(elements),
        );
        if (!path.startsWith('compare')) expect(text).toContain('</title>');
      }
    }
  });
});

describe.each([
  { width: 1280, colorScheme: 'light' },
  { width: 360, colorScheme: 'dark' },
])('at $width px in $colorScheme', ({ width, colorScheme }) => {
  const main = [
    'index',
    'instances',
    'adversaries',
    'replay',
    'compare',
    'playground',
    'paper',
    'method',
    'downloads',
  ];
  const paths = [...main.map((name) => `${name}.html`), strategyPage(AWKWARD_ID), instancePage(AWKWARD_ID)];

  it.each(paths)('%s fits, runs no markup and has no accessibility fault', async (path) => {
    const page = await open(path, { viewport: { width, height: 800 }, colorScheme });
    if (/replay|playground/.test(path)) await page.locator('#player').waitFor();
    if (path === 'compare.html') await page.locator('#pair table').waitFor();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
    expect(await page.locator('main img, footer img, main b, [href^="javascript"]').count()).toBe(0);
    expect(await page.textContent('footer')).toContain(MARKUP);
    // The pages have no frames, so axe needs no second page to join their results.
    const { violations } = await new AxeBuilder({ page })
      .setLegacyMode()
      .options({ resultTypes: ['violations'] })
      .analyze();
    expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
  });
});
