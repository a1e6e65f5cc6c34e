import { type BigIntStats, fstatSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { InputError } from '@treemax/core';
import { checkWritable } from '../files/files.ts';
import type { Option, Table } from './table.ts';

/**
 * Refuses, before any work is done, an output file that cannot be written, that is also an input under any name or
 * link, or that is named for two outputs.
 */
export function guardFiles(table: Table, values: Readonly<Record<string, unknown>>): void {
  const pathsOf = (use: Option['file']): string[] =>
    Object.keys(table)
      .flatMap((name) => (table[name].file === use ? values[name] : []))
      .filter((path) => typeof path === 'string');
  const outputs = pathsOf('written').filter((path) => path !== '-');
  if (outputs.length === 0) return;
  // A strategy may be named as FILE#ID.
  const inputs = pathsOf('read').flatMap((path) => [path, path.replace(/#[^#]*$/, '')]);
  const read = new Set(inputs.map(identityOf));
  const written = new Set<string>();
  for (const path of outputs) {
    checkWritable(path);
    // Writing to a device, such as /dev/null, replaces nothing.
    if (statsOf(path)?.isFile() === false) continue;
    const identity = identityOf(path) ?? resolve(path);
    if (read.has(identity)) throw new InputError(`Cannot write ${path}: it is this command's input.`);
    if (written.has(identity)) throw new InputError(`Cannot write ${path}: it is named for two outputs.`);
    written.add(identity);
  }
}

/** The device and inode, which are the same for all names and links of one file. */
function identityOf(path: string): string | undefined {
  const stats = statsOf(path);
  return stats && `${stats.dev}:${stats.ino}`;
}

/** Errors are ignored here, because the path gets a clearer one when it is read or written. */
function statsOf(path: string): BigIntStats | undefined {
  try {
    return path === '-' ? fstatSync(0, { bigint: true }) : statSync(path, { bigint: true });
  } catch {
    return undefined;
  }
}
