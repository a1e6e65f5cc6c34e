import type { Context } from '../context.ts';
import type { Knapsack } from '../knapsack.ts';
import { Plan } from '../plan.ts';
import type { Pool } from '../pool.ts';
import type { Part } from '../problem.ts';
import { fixRoutes } from './fix-routes.ts';
import { isCheapToScout, Scout } from './scout.ts';

/** Routes for all the pool's agents, or none if they would visit fewer than `needed` vertices of worth. */
export function dive(
  { meter, random }: Context,
  knapsack: Knapsack,
  pool: Pool,
  needed: number,
): Part[] | undefined {
  const { problem } = knapsack;
  // Vertices without worth count as visited by somebody else.
  const plan = new Plan(problem.size);
  for (let v = 1; v < problem.size; v++) plan.visitors[v] = 1 - pool.worth[v];
  const fixed = fixRoutes(meter, knapsack, pool, needed);
  if (!fixed) return undefined;
  for (const part of fixed) plan.add(part);

  const prizes = new Int32Array(problem.size);
  const unit = knapsack.denominator >> 1;
  const addBestRoute = (): void => {
    for (let v = 1; v < problem.size; v++)
      prizes[v] = plan.visitors[v] > 0 ? 0 : unit + Math.floor(8 * random());
    plan.add(knapsack.trace(knapsack.run(prizes)));
  };
  while (plan.parts.length < problem.agents && !meter.exhausted) addBestRoute();
  // The early routes were chosen for their prices, and may have moves to spare.
  for (const part of plan.parts.slice(0, -1)) {
    if (meter.exhausted) break;
    plan.remove(part);
    addBestRoute();
  }
  // If the effort has run out, the routes so far are still worth finishing.
  if (plan.parts.length < problem.agents && isCheapToScout(problem)) {
    const scout = new Scout(problem, meter);
    while (plan.parts.length < problem.agents && !meter.stopped) plan.add(scout.route(plan.visitors));
  }
  return plan.parts;
}
