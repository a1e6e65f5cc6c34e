// Retakes the README's two pictures: node apps/leaderboard/scripts/readme-pictures.ts SITE [REPLAY_QUERY]
import { mkdirSync, statSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import sharp from 'sharp';
import { launchBrowser, serve } from './browser.ts';

const [site, query = 'instance=tube-oxford-circus-k20-b16&run=divide-explore&step=235'] =
  process.argv.slice(2);
if (site === undefined) throw new Error('Name the folder of a built site.');

const IMAGES = new URL('../../../docs/images/', import.meta.url);
const WIDTH = 1120;
const PICTURES = [
  { name: 'front-page.png', path: 'index.html', downTo: '.ranking' },
  { name: 'replay.png', path: `replay.html?${query}`, downTo: '#player .key' },
];

const server = await serve(site);
const browser = await launchBrowser();
try {
  mkdirSync(IMAGES, { recursive: true });
  const page = await browser.newPage({ viewport: { width: WIDTH, height: 860 }, deviceScaleFactor: 1.5 });
  for (const { name, path, downTo } of PICTURES) {
    await page.goto(server.url + path, { waitUntil: 'networkidle' });
    const problem = await page.textContent('#problem');
    if (problem) throw new Error(problem);
    const height = await page
      .locator(downTo)
      .first()
      .evaluate((last) => last.getBoundingClientRect().bottom + 8);
    const png = await page.screenshot({ fullPage: true, clip: { x: 0, y: 0, width: WIDTH, height } });
    const file = fileURLToPath(new URL(name, IMAGES));
    // With a palette it takes a third of the bytes.
    await sharp(png).png({ palette: true, dither: 0 }).toFile(file);
    console.log(`${name}: ${Math.round(statSync(file).size / 1000)} kB`);
  }
} finally {
  await browser.close();
  server.close();
}
