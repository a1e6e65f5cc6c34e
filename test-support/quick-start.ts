import { spawnSync } from 'node:child_process';
import { hash } from 'node:crypto';
import { existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const CACHE = fileURLToPath(new URL('../node_modules/.cache/node', import.meta.url));

/** The tests start over a thousand processes and threads. These environment variables make each start cheaper. */
export function quickStart(): Record<string, string> {
  return {
    NODE_COMPILE_CACHE: CACHE,
    // Node would parse these certificates at every start, and no test needs them.
    NODE_EXTRA_CA_CERTS: '',
    NODE_OPTIONS: `${process.env.NODE_OPTIONS ?? ''} ${snapshotOption()}`.trim(),
  };
}

/**
 * A Node that is built as a shared library, as conda-forge's is, has no startup snapshot and takes twice as long to
 * start. This makes the snapshot that other builds contain. One from an empty script would lack `console.Console`.
 */
function snapshotOption(): string {
  if (process.features.cached_builtins) return '';
  const snapshot = join(CACHE, `${hash('sha1', process.execPath + process.version)}.blob`);
  if (!existsSync(snapshot)) {
    mkdirSync(CACHE, { recursive: true });
    spawnSync(process.execPath, [
      '--snapshot-blob',
      snapshot,
      '--build-snapshot',
      'node:generate_default_snapshot',
    ]);
  }
  return existsSync(snapshot) ? `--snapshot-blob=${JSON.stringify(snapshot)}` : '';
}
