// Divides the work between the methods. Their order does not depend on how much work is allowed.
import type { Context } from './context.ts';
import { CorridorImprover } from './corridors/corridor-improver.ts';
import { CorridorKnapsack } from './corridors/corridor-knapsack.ts';
import { corridorPricing } from './corridors/corridor-pricing.ts';
import { corridorTreeOf, hasLongCorridors } from './corridors/corridor-tree.ts';
import { searchExhaustively } from './exhaustive.ts';
import { isWithinReach, Knapsack } from './knapsack.ts';
import { Improver } from './lower/improver.ts';
import { priceLevels } from './upper/levels.ts';
import { PriceTree } from './upper/price-tree.ts';
import { vertexPricing } from './upper/vertex-pricing.ts';

/** Cheap steps that may close the gap at once, and the rounds of pricing after which a dive is worth its work. */
const OPENING = { rescouts: 64, rounds: 40 };

interface Method {
  /** How much of the work the method gets from now on, relative to the others. */
  weight(): number;
  step(): void;
}

/** Moves the bounds until they meet or the meter is exhausted. */
export function tighten(context: Context): void {
  if (isDone(context)) return;
  priceLevels(context);
  if (hasLongCorridors(context.problem)) tightenOnCorridors(context);
  else if (isWithinReach(context.problem)) tightenBoth(context);
  else raiseLower(context);
}

function tightenBoth(context: Context): void {
  const { problem, meter } = context;
  if (isDone(context)) return;
  const knapsack = new Knapsack(problem, meter);
  const prices = new PriceTree(context, vertexPricing(knapsack, context.best.parts));
  const { pool } = prices.root;
  const improver = new Improver(context, pool);

  for (let i = 0; i < Math.min(problem.agents, OPENING.rescouts) && !isDone(context); i++) improver.rescout();
  while (prices.root.rounds < OPENING.rounds && !prices.settled && !isDone(context)) prices.step();
  if (!isDone(context)) improver.restart(knapsack, pool);
  searchExhaustively(context);

  takeTurns(context, [
    { weight: () => (prices.finished ? 0 : prices.settled ? 15 : 30), step: () => prices.step() },
    { weight: () => 2, step: () => improver.rescout() },
    { weight: () => 20, step: () => improver.reroute() },
    { weight: () => 30, step: () => improver.redive(3, 6) },
    { weight: () => 20, step: () => improver.redive(7, 14) },
    { weight: () => 15, step: () => improver.restart(knapsack, pool) },
  ]);
}

export function tightenOnCorridors(context: Context): void {
  if (isDone(context)) return;
  const knapsack = new CorridorKnapsack(corridorTreeOf(context.problem), context);
  const prices = new PriceTree(context, corridorPricing(knapsack, context.best.parts));
  const improver = new CorridorImprover(context, knapsack);
  improver.anneal();
  while (prices.root.rounds < OPENING.rounds && !prices.settled && !isDone(context)) prices.step();
  takeTurns(context, [
    { weight: () => (prices.finished ? 0 : 55), step: () => prices.step() },
    { weight: () => 15, step: () => improver.restart(prices.mostPromising) },
    { weight: () => 20, step: () => improver.redive(prices.root.pool) },
    { weight: () => 10, step: () => improver.anneal() },
  ]);
}

/** Beyond the knapsack's reach, the regions around a few routes may still be within it. */
function raiseLower(context: Context): void {
  if (isDone(context)) return;
  const improver = new Improver(context, undefined);
  takeTurns(context, [
    { weight: () => 3, step: () => improver.rescout() },
    { weight: () => 3, step: () => improver.reroute() },
    { weight: () => 1, step: () => improver.redive(2, 5) },
  ]);
}

/** Always steps the method that has had the least work for its weight. */
function takeTurns(context: Context, methods: readonly Method[]): void {
  const { meter } = context;
  const used = methods.map(() => 0);
  while (!isDone(context)) {
    const next = used.indexOf(Math.min(...used));
    const before = meter.spent;
    methods[next].step();
    used[next] += (meter.spent - before + 1) / methods[next].weight();
  }
}

function isDone({ best, meter }: Context): boolean {
  return best.optimal || meter.exhausted;
}
