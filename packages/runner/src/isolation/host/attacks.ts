// Duels and hunts, played in a child and scored in the host.
import type { Recipe } from '@treemax/adversaries';
import { type Instance, type Resources, type Route, replay, treeFromParents } from '@treemax/core';
import { StrategyFailure } from '../protocol/failure.ts';
import type { Attempt, Dueled, Tasks } from '../protocol/messages.ts';
import type { Isolate } from './isolate.ts';
import { playTree, type Replayed, replayPlayed } from './play-tree.ts';
import type { RunLimits } from './run-limits.ts';

/** A tree made to beat a strategy, with offline routes on it that visit `lower` vertices. */
export interface Attack extends Instance {
  readonly witness: readonly Route[];
  readonly lower: number;
  /** For a hunt, the mean over its seeds. */
  readonly visited: number;
  readonly run: Replayed;
}

export function scoreDuel(resources: Resources, output: Dueled): Attack & { forcedRatio?: number } {
  const { parents, routes: witness, forcedRatio, ...played } = output;
  const instance = { tree: treeFromParents(parents), ...resources };
  const run = replayPlayed(instance, played);
  return {
    ...instance,
    witness,
    lower: replay(instance, witness).visited,
    visited: run.visited,
    run,
    forcedRatio,
  };
}

export interface HuntWatchers {
  onImprove?(best: Tasks['hunt']['event']): void;
  /** Gets the tree on which the strategy failed, before the failure is thrown. */
  onCrash?(instance: Instance, seed: number): void;
}

export interface ScoredHunt extends Attack {
  readonly seeds: readonly number[];
  /** What the strategy visits with each seed. */
  readonly counts: readonly number[];
  readonly recipe?: Recipe;
}

export async function playHunt(
  isolate: Isolate,
  input: Tasks['hunt']['input'],
  limits: RunLimits,
  watchers: HuntWatchers = {},
): Promise<ScoredHunt> {
  return scoreHunt(
    isolate,
    input,
    await isolate.call('hunt', input, limits, watchers.onImprove),
    limits,
    watchers,
  );
}

/** Searches recipes in one child and fixed trees in another. With an effort, the result or failure is that of `playHunt`. */
export async function playHuntInTwo(
  [first, second]: readonly [Isolate, Isolate],
  input: Tasks['hunt']['input'],
  limits: RunLimits,
  { onImprove, onCrash }: HuntWatchers,
): Promise<ScoredHunt> {
  let record = 0;
  const onRecord: HuntWatchers['onImprove'] = (best) => {
    if (best.ratio >= record) onImprove?.(best);
    record = Math.max(record, best.ratio);
  };
  const trees = second.call('hunt', { ...input, only: 'trees' }, limits, onRecord);
  // A failure on a fixed tree is thrown below, and only if the search for recipes meets none.
  trees.catch(() => {});
  const byRecipes = await playHunt(first, { ...input, only: 'recipes' }, limits, {
    onImprove: onRecord,
    onCrash,
  });
  const byTrees = await scoreHunt(second, input, await trees, limits, { onCrash });
  const recipesWin = byRecipes.lower / byRecipes.visited > byTrees.lower / byTrees.visited;
  return recipesWin ? byRecipes : { ...byTrees, recipe: byRecipes.recipe };
}

async function scoreHunt(
  isolate: Isolate,
  { id, resources }: Attempt,
  { parents, routes: witness, seeds, recipe, crashSeed }: Tasks['hunt']['output'],
  limits: RunLimits,
  watchers: HuntWatchers,
): Promise<ScoredHunt> {
  const instance = { tree: treeFromParents(parents), ...resources };
  const playSeed = (seed: number): Promise<Replayed> => playTree(isolate, instance, { id, seed }, limits);
  if (crashSeed !== undefined) {
    watchers.onCrash?.(instance, crashSeed);
    await playSeed(crashSeed);
    throw new StrategyFailure(
      'threw',
      'It failed once and then passed on the same tree, so it keeps state between runs.',
    );
  }
  const runs: Replayed[] = [];
  for (const seed of seeds) runs.push(await playSeed(seed));
  const counts = runs.map((run) => run.visited);
  const visited = counts.reduce((sum, count) => sum + count) / counts.length;
  const lower = replay(instance, witness).visited;
  return { ...instance, witness, lower, visited, run: runs[0], seeds, counts, recipe };
}

/** Plays a recipe from a hunt as `duel` would, so that its ratio rests on replayed routes, and adds a description. */
export async function playRecipe(
  isolate: Isolate,
  { id, resources }: Omit<Attempt, 'seed'>,
  found: Recipe,
  limits: RunLimits,
): Promise<Attack & { recipe: Recipe }> {
  // The search plays the strategy with seed 0, whatever its own seed.
  const dueled = await isolate.call(
    'duel',
    { id, resources, seed: 0, adversary: { kind: 'recipe', recipe: found } },
    limits,
  );
  const { format, version, root, rules } = found;
  const description = `The hunter found this recipe against ${id}, with k = ${resources.agents} and B = ${resources.budget}${resources.roundTrip ? ', on round trips' : ''}.`;
  return { ...scoreDuel(resources, dueled), recipe: { format, version, description, root, rules } };
}
