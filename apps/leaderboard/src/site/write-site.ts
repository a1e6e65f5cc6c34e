import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { InputError } from '@treemax/core';
import { exportTables } from '@treemax/results';
import { type Manual, manualPage } from '../manual/pages.ts';
import type { SiteData, SiteOptions } from './data.ts';
import { certificateFile, chartFile, instancePage, strategyPage } from './paths.ts';
import { render } from './render.ts';
import { replayFiles } from './replay-files.ts';
import { scoresFiles } from './scores-files.ts';
import { boardSections } from './sections.ts';
import { Site } from './site.ts';

const ROUND_TRIPS = 'round-trips/';
/** This module is bundled into dist/server/index.js. */
const CLIENT = new URL(/* @vite-ignore */ '../client/', import.meta.url);
const MANUAL = new URL(/* @vite-ignore */ 'manual.json', import.meta.url);

type Files = AsyncIterable<[path: string, content: string | Uint8Array]>;
/** The locals that all pages of one board have in common. */
type Common = Pick<App.Locals, 'site' | 'manual' | 'repository' | 'otherRule'>;

/** Writes the static leaderboard into a folder, which should be empty. */
export async function writeSite(
  data: SiteData,
  outDir: string,
  { base = '', roundTrips, repository }: SiteOptions = {},
): Promise<void> {
  const common: Common = {
    repository: repository === undefined ? undefined : repositoryAddress(repository),
    site: new Site(data),
    manual: JSON.parse(readFileSync(MANUAL, 'utf8')) as Manual,
    otherRule: roundTrips && ROUND_TRIPS,
  };
  const folders = base.split('/').filter((folder) => folder !== '');
  const basePath = `/${folders.map((folder) => `${encodeURIComponent(folder)}/`).join('')}`;
  await write(outDir, sharedFiles(common));
  await write(outDir, boardFiles(common, basePath, ''));
  if (roundTrips) {
    const other = { ...common, site: new Site(roundTrips), otherRule: '../' };
    await write(join(outDir, ROUND_TRIPS), boardFiles(other, basePath + ROUND_TRIPS, '../'));
  }
}

/** The address without a final slash or `.git`. Every page would show a password in it, so one is refused. */
function repositoryAddress(address: string): string {
  const url = URL.parse(address);
  if (!url || !/^https?:$/.test(url.protocol) || url.href !== url.origin + url.pathname)
    throw new InputError(
      'The repository must be an http or https address, without a login, query or fragment.',
    );
  return url.href.replace(/(\.git)?\/*$/, '');
}

async function write(folder: string, files: Files): Promise<void> {
  for await (const [path, content] of files) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
}

/** The way from a page up to the folder that its path starts from. */
const wayUp = (path: string): string => '../'.repeat(path.split('/').length - 1);

/** What the site has once, whichever boards it has. */
async function* sharedFiles(common: Common): Files {
  const localsAt = (path: string): Partial<App.Locals> => ({
    ...common,
    root: wayUp(path),
    top: wayUp(path),
  });
  for (const name of ['learn', 'playground', 'search', 'manual/index'])
    yield [`${name}.html`, await render(name.replace('/index', ''), localsAt(name))];
  for (const article of common.manual.articles) {
    const path = manualPage(article.file);
    yield [path, await render('article', { ...localsAt(path), article })];
  }
  for (const name of readdirSync(CLIENT, { recursive: true, encoding: 'utf8' })) {
    if (name.includes('.')) yield [name, readFileSync(new URL(name, CLIENT))];
  }
}

/** The ranking under one rule, with all behind it. `toTop` leads from its folder to the top of the site. */
async function* boardFiles(common: Common, basePath: string, toTop: string): Files {
  const { site } = common;
  const { results, boards, data } = site;
  const page = (route: string, root: string): Promise<string> =>
    render(route, { ...common, root, top: root + toTop });

  yield ['index.html', await page('', '')];
  // A server shows this page at any depth, so its links are absolute.
  yield ['404.html', await page('missing', basePath)];
  const shownAtRoot = [
    ...boardSections(results).map(([name]) => name),
    // These are parts, which index.html fetches when its filter changes.
    ...boards.map(({ slug }) => `boards/${slug}`),
  ];
  for (const route of shownAtRoot) yield [`${route}.html`, await page(route, '')];
  const nested = [
    ...results.strategies.map(({ id }) => strategyPage(id)),
    ...results.instances.map(({ id }) => instancePage(id)),
  ];
  for (const path of nested) yield [path, await page(path.replace(/\.html$/, ''), '../')];

  for (const [name, text] of Object.entries(exportTables(results))) yield [`downloads/${name}`, text];
  for (const chart of site.allCharts) yield [chartFile(chart.name), chart.document()];
  for (const instance of results.instances) yield [certificateFile(instance), data.loadCertificate(instance)];
  for (const [path, content] of replayFiles(site)) yield [path, JSON.stringify(content)];
  for (const [path, content] of scoresFiles(site)) yield [path, JSON.stringify(content)];
  // Released sites have this file beside each ranking.
  yield ['licences.txt', readFileSync(new URL('licences.txt', CLIENT))];
}
