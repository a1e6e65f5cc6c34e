// Divides a hunt's time or effort between its two searches. The one for recipes goes first.
import type { Resources } from '@treemax/core';
import { runCost } from './trials.ts';

interface Allowance {
  readonly effort: number;
  readonly progress?: () => number;
  readonly shouldStop?: () => boolean;
}

export interface Schedule {
  /** How many fixed trees are played for a unit of effort. */
  readonly treeRuns: number;
  /** The progress of each search, from 0 to 1, given the work that it has done. */
  recipes(moves: number): number;
  trees(runs: number): number;
  /** Whether the time is up or the caller has stopped the hunt. */
  isOver(): boolean;
}

/** One unit of effort, in moves. */
const MOVES_PER_EFFORT = 25_000_000;
/** With fewer runs for a unit of effort, a hunt would not even try every family, or carry a recipe to full size. */
const LEAST_RUNS = { trees: 200, recipes: 50, recipesAlone: 70 };
const RECIPE_SHARE = { least: 0.2, most: 0.8 };

export function scheduleOf(resources: Resources, hasRecipes: boolean, allowance: Allowance): Schedule {
  const share = hasRecipes ? recipeShare(resources) : RECIPE_SHARE.least;
  const recipeMoves = Math.max(share * MOVES_PER_EFFORT, LEAST_RUNS.recipes * runCost(resources));
  const treeRuns = Math.max(LEAST_RUNS.trees, ((1 - share) * MOVES_PER_EFFORT) / runCost(resources));
  const treesBegin = hasRecipes ? share : 0;
  const ofEffort = (work: number, perEffort: number): number =>
    work / Math.max(1, allowance.effort * perEffort);
  return {
    treeRuns,
    recipes: (moves) => progressOf(allowance, ofEffort(moves, recipeMoves), 0, treesBegin),
    trees: (runs) => progressOf(allowance, ofEffort(runs, treeRuns), treesBegin, 1),
    isOver: () => progressOf(allowance, 0, 0, 1) >= 1,
  };
}

/** The progress of a search for recipes that has the whole allowance to itself. */
export function recipesAlone(resources: Resources, allowance: Allowance): Schedule['recipes'] {
  const perEffort = Math.max(MOVES_PER_EFFORT, LEAST_RUNS.recipesAlone * runCost(resources));
  return (moves) => progressOf(allowance, moves / Math.max(1, allowance.effort * perEffort), 0, 1);
}

/** The share `ofEffort`, or with a clock the share of the time between `from` and `to` that has gone. */
function progressOf(
  { progress: clock, shouldStop }: Allowance,
  ofEffort: number,
  from: number,
  to: number,
): number {
  if (shouldStop?.()) return 1;
  return clock ? (clock() - from) / (to - from) : ofEffort;
}

/** A fixed tree must hit every agent's energy exactly, which gets harder as B outgrows k. A recipe need not. */
function recipeShare({ agents, budget }: Resources): number {
  const { least, most } = RECIPE_SHARE;
  return Math.min(most, least * Math.max(1, Math.sqrt(budget / (4 * agents))));
}
