// From fractional routes to real ones: give the heaviest route to an agent, solve the rest again, and repeat.
import type { Meter } from '../meter.ts';
import type { Column, Pool } from '../pool.ts';
import type { Part } from '../problem.ts';
import { type Pricer, Relaxation } from '../relaxation.ts';

const ROUNDS = { first: 8, later: 3 };
const STEP = 0.3;
/** With more agents than this, several get their routes at once. */
const AGENTS_PER_PICK = 24;

/**
 * Routes for all but about one of the pool's agents. It gives up once it is clear that they will visit fewer than
 * `needed` vertices of worth, the root included. It changes the pool, which is of no use afterwards.
 */
export function fixRoutes(meter: Meter, knapsack: Pricer, pool: Pool, needed: number): Part[] | undefined {
  const relaxation = new Relaxation(knapsack, pool, meter);
  const parts: Part[] = [];
  let gained = 0;
  while (pool.agents > 1 && !meter.exhausted) {
    pool.step = STEP;
    const rounds = relaxation.rounds === 0 ? ROUNDS.first : ROUNDS.later;
    for (let round = 0; round < rounds && !meter.exhausted; round++) {
      relaxation.round(true);
      if (gained + relaxation.bound < needed) return undefined;
    }
    const wanted = parts.length + Math.ceil(pool.agents / AGENTS_PER_PICK);
    const before = parts.length;
    const heaviest = pool.columns.filter(({ weight }) => weight > 0).sort((a, b) => b.weight - a.weight);
    for (const column of heaviest.slice(0, 3 * (wanted - before))) {
      if (isContested(pool, column)) continue;
      gained += pool.fix(column);
      if (parts.push(column.part) === wanted) break;
    }
    if (parts.length === before) break;
  }
  return parts;
}

/** Whether the route's prize includes vertices of a route that was fixed after the last round of pricing. */
function isContested({ worth, prices }: Pool, { part }: Column): boolean {
  return part.reduce((sum, v) => (worth[v] === 0 ? sum + prices[v] : sum), 0) > 0.5;
}
