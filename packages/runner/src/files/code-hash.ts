import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { digest } from './digest.ts';

/** A hash of the files' contents, wherever they lie on this machine. */
export function hashFiles(paths: Iterable<string>): string {
  return digest([...new Set(paths)].map((path) => digest(readFileSync(path))).sort());
}

/** A string that names one of our built modules by a relative path, as an import or a `new URL` does. */
const RELATIVE_MODULE = /["'](\.\.?\/[\w./-]+\.c?js)["']/g;

/**
 * A hash of our own built modules at these URLs, with all the modules of their packages that they load. So it covers
 * the code that runs, and neither its sources, which may be newer, nor what else lies in `dist`.
 */
export function hashBuiltModules(entries: readonly string[]): string {
  const urls = new Set(entries);
  for (const url of urls) {
    for (const [, path] of readFileSync(new URL(url), 'utf8').matchAll(RELATIVE_MODULE))
      urls.add(new URL(path, url).href);
  }
  return hashFiles([...urls].map((url) => fileURLToPath(url)));
}
