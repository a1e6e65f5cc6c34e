import { existsSync } from 'node:fs';
import type { Route } from '@treemax/core';
import { bestRunAbove } from '@treemax/results/internal';
import { ResultsFolder } from '../evidence/results-folder.ts';
import { verifyResults } from '../evidence/verify-results.ts';
import { makeFolder } from '../files/files.ts';
import { gapOf } from '../instances/optimum.ts';
import { buildInstance, huntedSpecs, SHIPPED_SUITES, STANDARD, suiteSpecs } from '../instances/specs.ts';
import { Store } from '../instances/store.ts';
import type { Resolved } from '../options/table.ts';
import type { CERTIFY } from '../options/tables.ts';
import { forEachInPool, withPool } from '../sweep/pool.ts';
import { startPhase, type Watchers } from '../watchers.ts';

export interface Certification {
  readonly changed: number;
  readonly pruned: number;
  /** Those of the suite's brackets, in rising order. */
  readonly gaps: readonly number[];
}

/** Brackets only ever tighten. To compute one from nothing, delete its file. */
export async function certify(options: Resolved<typeof CERTIFY> & Watchers): Promise<Certification> {
  const { specs } = await suiteSpecs(options.suite ?? STANDARD, options);
  makeFolder(options.store);
  const store = new Store(options.store);
  const all = [...specs, ...huntedSpecs(store.folder, options)];
  const bestRun = await bestRunsIn(options.from);
  const hashes = new Set<string>();
  const gaps: number[] = [];
  let changed = 0;

  const advance = startPhase(options, 'optima', all.length);
  await withPool(options, (pool) =>
    forEachInPool(pool, all, async (spec) => {
      const { instance, entry } = await buildInstance(spec);
      const stored = await store.bracket(instance, entry.hash);
      const known = { certificate: stored, betterRoutes: bestRun(entry.hash, stored?.lower ?? 0) };
      const certificate = await pool.run('runSolver', { instance, known, effort: options.effort });
      if (!stored || gapOf(certificate) < gapOf(stored)) {
        store.saveBracket(entry.hash, certificate);
        changed++;
      }
      hashes.add(entry.hash);
      if (!spec.hunted) gaps.push(gapOf(certificate));
      advance();
    }),
  );

  const pruned = options.prune ? store.keepBrackets(new Set([...hashes, ...(await shippedHashes())])) : 0;
  gaps.sort((a, b) => a - b);
  return { changed, pruned, gaps };
}

/** The suites share one store, so pruning for one of them spares the others. */
async function shippedHashes(): Promise<string[]> {
  const hashes: string[] = [];
  for (const suite of SHIPPED_SUITES) {
    for (const spec of (await suiteSpecs(suite)).specs) hashes.push((await buildInstance(spec)).entry.hash);
  }
  return hashes;
}

/** Looks up the routes of the best run on an instance, if it visits more than `lower`. */
async function bestRunsIn(
  path: string | undefined,
): Promise<(hash: string, lower: number) => readonly Route[] | undefined> {
  if (path === undefined || !existsSync(path)) return () => undefined;
  const folder = new ResultsFolder(path);
  const { instances, runs } = (await verifyResults(folder)).results;
  return (hash, lower) => {
    const id = instances.find((instance) => instance.hash === hash)?.id;
    const best = bestRunAbove(runs, id, lower);
    return best && folder.readRoutes(best.key).routes;
  };
}
