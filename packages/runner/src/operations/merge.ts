import { resolve } from 'node:path';
import { InputError } from '@treemax/core';
import type { Results } from '@treemax/results';
import { mergeShards } from '../evidence/merge-shards.ts';
import { ResultsFolder } from '../evidence/results-folder.ts';
import { verifyResults } from '../evidence/verify-results.ts';
import { readBytes, writeAtomically } from '../files/files.ts';
import type { Resolved } from '../options/table.ts';
import type { MERGE } from '../options/tables.ts';

/** Verifies the shards, and joins them in the folder `out`. */
export async function merge({
  shards: paths,
  out: target,
}: Resolved<typeof MERGE>): Promise<{ results: Results; out: string }> {
  const out = new ResultsFolder(target);
  const folders = paths.map((path) => new ResultsFolder(path));
  if (folders.some(({ path }) => resolve(path) === resolve(out.path))) {
    throw new InputError(`${out.path} is one of the shards; give --out a folder of its own.`);
  }
  const merged = mergeShards(folders.map((folder) => ({ path: folder.path, results: folder.readResults() })));
  // One by one, as each takes all cores.
  const verified: { folder: ResultsFolder; results: Results }[] = [];
  for (const folder of folders) verified.push({ folder, results: (await verifyResults(folder)).results });

  await out.writing(() => {
    for (const { folder, results } of verified) {
      for (const { hash } of results.instances)
        writeAtomically(out.instanceFile(hash), readBytes(folder.instanceFile(hash)));
      for (const { status, key } of [...results.runs, ...results.duels, ...(results.unseen ?? [])]) {
        if (status === 'completed') writeAtomically(out.routesFile(key), readBytes(folder.routesFile(key)));
      }
    }
    out.writeResults(merged);
  });
  return { results: merged, out: out.path };
}
