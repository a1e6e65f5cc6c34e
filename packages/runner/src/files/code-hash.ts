import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { digest } from './digest.ts';

/** A hash of the files' contents, which does not depend on their paths or order. */
export function hashFiles(paths: Iterable<string>): string {
  return digest([...new Set(paths)].map((path) => digest(readFileSync(path))).sort());
}

/** A string that names one of our built modules by a relative path, as an import or a `new URL` does. */
const RELATIVE_MODULE = /["'](\.\.?\/[\w./-]+\.c?js)["']/g;

/**
 * A hash of our built modules at these URLs, and of all modules that they load by relative paths. So it covers the code
 * that runs, but not the sources, which may be newer, or unused files in `dist`.
 */
export function hashBuiltModules(entries: readonly string[]): string {
  const urls = new Set(entries);
  for (const url of urls) {
    for (const [, path] of readFileSync(new URL(url), 'utf8').matchAll(RELATIVE_MODULE))
      urls.add(new URL(path, url).href);
  }
  return hashFiles([...urls].map((url) => fileURLToPath(url)));
}
