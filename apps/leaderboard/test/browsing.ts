import { rmSync } from 'node:fs';
import { afterAll, afterEach, beforeAll, beforeEach, expect } from 'vitest';
import { launchBrowser, NoBrowserError, serve } from '../scripts/browser.ts';
import { buildSite } from './small-results.ts';

/**
 * Serves a site under a sub-path for the tests of one file. Each test then fails on a console error, a
 * failed request, an upload, or a request that leaves the site. Without a browser they are skipped, except in CI.
 */
export function browse(data) {
  let folder: string;
  let server: Awaited<ReturnType<typeof serve>>;
  let browser: Awaited<ReturnType<typeof launchBrowser>>;
  const troubles = [];
  const opened = [];
  // A context costs more than most tests, so tests with the same options share one.
  const contexts = new Map();
  beforeAll(async () => {
    try {
      browser = await launchBrowser();
    } catch (error) {
      if (process.env.CI === 'true' || !(error instanceof NoBrowserError)) throw error;
      console.warn(`Skipping the site's browser tests. ${error.message}`);
      return;
    }
    folder = await buildSite(data);
    server = await serve(folder, '/deep/down/');
  });
  beforeEach(({ skip }) => skip(browser === undefined, 'no browser'));
  afterEach(async () => {
    for (const page of opened.splice(0)) {
      await page.evaluate(() => localStorage.clear()).catch(() => {});
      await page.close();
    }
    expect(troubles.splice(0)).toEqual([]);
  });
  afterAll(async () => {
    await browser?.close();
    server?.close();
    if (folder) rmSync(folder, { recursive: true });
  });

  return async (path, options = {}) => {
    const key = JSON.stringify(options);
    if (!contexts.has(key)) {
      contexts.set(key, await browser.newContext({ baseURL: server.url, ...options }));
      // Its window would close with its last page.
      await contexts.get(key).newPage();
    }
    const page = await contexts.get(key).newPage();
    opened.push(page);
    const responses = [];
    page.on('console', (message) => message.type() === 'error' && troubles.push(message.text()));
    page.on('pageerror', (error) => troubles.push(error.message));
    page.on('request', (request) => {
      const url = request.url().replace(/^blob:/, '');
      const staysHere = path.startsWith('file:') ? url === path : url.startsWith(new URL(server.url).origin);
      if (!staysHere || request.method() !== 'GET') troubles.push(`${request.method()} ${request.url()}`);
    });
    page.on('response', (response) => {
      responses.push(response);
      if (response.status() >= 400) troubles.push(`${response.status()} ${response.url()}`);
    });
    await page.goto(path);
    return Object.assign(page, { responses });
  };
}

/** Waits until `read` gives what is expected. */
export const eventually = (read) => expect.poll(read, { timeout: 30_000 });

export async function download(page, link) {
  const [started] = await Promise.all([page.waitForEvent('download'), link.click()]);
  const chunks = await (await started.createReadStream()).toArray();
  return Buffer.concat(chunks).toString();
}

/** The names of the elements in an SVG file and its text, as the browser's XML parser sees them. */
export const parseSvg = (page, svg) =>
  page.evaluate((source) => {
    const root = new DOMParser().parseFromString(source, 'image/svg+xml').documentElement;
    return {
      elements: [...new Set([...root.querySelectorAll('*')].map((element) => element.localName))],
      text: root.textContent,
    };
  }, svg);
