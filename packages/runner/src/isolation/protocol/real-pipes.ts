// What Node calls a pipe to a child is a socket, and Linux cannot open a socket by name: `echo x > /dev/stderr` fails.
import { spawnSync } from 'node:child_process';
import { closeSync, constants, mkdtempSync, openSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Two descriptors, which the caller closes. */
export interface Pipe {
  readonly read: number;
  readonly write: number;
}

/** Undefined where Node's own will do, or where none can be made, as without a temporary folder. */
export function realPipes(count: number, readFlags = 0): Pipe[] | undefined {
  if (process.platform !== 'linux') return undefined;
  let folder: string | undefined;
  try {
    folder = mkdtempSync(join(tmpdir(), 'treemax-pipes-'));
    const paths = Array.from({ length: count }, (_, index) => join(folder as string, String(index)));
    spawnSync('mkfifo', paths, { stdio: 'ignore' });
    return paths.map((path) => openEnds(path, readFlags));
  } catch {
    return undefined;
  } finally {
    if (folder) rmSync(folder, { recursive: true, force: true });
  }
}

function openEnds(path: string, readFlags: number): Pipe {
  // Opening one end waits until the other is open.
  const both = openSync(path, constants.O_RDWR);
  const pipe = {
    read: openSync(path, constants.O_RDONLY | readFlags),
    write: openSync(path, constants.O_WRONLY),
  };
  closeSync(both);
  return pipe;
}
