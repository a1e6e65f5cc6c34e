// Divides a hunt's time or effort between its two searches. The search for recipes goes first.
import type { Resources } from '@treemax/core';
import { runCost } from './trials.ts';

interface Allowance {
  readonly effort: number;
  readonly progress?: () => number;
  readonly shouldStop?: () => boolean;
  readonly only?: 'recipes' | 'trees';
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
const RECIPE_FRACTION = { least: 0.2, most: 0.8 };

export function scheduleOf(resources: Resources, hasRecipes: boolean, allowance: Allowance): Schedule {
  const fraction = hasRecipes ? recipeFraction(resources) : RECIPE_FRACTION.least;
  const recipeMoves = Math.max(fraction * MOVES_PER_EFFORT, LEAST_RUNS.recipes * runCost(resources));
  const treeRuns = Math.max(LEAST_RUNS.trees, ((1 - fraction) * MOVES_PER_EFFORT) / runCost(resources));
  const { only } = allowance;
  const treesBegin = only === 'recipes' ? 1 : hasRecipes && !only ? fraction : 0;
  const ofEffort = (work: number, perEffort: number): number =>
    work / Math.max(1, allowance.effort * perEffort);
  return {
    treeRuns,
    recipes: (moves) =>
      only === 'trees' ? 1 : progressOf(allowance, ofEffort(moves, recipeMoves), 0, treesBegin),
    trees: (runs) =>
      only === 'recipes' ? 1 : progressOf(allowance, ofEffort(runs, treeRuns), treesBegin, 1),
    isOver: () => progressOf(allowance, 0, 0, 1) >= 1,
  };
}

/** The progress of a search for recipes that has the whole allowance to itself. */
export function recipesAlone(resources: Resources, allowance: Allowance): Schedule['recipes'] {
  const perEffort = Math.max(MOVES_PER_EFFORT, LEAST_RUNS.recipesAlone * runCost(resources));
  return (moves) => progressOf(allowance, moves / Math.max(1, allowance.effort * perEffort), 0, 1);
}

/** With a clock, the fraction of the time between `from` and `to` that has gone. Without a clock, `ofEffort`. */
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
function recipeFraction({ agents, budget }: Resources): number {
  const { least, most } = RECIPE_FRACTION;
  return Math.min(most, least * Math.max(1, Math.sqrt(budget / (4 * agents))));
}
