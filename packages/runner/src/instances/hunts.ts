// A store's record of the effort with which each strategy was hunted. The trees alone cannot tell a thorough hunt from a token one.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { parseStored } from '@treemax/core/stored';
import { z } from 'zod';
import { readJson, writeAtomically } from '../files/files.ts';
import type { Watchers } from '../watchers.ts';
import { huntedSpec, type InstanceSpec } from './specs.ts';
import { type Store, sizeName } from './store.ts';

export interface Hunt {
  readonly strategy: string;
  readonly effort: number;
  readonly seed: number;
  /**
   * What the strategy visited on each of its trees, by `sizeName`; a randomized one has no such counts. Under `RECIPE` is
   * what it visited against its recipe with seed 0. A record from before recipes were kept lacks that.
   */
  readonly visited: Readonly<Record<string, number>>;
}

export const RECIPE = 'recipe';

/** The effort of the shipped hunts. With less, the ranking marks a strategy as hunted lightly. */
const FULL_EFFORT = 4;

const schema = z.strictObject({
  format: z.literal('treemax-hunts'),
  version: z.literal(1),
  hunts: z.array(
    z.strictObject({
      strategy: z.string(),
      effort: z.number().positive(),
      seed: z.int(),
      visited: z.record(z.string(), z.int().positive()),
    }),
  ),
});

const fileIn = (store: Store): string => join(store.huntsFolder, 'hunts.json');

/** One for each strategy that `hunt-all` has hunted at every size. An older store has none. */
export function readHunts(store: Store): Hunt[] {
  const parse = (value: unknown): Hunt[] => parseStored({ kind: 'hunts', version: 1, schema }, value).hunts;
  return existsSync(fileIn(store)) ? readJson(fileIn(store), parse) : [];
}

export function recordHunt(store: Store, hunt: Hunt): void {
  const hunts = [...readHunts(store).filter(({ strategy }) => strategy !== hunt.strategy), hunt];
  hunts.sort((a, b) => (a.strategy < b.strategy ? -1 : 1));
  writeAtomically(
    fileIn(store),
    `${JSON.stringify({ format: 'treemax-hunts', version: 1, hunts }, null, 2)}\n`,
  );
}

/** Whether the store has the recipe that this hunt found. */
export function keptRecipe(store: Store, { strategy, visited }: Hunt): boolean {
  return RECIPE in visited && existsSync(store.huntedRecipeFile(strategy));
}

/** Anyone can put a harmless tree into a store, so a hunt counts in full only with its recipe and a record of its effort. */
export function lightlyHunted(stores: readonly Store[]): string[] {
  const thorough = stores.flatMap((store) =>
    readHunts(store).filter((hunt) => hunt.effort >= FULL_EFFORT && keptRecipe(store, hunt)),
  );
  const hunted = stores.flatMap((store) => [...store.huntedTrees(), ...store.huntedRecipes()]);
  const targets = new Set(hunted.map(({ target }) => target));
  for (const { strategy } of thorough) targets.delete(strategy);
  return [...targets];
}

/** The store's hunted trees. Each carries what its target visited at the hunt, which shows if its moves have changed since. */
export function recordedSpecs(store: Store, watchers: Watchers): InstanceSpec[] {
  const hunts = new Map(readHunts(store).map((hunt) => [hunt.strategy, hunt]));
  return store.huntedTrees().map((tree) => ({
    ...huntedSpec(store, tree, watchers),
    targetVisited: hunts.get(tree.target)?.visited[sizeName(tree)],
  }));
}
