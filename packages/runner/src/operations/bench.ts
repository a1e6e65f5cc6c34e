import { randomUUID } from 'node:crypto';
import { hostname } from 'node:os';
import { resolve } from 'node:path';
import { type Results, type Standing, standingsOf } from '@treemax/results';
import { playsInstance } from '@treemax/results/internal';
import { ResultsFolder } from '../evidence/results-folder.ts';
import { lightlyHunted, recordedSpecs } from '../instances/hunts.ts';
import { ownTrees } from '../instances/own-trees.ts';
import {
  type BuiltInstance,
  buildInstance,
  isFullSuite,
  SHIPPED_SUITES,
  STANDARD,
  suiteSpecs,
} from '../instances/specs.ts';
import { storesWith } from '../instances/store.ts';
import { OptionError } from '../options/option-error.ts';
import { givenOf, resolveOptions } from '../options/resolve.ts';
import { parseShard } from '../options/rules.ts';
import { RESOURCES, TREE_FILE } from '../options/shared.ts';
import type { Given } from '../options/table.ts';
import { BENCH } from '../options/tables.ts';
import { assembleField, forRoundTrips } from '../plugins/field.ts';
import { assembleLadder } from '../sweep/ladder.ts';
import { withPool } from '../sweep/pool.ts';
import { dispatchToQueue } from '../sweep/queue.ts';
import { runSweep, type Sweep } from '../sweep/sweep.ts';
import type { Watchers } from '../watchers.ts';

export interface BenchOptions extends Given<typeof BENCH>, Watchers {}

export interface BenchResult {
  readonly results: Results;
  readonly standings: Standing[];
  /** The ids that the option `strategies` stood for. */
  readonly chosen: readonly string[];
  /** For each of those ids, an argument that names that strategy alone. */
  readonly namedBy: ReadonlyMap<string, string>;
  /** How many runs were played now, and not found in the folder. */
  readonly played: number;
  /** How many were found in the folder. A few of each strategy's were played again, and came out the same. */
  readonly reused: number;
  /** The results folder. */
  readonly out: string;
}

export async function bench(given: BenchOptions): Promise<BenchResult> {
  const options = await resolveOptions(BENCH, given);
  checkCombination(options);
  const { suite: suiteName = STANDARD, trees, seeds, shard, queue, fresh } = options;
  const { suite, specs } = trees ? await ownTrees(trees, options) : await suiteSpecs(suiteName, options);
  const roundTrip = options.return || specs.some((spec) => spec.roundTrip) || undefined;
  const shipped = !trees && SHIPPED_SUITES.includes(suiteName);
  const attacks = options.attacks ?? shipped;
  const stores = storesWith(options.store, { roundTrip });
  const out = new ResultsFolder(options.out);
  const entered = await assembleField(options);
  const { field, leftOut } = roundTrip ? forRoundTrips(entered) : { field: entered, leftOut: undefined };
  const heading = {
    suite,
    roundTrip,
    seeds,
    leftOut,
    lightlyHunted: attacks ? lightlyHunted(stores) : undefined,
  };
  const isBoard = shipped && isFullSuite(suite);
  const ladder = await assembleLadder({ ...options, ...heading, field, installed: attacks, isBoard });
  const hunted = (attacks ? stores : [])
    .flatMap((store) => recordedSpecs(store, options))
    .filter((tree) => field.entries.some(({ entry }) => playsInstance(entry, tree)));
  const built: BuiltInstance[] = [];
  for (const spec of [...specs, ...hunted]) built.push(await buildInstance({ ...spec, roundTrip }));
  // The queue knows a bench by its host and folder, so a resumed bench gets its finished jobs back. A fresh one must not.
  const owner = [hostname(), resolve(out.path), fresh && randomUUID()];
  const sweep: Sweep = {
    heading,
    specs: built,
    checksFit: isBoard,
    ladder,
    field,
    supervision: options,
    stores,
    out,
    shard: shard === undefined ? undefined : parseShard(shard),
    dispatch: queue === undefined ? undefined : await dispatchToQueue(queue, owner, options),
  };
  const { results, ...counts } = await out.writing(() => withPool(options, (pool) => runSweep(sweep, pool)));
  const named = field.entries.flatMap(({ entry, argument }) =>
    argument === undefined ? [] : [[entry.id, argument] as const],
  );
  const chosen = named.map(([id]) => id);
  return {
    results,
    standings: standingsOf(results),
    chosen,
    namedBy: new Map(named),
    ...counts,
    out: out.path,
  };
}

function checkCombination(options: BenchOptions): void {
  const { only, strategies, suite, trees } = options;
  if (only && !strategies?.length)
    throw new OptionError((nameOf) => `${nameOf('only')} needs at least one ${nameOf('strategies')}.`);
  if (trees) {
    if (trees.length === 0) throw new OptionError((nameOf) => `${nameOf('trees')} is empty.`);
    if (suite !== undefined)
      throw new OptionError((nameOf) => `Give a suite or ${nameOf('trees')}, not both.`);
    return;
  }
  const [misplaced] = givenOf({ ...RESOURCES, ...TREE_FILE }, options);
  if (misplaced)
    throw new OptionError(
      (nameOf) => `${nameOf(misplaced)} goes with ${nameOf('trees')}: a suite sets it for each instance.`,
    );
}
