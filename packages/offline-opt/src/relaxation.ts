// The linear relaxation, in which the agents may be spread over routes in fractions. Its dual is the price bound.
// It is solved by the method of multipliers, with column generation: each round balances the weights of a pool of
// routes against the prices, and then asks the knapsack for the routes that are best at those prices.
import type { Meter } from './meter.ts';
import type { Pool } from './pool.ts';
import type { Part, Problem } from './problem.ts';

/** Finds the best routes at given prices. */
export interface Pricer {
  readonly problem: Problem;
  /** The integer that stands for a prize of 1. */
  readonly denominator: number;
  /** What the best route with each end collects. The root's entry is 0. */
  readonly values: Int32Array | Float64Array;
  /** Changes prices into others that prove at least as much. */
  refine?(prices: Int32Array): void;
  /**
   * Fills `values`, and returns an end with the highest. That is infinite if the prices are too hard. A rough run may
   * miss the best routes.
   */
  run(prices: Int32Array, roughly: boolean): number;
  /** The route behind `values[end]`. */
  trace(end: number): Part;
}

export class Relaxation {
  readonly pool: Pool;
  /** The last round's prices, over the knapsack's denominator, with the tolls of the limits added. */
  readonly prices: Int32Array;
  /** What they prove, rounded down. The root counts. */
  bound = Infinity;
  rounds = 0;
  readonly #knapsack: Pricer;
  readonly #meter: Meter;
  /** The last round in which each vertex lay on a new route. */
  readonly #tracedIn: Int32Array;
  #pricingWork = 0;

  constructor(knapsack: Pricer, pool: Pool, meter: Meter) {
    this.#knapsack = knapsack;
    this.#meter = meter;
    this.pool = pool;
    this.prices = new Int32Array(knapsack.problem.size);
    this.#tracedIn = new Int32Array(knapsack.problem.size);
  }

  /** The bound of a rough round is only an estimate. */
  round(roughly: boolean): void {
    const [knapsack, meter, pool] = [this.#knapsack, this.#meter, this.pool];
    const { denominator } = knapsack;
    this.rounds++;
    pool.balance(0.7 * this.#pricingWork);
    const unclaimed = this.#roundPrices(denominator);
    const before = meter.spent;
    const bestPrize = knapsack.values[knapsack.run(this.prices, roughly)];
    this.#pricingWork = meter.spent - before;
    this.bound = meter.stopped
      ? Infinity
      : 1 + Math.floor((unclaimed + pool.agents * bestPrize) / denominator);
    this.#addRoutes(pool.wage * denominator);
  }

  /** Returns the part of the price bound that does not depend on routes. */
  #roundPrices(denominator: number): number {
    const { prices, pool } = this;
    const { lengths } = pool;
    let unclaimed = 0;
    for (let v = 1; v < prices.length; v++) prices[v] = Math.round(denominator * lengths[v] * pool.prices[v]);
    this.#knapsack.refine?.(prices);
    for (let v = 1; v < prices.length; v++) unclaimed += denominator * lengths[v] * pool.worth[v] - prices[v];
    // At a limited vertex, the term is the largest over the numbers of visitors that the limits allow.
    const limited = new Set(pool.limits.map(({ vertex }) => vertex));
    for (const v of limited) {
      const full = denominator * lengths[v];
      unclaimed -= full - prices[v];
      let [fewest, most] = [0, pool.agents];
      pool.limits.forEach(({ vertex, sign, visitors }, i) => {
        if (vertex !== v) return;
        prices[v] += sign * Math.round(denominator * pool.tolls[i]);
        if (sign > 0) fewest = Math.max(fewest, visitors);
        else most = Math.min(most, visitors);
      });
      const visitors = prices[v] < 0 ? most : prices[v] > full ? fewest : Math.min(most, Math.max(fewest, 1));
      unclaimed += Math.min(visitors, 1) * full - visitors * prices[v];
    }
    return unclaimed;
  }

  /** Adds the best routes that beat the wage. For variety, none ends on an earlier one. */
  #addRoutes(wage: number): void {
    const { values } = this.#knapsack;
    const keys: number[] = [];
    for (let v = 1; v < values.length; v++) if (values[v] > wage) keys.push(values[v] * values.length + v);
    const ranked = new Float64Array(keys).sort();
    this.#meter.spend(10 * values.length + 60 * keys.length);
    let wanted = this.pool.agents + 5;
    for (let i = ranked.length - 1; i >= 0 && wanted > 0 && !this.#meter.exhausted; i--) {
      const end = ranked[i] % values.length;
      if (this.#tracedIn[end] === this.rounds) continue;
      const part = this.#knapsack.trace(end);
      for (let j = 0; j < part.length; j++) this.#tracedIn[part[j]] = this.rounds;
      this.pool.add(part, 0);
      wanted--;
    }
  }
}
