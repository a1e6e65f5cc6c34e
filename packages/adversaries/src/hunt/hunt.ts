import {
  checkResources,
  type FrozenGame,
  InputError,
  limits,
  type Resources,
  replay,
  type Strategy,
  type Tree,
} from '@treemax/core';
import { checkPlaysByRule, reachOf, resourcesOf } from '@treemax/core/internal';
import { solve } from '@treemax/offline-opt';
import { bestEnding } from '../best-ending.ts';
import { RecipeGame } from '../recipe/game.ts';
import type { Recipe } from '../recipe/recipe.ts';
import { searchRecipes } from './recipe-search.ts';
import { recipesAlone, scheduleOf } from './schedule.ts';
import { huntTrees, range } from './tree-hunt.ts';
import { Trials } from './trials.ts';

export interface HuntOptions {
  /** The default is 0. */
  readonly seed?: number;
  /** Scales the number of runs, which is the same for every strategy. The default, 1, takes a few seconds. */
  readonly effort?: number;
  /** Replaces `effort`: the fraction of the allowed time that has gone. The hunt ends by 1. */
  readonly progress?: () => number;
  /** Ends the search early, with the best so far. */
  readonly shouldStop?: () => boolean;
  /** Told of each higher ratio, and of smaller trees with the same ratio. */
  readonly onImprove?: (best: { readonly ratio: number; readonly vertices: number }) => void;
  /** Trees to start from, beside the hunter's own. The result is at least as bad for the strategy as each. */
  readonly startTrees?: readonly Tree[];
  /** Ideas to start from, beside random recipes. Their numbers are retuned for the strategy. */
  readonly startRecipes?: readonly Recipe[];
  /**
   * Skips the other search, so that two processes can split a hunt. With the same `effort` and `seed`, the higher of
   * their two ratios is the ratio of the whole hunt.
   */
  readonly only?: 'recipes' | 'trees';
}

export interface Hunted extends FrozenGame {
  /** What the strategy visits on `tree`, as the mean over `seeds`. */
  readonly visited: number;
  /** What `routes` visit: a lower bound on the optimum. */
  readonly lower: number;
  /** `lower / visited`. */
  readonly ratio: number;
  /** `[0]`, or for a randomized strategy seeds that the search did not use. */
  readonly seeds: readonly number[];
  /** What the search over fixed trees reached by itself. */
  readonly fixedTreeRatio: number;
  /** The best recipe, and what it forces in a duel. A randomized strategy has none. */
  readonly bestRecipe?: { readonly recipe: Recipe; readonly ratio: number };
}

type Confirmed = Omit<Hunted, 'fixedTreeRatio'>;

const CONFIRMING_SEEDS = 32;

/**
 * Searches recipes and fixed trees for the worst case of a strategy. Throws a `HuntError` if the strategy fails on
 * a tree.
 */
export function hunt(strategy: Strategy, given: Resources, options: HuntOptions = {}): Hunted {
  const { seed = 0, effort = 1, startTrees = [], startRecipes = [] } = options;
  const resources = resourcesOf(given);
  checkHunt(strategy, resources, effort);
  const { randomized } = strategy;
  // A recipe reacts to the strategy's choices, so it says nothing about the mean of random ones.
  const hasRecipes = !randomized && reachOf(resources) > 0;
  const schedule = scheduleOf(resources, hasRecipes, { ...options, effort });
  const onImprove = onlyRecords(options.onImprove);

  const best = hasRecipes
    ? searchRecipes({ strategy, resources, seed, startRecipes, onImprove, progress: schedule.recipes })
    : undefined;

  const trials = new Trials(strategy, resources);
  // The cheaper the runs, the more seeds, so that luck is not taken for a weakness.
  const searchSeeds = { least: CONFIRMING_SEEDS, count: Math.ceil(Math.sqrt(schedule.treeRuns) / 2) };
  const fixed = huntTrees({
    trials,
    seed,
    seeds: randomized ? searchSeeds : undefined,
    startTrees,
    onImprove,
    progress: () => schedule.trees(trials.runs),
  });

  const seeds = range(0, randomized ? CONFIRMING_SEEDS : 1);
  const confirmed = (game: FrozenGame): Confirmed => confirm(trials, game, seeds, schedule.isOver);
  const trees = [fixed, ...startTrees.map((tree) => ({ tree, routes: [] }))].map(confirmed).reduce(worse);
  const hunted = { ...trees, fixedTreeRatio: trees.ratio };
  if (!best) return hunted;
  const { recipe, ratio } = best;
  const { map } = trials.duel(new RecipeGame(recipe, resources));
  return { ...hunted, ...worse(trees, confirmed(bestEnding(map, resources))), bestRecipe: { recipe, ratio } };
}

/**
 * Searches recipes alone, which reaches sizes at which fixed trees are too slow to search. A randomized strategy is played
 * with seed 0 only, so its ratio here says nothing of its mean. There is no result if no agent can move, or if the
 * search is stopped at once.
 */
export function huntRecipe(
  strategy: Strategy,
  given: Resources,
  options: Omit<HuntOptions, 'startTrees' | 'only'> = {},
): Hunted['bestRecipe'] {
  const { seed = 0, effort = 1, startRecipes = [] } = options;
  const resources = resourcesOf(given);
  checkHunt(strategy, resources, effort);
  if (reachOf(resources) === 0) return undefined;
  const onImprove = onlyRecords(options.onImprove);
  const progress = recipesAlone(resources, { ...options, effort });
  const best = searchRecipes({ strategy, resources, seed, startRecipes, onImprove, progress });
  return best && { recipe: best.recipe, ratio: best.ratio };
}

function worse(first: Confirmed, second: Confirmed): Confirmed {
  return second.ratio > first.ratio ? second : first;
}

/** Each search reports its own improvements. This passes on only those that are records of the whole hunt. */
function onlyRecords(onImprove: HuntOptions['onImprove']): NonNullable<HuntOptions['onImprove']> {
  let record = { ratio: 0, vertices: 0 };
  return ({ ratio, vertices }) => {
    if ((ratio - record.ratio || record.vertices - vertices) <= 0) return;
    record = { ratio, vertices };
    onImprove?.(record);
  };
}

/** Measures both sides of the ratio afresh, on the very tree that is handed over. */
function confirm(trials: Trials, game: FrozenGame, seeds: number[], shouldStop: () => boolean): Confirmed {
  const { tree } = game;
  const instance = { tree, ...trials.resources };
  const visited = seeds.reduce((total, seed) => total + trials.play(tree, seed).size, 0) / seeds.length;
  const { routes } = solve(instance, { effort: 0.1, startRoutes: game.routes, shouldStop });
  const lower = replay(instance, routes).visited;
  return { tree, routes, visited, lower, ratio: lower / visited, seeds };
}

function checkHunt(strategy: Strategy, { agents, budget, roundTrip }: Resources, effort: number): void {
  checkPlaysByRule(strategy, { roundTrip });
  checkResources({ agents, budget });
  if (!(effort >= 0 && effort < Number.POSITIVE_INFINITY)) {
    throw new InputError(`The effort must be a number from 0 up, not ${effort}.`);
  }
  if (4 * agents * budget > limits.vertices) {
    throw new InputError(
      `A hunt with k = ${agents} and B = ${budget} needs trees of up to 4kB vertices, which is more than a tree may have.`,
    );
  }
}
