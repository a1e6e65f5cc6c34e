import { statSync } from 'node:fs';
import { InputError } from '@treemax/core';
import { checkFileSize, type LoadedTree, readTree } from '@treemax/tree-formats';
import type { CoordinateOptions, NetworkFile } from '@treemax/tree-formats/internal';
import type { Watchers } from '../watchers.ts';
import { attempt, locate, readBytes, within } from './files.ts';

export type TreeFileOptions = Partial<
  Record<'root' | 'format' | 'columns' | 'encoding', string> & Record<'unit' | 'pick', number>
> &
  Pick<Watchers, 'onNote'>;

/** Reads a file, or standard input for `-`. */
export function readTreeFile(path: string, options: TreeFileOptions = {}): Promise<LoadedTree> {
  return readNoting(path, options, (bytes, fileName) => readTree(bytes, { ...options, fileName }));
}

/**
 * Reads a survey with its cycles and true lengths. `coordinates` names a second file with the positions of the
 * vertices, from which passages without a length are measured.
 */
export async function readNetworkFile(
  path: string,
  options: Omit<TreeFileOptions, 'unit'> & CoordinateOptions & { readonly coordinates?: string } = {},
): Promise<NetworkFile> {
  const { addCoordinates, measureByCoordinates, readNetwork } = await import(
    '@treemax/tree-formats/internal'
  );
  const { coordinates } = options;
  const read = await readNoting(path, options, (bytes, fileName) =>
    readNetwork(bytes, { ...options, fileName }),
  );
  const placed =
    coordinates === undefined
      ? read
      : await readNoting(coordinates, options, (bytes) => addCoordinates(read, bytes, options));
  const measured = within(placeOf(coordinates ?? path), () => measureByCoordinates(placed));
  for (const line of measured.notes) options.onNote?.(`${placeOf(path)}: ${line}`);
  return measured;
}

export function placeOf(path: string): string {
  return path === '-' ? 'Standard input' : path;
}

async function readNoting<Read extends { readonly notes: readonly string[] }>(
  path: string,
  { onNote }: TreeFileOptions,
  read: (bytes: Buffer, fileName?: string) => Promise<Read>,
): Promise<Read> {
  const bytes = path === '-' ? await readStandardInput() : readFile(path);
  try {
    const result = await read(bytes, path === '-' ? undefined : path);
    for (const line of result.notes) onNote?.(`${placeOf(path)}: ${line}`);
    return result;
  } catch (error) {
    throw locate(placeOf(path), error);
  }
}

function readFile(path: string): Buffer {
  const { size } = attempt('read', path, () => statSync(path));
  within(path, () => checkFileSize(size));
  return readBytes(path);
}

async function readStandardInput(): Promise<Buffer> {
  if (process.stdin.isTTY)
    throw new InputError('The tree "-" means standard input, but nothing is piped in.');
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of process.stdin) {
    size += chunk.length;
    checkFileSize(size);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
