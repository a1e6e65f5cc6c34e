// Routes with fractional weights, and the prices that answer to them: a vertex that is covered less than once
// gets dearer, and one that is covered more than once cheaper. No bound rests on the accuracy of any of this.
import type { Context } from './context.ts';
import { capacityAt, lengthsOf, type Part, type Problem } from './problem.ts';

export interface Column {
  readonly part: Part;
  /** The edges that it has beyond what an agent can afford. Only whole corridors have any. */
  readonly overrun: number;
  weight: number;
  /** Rounds in a row with no weight. */
  idle: number;
  /** The indices of the limits that it counts towards. */
  readonly limits: readonly number[];
}

/** At least (sign 1) or at most (sign -1) so many agents reach the vertex. */
export interface Limit {
  readonly vertex: number;
  readonly sign: 1 | -1;
  readonly visitors: number;
}

/** How far a price moves for each missing or surplus visitor. It shrinks from round to round. */
const STEP = { first: 0.4, decay: 0.985, least: 0.03 };
const FIRST_PRICE = 0.9;
const MAX_IDLE_ROUNDS = 3;
const MAX_WEIGHT_CHANGE = 0.5;
/** The highest toll, as a multiple of the longest edge. It keeps all prices on vertices together below 2^31. */
const MAX_TOLL = 1000;

export class Pool {
  columns: Column[] = [];
  agents: number;
  limits: readonly Limit[];
  /** 1 for a vertex that counts, and 0 for one that other agents have visited. */
  readonly worth: Uint8Array;
  readonly prices: Float64Array;
  /** The multiplier of each limit. */
  readonly tolls: Float64Array;
  /** The multiplier of the number of agents: what a route must collect to deserve weight. */
  wage: number;
  step = STEP.first;
  /** The weight that reaches each vertex, as the last round found it. */
  readonly cover: Float64Array;
  readonly lengths: Int32Array;
  readonly #problem: Problem;
  readonly #maxToll: number;
  readonly #tools: Pick<Context, 'meter' | 'random'>;

  constructor(problem: Problem, tools: Pick<Context, 'meter' | 'random'>, limits: readonly Limit[] = []) {
    const { size, agents, budget } = problem;
    this.agents = agents;
    this.limits = limits;
    this.worth = new Uint8Array(size).fill(1);
    this.prices = new Float64Array(size).fill(FIRST_PRICE);
    this.tolls = new Float64Array(limits.length);
    this.wage = 0.3 * FIRST_PRICE * budget;
    this.cover = new Float64Array(size);
    this.lengths = lengthsOf(problem);
    this.#problem = problem;
    this.#maxToll = MAX_TOLL * this.lengths.reduce((a, b) => Math.max(a, b));
    this.#tools = tools;
  }

  add(part: Part, weight: number): void {
    const limits: number[] = [];
    for (let i = 0; i < this.limits.length; i++) if (part.includes(this.limits[i].vertex)) limits.push(i);
    let [load, height] = [0, 0];
    for (let i = 0; i < part.length; i++) {
      load += this.lengths[part[i]];
      height = Math.max(height, this.#problem.depths[part[i]]);
    }
    const overrun = Math.max(0, load - capacityAt(this.#problem, height));
    this.columns.push({ part, overrun, weight, idle: 0, limits });
  }

  /** Carries on where another pool on the same tree left off. Its limits must be the first of these. */
  resume({ columns, prices, tolls, wage }: Pool): this {
    for (const { part, weight } of columns) if (weight > 0) this.add(part, weight);
    this.prices.set(prices);
    this.tolls.set(tolls);
    this.wage = wage;
    return this;
  }

  /** Gives a route to an agent, and takes both the agent and the route's vertices out of the pool. Returns the gain. */
  fix(column: Column): number {
    let gain = -column.overrun;
    for (const v of column.part) {
      gain += this.worth[v] * this.lengths[v];
      this.worth[v] = 0;
    }
    column.weight = Math.max(0, column.weight - 1);
    this.agents--;
    this.limits = this.limits.map((limit, i) =>
      column.limits.includes(i) ? { ...limit, visitors: limit.visitors - 1 } : limit,
    );
    return gain;
  }

  /** What the weighted routes visit, the root included. Without limits, no prices prove a lower bound than this. */
  value(): number {
    const scale = Math.min(1, this.agents / this.#measureCover());
    let value = 1;
    for (let v = 1; v < this.cover.length; v++)
      value += this.lengths[v] * Math.min(this.worth[v], scale * this.cover[v]);
    for (const { weight, overrun } of this.columns) value -= scale * weight * overrun;
    return value;
  }

  /** One step of the method of multipliers, by coordinate ascent on the weights, with about this much work. */
  balance(work: number): void {
    const { prices, tolls, cover, worth, limits, step } = this;
    const { meter } = this.#tools;
    // The multipliers run outside their ranges until the end, so that they stay linear in the weights.
    this.wage += this.#wageStep() * (this.#measureCover() - this.agents);
    for (let v = 1; v < prices.length; v++)
      prices[v] = worth[v] === 0 ? -1e9 : prices[v] + step * (1 - cover[v]);
    limits.forEach(({ vertex, sign, visitors }, i) => {
      tolls[i] += this.#tollStep() * sign * (visitors - cover[vertex]);
    });

    const until = meter.spent + work;
    for (let pass = 0; pass < 3 || (pass < 30 && meter.spent < until); pass++) this.#pass(pass % 3 === 0);

    for (let v = 1; v < prices.length; v++) prices[v] = Math.max(0, Math.min(1, prices[v]));
    for (let i = 0; i < tolls.length; i++) tolls[i] = Math.max(0, Math.min(this.#maxToll, tolls[i]));
    this.wage = Math.max(0, this.wage);
    this.step = Math.max(STEP.least, step * STEP.decay);
    for (const column of this.columns) column.idle = column.weight > 0 ? 0 : column.idle + 1;
    this.columns = this.columns.filter(({ idle }) => idle <= MAX_IDLE_ROUNDS);
    meter.spend(10 * prices.length);
  }

  /** Adjusts the columns in random order. */
  #pass(includeIdle: boolean): void {
    const { columns } = this;
    const { meter, random } = this.#tools;
    for (let i = 0; i < columns.length && !meter.stopped; i++) {
      const pick = i + Math.floor(random() * (columns.length - i));
      const column = columns[pick];
      columns[pick] = columns[i];
      columns[i] = column;
      if (column.weight === 0 && !includeIdle) continue;
      this.#adjust(column);
      meter.spend(5 * column.part.length + 50);
    }
  }

  /** A Newton step towards the weight at which the route collects just the wage. */
  #adjust(column: Column): void {
    const { prices, lengths, tolls, limits, step } = this;
    const { part } = column;
    const margin = step / 10;
    let prize = -column.overrun;
    let responsive = 0;
    for (let i = 0; i < part.length; i++) {
      const price = prices[part[i]];
      if (price <= -margin) continue;
      const length = lengths[part[i]];
      if (price > 0) prize += length * Math.min(price, 1);
      if (price < 1 + margin) responsive += length;
    }
    for (const i of column.limits) prize += limits[i].sign * Math.max(0, tolls[i]);
    const slope = step * responsive + this.#tollStep() * column.limits.length + this.#wageStep();
    const wanted = (prize - Math.max(0, this.wage)) / slope;
    const change = Math.max(-column.weight, -MAX_WEIGHT_CHANGE, Math.min(MAX_WEIGHT_CHANGE, wanted));
    if (change === 0) return;

    column.weight += change;
    this.wage += this.#wageStep() * change;
    for (let i = 0; i < part.length; i++) prices[part[i]] -= step * change;
    for (const i of column.limits) tolls[i] -= this.#tollStep() * limits[i].sign * change;
  }

  /** The wage and the tolls are on the scale of a whole route's prize. */
  #wageStep(): number {
    return (2 * this.step * this.#problem.budget) / this.agents;
  }

  #tollStep(): number {
    return (this.step * this.#problem.budget) / 4;
  }

  /** Fills `cover`, and returns the total weight. */
  #measureCover(): number {
    const cover = this.cover.fill(0);
    let total = 0;
    for (const { part, weight } of this.columns) {
      if (weight === 0) continue;
      total += weight;
      for (let i = 0; i < part.length; i++) cover[part[i]] += weight;
      this.#tools.meter.spend(part.length);
    }
    return total;
  }
}
