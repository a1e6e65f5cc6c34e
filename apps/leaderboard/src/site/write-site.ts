import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { exportTables } from '@treemax/results';
import type { SiteData, SiteOptions } from './data.ts';
import { certificateFile, chartFile, instancePage, strategyPage } from './paths.ts';
import { render } from './render.ts';
import { replayFiles } from './replay-files.ts';
import { scoresFiles } from './scores-files.ts';
import { sectionsOf } from './sections.ts';
import { Site } from './site.ts';

const ROUND_TRIPS = 'round-trips';
/** This module is bundled into dist/server/index.js. */
const CLIENT = new URL(/* @vite-ignore */ '../client/', import.meta.url);

/** Writes the static leaderboard into a folder, which should be empty. */
export async function writeSite(
  data: SiteData,
  outDir: string,
  { base = '', roundTrips }: SiteOptions = {},
): Promise<void> {
  await writeRanking(data, outDir, base, roundTrips && `${ROUND_TRIPS}/`);
  if (roundTrips) await writeRanking(roundTrips, join(outDir, ROUND_TRIPS), `${base}/${ROUND_TRIPS}`, '../');
}

async function writeRanking(data: SiteData, outDir: string, base: string, otherRule?: string): Promise<void> {
  const site = new Site(data);
  const write = (path: string, content: string | Uint8Array): void => {
    mkdirSync(dirname(join(outDir, path)), { recursive: true });
    writeFileSync(join(outDir, path), content);
  };

  for (const [path, root] of pagesOf(site, base)) {
    const route = path === '404.html' ? 'missing' : path.replace(/^index\.html$|\.html$/, '');
    const html = await render(route, { site, root, otherRule });
    // Astro links to its scripts and styles from the top of the host.
    write(path, html.replace(/(<(?:script|link) [^<>]*?(?:src|href)=")\/(?=assets\/)/g, `$1${root}`));
  }

  for (const [name, text] of Object.entries(exportTables(data.results))) write(`downloads/${name}`, text);
  for (const chart of site.allCharts) write(chartFile(chart.name), chart.document());
  for (const instance of data.results.instances)
    write(certificateFile(instance), data.loadCertificate(instance));
  for (const [path, content] of replayFiles(site)) write(path, JSON.stringify(content));
  for (const [path, content] of scoresFiles(site)) write(path, JSON.stringify(content));
  for (const name of readdirSync(CLIENT, { recursive: true, encoding: 'utf8' })) {
    if (name.includes('.')) write(name, readFileSync(new URL(name, CLIENT)));
  }
}

/** Each page, with the way to the top of the site from where it is shown. */
function pagesOf({ results, boards }: Site, base: string): [path: string, root: string][] {
  const shownAtTop = [
    ...sectionsOf(results).map(([name]) => `${name}.html`),
    // These are parts, which index.html fetches when its filter changes.
    ...boards.map(({ slug }) => `boards/${slug}.html`),
  ];
  const nested = [
    ...results.strategies.map(({ id }) => strategyPage(id)),
    ...results.instances.map(({ id }) => instancePage(id)),
  ];
  const folders = base.split('/').filter((folder) => folder !== '');
  return [
    ...shownAtTop.map((path): [string, string] => [path, '']),
    ...nested.map((path): [string, string] => [path, '../']),
    ['404.html', `/${folders.map((folder) => `${encodeURIComponent(folder)}/`).join('')}`],
  ];
}
