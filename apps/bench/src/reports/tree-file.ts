import { writeAtomically } from '@treemax/runner/internal';
import { type NamedTree, outputFormat, writeTree } from '@treemax/tree-formats';
import { note } from '../terminal/output.ts';

/** Writes a file, or standard output for `-`. */
export function writeTreeFile(path: string, named: NamedTree, format?: string): void {
  const { text, notes } = writeTree(named, { fileName: path === '-' ? undefined : path, format });
  if (path === '-') process.stdout.write(text);
  else writeAtomically(path, text);
  for (const line of notes) note(`${path}: ${line}`);
}

/** Refuses a file name whose extension is not a writable format. Call it before long work. */
export function checkTreeTarget(path: string | undefined): void {
  if (path !== undefined) outputFormat({ fileName: path });
}
