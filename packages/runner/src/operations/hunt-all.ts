import { existsSync } from 'node:fs';
import type { Resources } from '@treemax/core';
import { contentHash } from '@treemax/instance-zoo';
import { writeTree } from '@treemax/tree-formats';
import { makeFolder, writeAtomically } from '../files/files.ts';
import { readHunts, recordHunt } from '../instances/hunts.ts';
import { MODEST_EFFORT } from '../instances/optimum.ts';
import { Store, sizeName } from '../instances/store.ts';
import { limitsFor } from '../isolation/host/run-limits.ts';
import { describeFailure } from '../isolation/protocol/failure.ts';
import type { Resolved } from '../options/table.ts';
import type { HUNT_ALL } from '../options/tables.ts';
import { assembleField, type Field } from '../plugins/field.ts';
import { forEachInPool, withPool } from '../sweep/pool.ts';
import type { Watchers } from '../watchers.ts';
import { startPhase } from '../watchers.ts';

const SIZES: readonly Resources[] = [
  { agents: 4, budget: 12 },
  { agents: 8, budget: 18 },
  { agents: 16, budget: 48 },
  { agents: 32, budget: 100 },
];

export interface HuntedField {
  readonly sizes: readonly Resources[];
  /** Each strategy's worst ratio at each size. */
  readonly rows: readonly { readonly id: string; readonly ratios: readonly number[] }[];
  readonly rejected: Field['rejected'];
}

/**
 * Every hunt starts afresh and replaces the stored tree, so no strategy has had more attention than another. Only the
 * shipped trees are never replaced, as results cite them by id.
 */
export async function huntAll(options: Resolved<typeof HUNT_ALL> & Watchers): Promise<HuntedField> {
  const { strategies = [], effort, seed } = options;
  const { entrants: field, rejected } = await assembleField({ ...options, only: strategies.length > 0 });
  for (const { origin, failure } of rejected) options.onNote?.(describeFailure(origin, failure));
  makeFolder(options.store);
  const store = new Store(options.store);
  // A file that cannot be added to is refused before the work.
  readHunts(store.folder);
  const entrants = field.filter(({ entry: { id } }) => {
    const isKept = store.isShipped && SIZES.every((size) => existsSync(store.huntedFile(id, size)));
    if (isKept)
      options.onNote?.(
        `${id} keeps its trees in the shipped store. To hunt it again, name another store, or delete them if they are unreleased.`,
      );
    return !isKept;
  });
  const rows = entrants.map(({ entry }) => ({ id: entry.id, ratios: [] as number[] }));
  const counts = entrants.map((): Record<string, number> => ({}));
  const hunts = entrants.flatMap((entrant, row) =>
    SIZES.map((size, column) => ({ ...entrant, size, row, column })),
  );

  const advance = startPhase(options, 'hunts', hunts.length);
  await withPool(options, (pool) =>
    forEachInPool(pool, hunts, async ({ entry: { id, randomized }, module, size, row, column }) => {
      const { tree, witness, lower, visited } = await pool.run('runHunt', {
        input: { id, seed, resources: size, effort },
        module,
        limits: limitsFor(options, size),
      });
      const instance = { tree, ...size };
      const hash = contentHash(instance);
      const stored = await store.bracket(instance, hash);
      const certificate = await pool.run('runSolver', {
        instance,
        known: { certificate: stored, betterRoutes: lower > (stored?.lower ?? 0) ? witness : undefined },
        effort: MODEST_EFFORT,
      });
      store.saveBracket(hash, certificate);
      writeAtomically(store.huntedFile(id, size), writeTree({ tree }, { format: 'json' }).text);
      rows[row].ratios[column] = certificate.lower / visited;
      if (!randomized) counts[row][sizeName(size)] = visited;
      if (SIZES.every((_, i) => i in rows[row].ratios))
        recordHunt(store.folder, { strategy: id, effort, seed, visited: counts[row] });
      advance();
    }),
  );
  return { sizes: SIZES, rows, rejected };
}
