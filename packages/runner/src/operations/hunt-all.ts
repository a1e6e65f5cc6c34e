import { existsSync } from 'node:fs';
import type { Recipe } from '@treemax/adversaries';
import type { Resources } from '@treemax/core';
import { resourcesOf } from '@treemax/core/internal';
import { contentHash } from '@treemax/instance-zoo';
import { ranOut } from '@treemax/results/internal';
import { writeTree } from '@treemax/tree-formats';
import { makeFolder, writeAtomically } from '../files/files.ts';
import { readTreeFile } from '../files/tree-files.ts';
import { type Hunt, keptRecipe, RECIPE, readHunts, recordHunt } from '../instances/hunts.ts';
import { MODEST_EFFORT } from '../instances/optimum.ts';
import { startingRecipes, writeRecipe } from '../instances/recipes.ts';
import { Store, sizeName, storesWith } from '../instances/store.ts';
import { limitsFor } from '../isolation/host/run-limits.ts';
import { describeFailure, StrategyFailure } from '../isolation/protocol/failure.ts';
import type { Resolved } from '../options/table.ts';
import type { HUNT_ALL } from '../options/tables.ts';
import { assembleField, type Field, forRoundTrips } from '../plugins/field.ts';
import type { FieldEntry } from '../plugins/strategies.ts';
import { FULL_LADDER } from '../sweep/ladder.ts';
import { forEachInPool, type Pool, withPool } from '../sweep/pool.ts';
import { startPhase, type Watchers } from '../watchers.ts';

/** At each of these sizes, the worst tree is kept. */
const TREE_SIZES: readonly Resources[] = [
  { agents: 4, budget: 12 },
  { agents: 8, budget: 18 },
  { agents: 16, budget: 48 },
  { agents: 32, budget: 100 },
];

/**
 * The rungs with B far above k, largest first. The recipe is hunted at the first that the strategy can finish. No tree is
 * kept: every strategy would have to play its million vertices, and the ladder rebuilds it from the recipe.
 */
const RECIPE_SIZES: readonly Resources[] = FULL_LADDER.filter(({ shape }) => shape === 'far')
  .map(({ agents, budget }) => ({ agents, budget }))
  .reverse();

const SIZES = [...TREE_SIZES, RECIPE_SIZES[0]];

export interface HuntedField {
  readonly sizes: readonly Resources[];
  /** Each strategy's worst ratio at each size. There is none where the shipped store keeps what it has. */
  readonly rows: readonly { readonly id: string; readonly ratios: readonly (number | undefined)[] }[];
  readonly rejected: Field['rejected'];
}

type Options = Resolved<typeof HUNT_ALL> & Watchers;

/** One strategy, and what its hunts have found so far. */
interface Quarry extends FieldEntry {
  readonly startRecipes: readonly Recipe[];
  /** For each of `SIZES`, whether the store keeps what it has. */
  readonly kept: readonly boolean[];
  /** The store's record of the earlier hunt, if some of its files are kept. */
  readonly earlier?: Hunt;
  readonly ratios: (number | undefined)[];
  readonly visited: Record<string, number>;
  huntsLeft: number;
}

interface Hunting {
  readonly pool: Pool;
  readonly store: Store;
  readonly options: Options;
}

/**
 * A hunt replaces the strategy's stored trees and recipe, and does not start from them, so all strategies get the same
 * effort. The shipped store is the exception: results cite its trees by id, so a hunt adds only the files that it lacks.
 */
export async function huntAll(options: Options): Promise<HuntedField> {
  const { strategies = [], effort, seed } = options;
  const field = await assembleField({ ...options, only: strategies.length > 0 });
  const { entries, rejected } = options.return ? forRoundTrips(field).field : field;
  for (const { origin, failure } of rejected) options.onNote?.(describeFailure(origin, failure));
  makeFolder(options.store);
  const store = new Store(options.store, { roundTrip: options.return });
  const quarries = await quarriesOf(entries, store, options);
  // A recipe takes longest, so it goes first and the trees fill the other cores.
  const hunts = quarries.flatMap((quarry) =>
    [...SIZES.keys()].reverse().map((column) => ({ quarry, column })),
  );

  const advance = startPhase(options, 'hunts', hunts.length);
  await withPool(options, (pool) =>
    forEachInPool(pool, hunts, async ({ quarry, column }) => {
      const { entry, kept, earlier, ratios, visited } = quarry;
      const hunting = { pool, store, options };
      const treeSize = TREE_SIZES.map((size) => underRule(size, store)).at(column);
      if (!kept[column])
        ratios[column] = await (treeSize ? huntTree(hunting, quarry, treeSize) : huntRecipe(hunting, quarry));
      else if (treeSize) await countKeptTree(hunting, quarry, treeSize);
      if (--quarry.huntsLeft === 0) {
        const inOrder = [...TREE_SIZES.map(sizeName), RECIPE].filter((name) => name in visited);
        recordHunt(store, {
          strategy: entry.id,
          effort: Math.min(effort, earlier?.effort ?? effort),
          seed,
          visited: Object.fromEntries(inOrder.map((name) => [name, visited[name]])),
        });
      }
      advance();
    }),
  );
  return { sizes: SIZES, rows: quarries.map(({ entry, ratios }) => ({ id: entry.id, ratios })), rejected };
}

function underRule(size: Resources, { roundTrip }: Store): Resources {
  return resourcesOf({ ...size, roundTrip });
}

/** Reads the store before any work, so that a bad file is refused early and no hunt depends on another's timing. */
async function quarriesOf(
  entries: readonly FieldEntry[],
  store: Store,
  { onNote }: Watchers,
): Promise<Quarry[]> {
  const records = readHunts(store);
  const recipes = await startingRecipes(storesWith(store.folder, store));
  return entries.flatMap((fieldEntry) => {
    const { id } = fieldEntry.entry;
    const record = records.find(({ strategy }) => strategy === id);
    const kept = [
      ...TREE_SIZES.map((size) => existsSync(store.huntedFile(id, size))),
      record !== undefined && keptRecipe(store, record),
    ].map((isStored) => isStored && store.isShipped);
    if (kept.includes(true))
      onNote?.(
        `${id} keeps what the shipped store has for it. To hunt that again, name another store, or delete the files if they are unreleased.`,
      );
    if (!kept.includes(false)) return [];
    const earlier = kept.includes(true) ? record : undefined;
    const startRecipes = [...recipes]
      .filter(([file]) => file !== store.huntedRecipeFile(id))
      .map(([, recipe]) => recipe);
    const ratios = SIZES.map(() => undefined);
    return [
      {
        ...fieldEntry,
        startRecipes,
        kept,
        earlier,
        ratios,
        visited: { ...earlier?.visited },
        huntsLeft: SIZES.length,
      },
    ];
  });
}

/** Stores the worst tree with its optimum, and returns its ratio. */
async function huntTree({ pool, store, options }: Hunting, quarry: Quarry, size: Resources): Promise<number> {
  const { entry, module, startRecipes } = quarry;
  const { seed, effort } = options;
  const { tree, witness, lower, visited } = await pool.run('runHunt', {
    input: { id: entry.id, seed, resources: size, effort, startRecipes },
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
  writeAtomically(store.huntedFile(entry.id, size), writeTree({ tree }, { format: 'json' }).text);
  if (!entry.randomized) quarry.visited[sizeName(size)] = visited;
  return certificate.lower / visited;
}

/** A hunt that was interrupted leaves trees without a record. This plays the strategy on such a tree, to fill in the record. */
async function countKeptTree(
  { pool, store, options }: Hunting,
  quarry: Quarry,
  size: Resources,
): Promise<void> {
  const { entry, module, visited } = quarry;
  if (entry.randomized || sizeName(size) in visited) return;
  const { tree } = await readTreeFile(store.huntedFile(entry.id, size), options);
  const limits = limitsFor(options, size, tree.size);
  visited[sizeName(size)] = await pool.run('runTree', {
    id: entry.id,
    instance: { tree, ...size },
    module,
    limits,
  });
}

/** Stores the worst recipe, and returns its ratio. */
async function huntRecipe(
  hunting: Hunting,
  quarry: Quarry,
  [size, ...smaller] = RECIPE_SIZES.map((rung) => underRule(rung, hunting.store)),
): Promise<number> {
  const { pool, store, options } = hunting;
  const { entry, module, startRecipes } = quarry;
  const found = await pool.run('runRecipeHunt', {
    input: { id: entry.id, seed: options.seed, resources: size, effort: options.effort, startRecipes },
    module,
    limits: limitsFor(options, size),
    randomized: entry.randomized,
  });
  if ('failure' in found) {
    const problem = describeFailure(entry.id, found.failure);
    if (smaller.length === 0 || !ranOut(found.failure))
      throw new StrategyFailure(found.failure.kind, problem);
    const [{ agents, budget }] = smaller;
    options.onNote?.(`${problem} So its recipe is hunted at k = ${agents} and B = ${budget}.`);
    return huntRecipe(hunting, quarry, smaller);
  }
  writeRecipe(store.huntedRecipeFile(entry.id), found.recipe);
  quarry.visited[RECIPE] = found.visited;
  return found.ratio;
}
