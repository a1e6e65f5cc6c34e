// The upper bound: prices for the whole problem, and when those can do no better, prices for each side of a split on
// the number of agents that reach some vertex. The case with the highest bound is always the next to be worked on.
import { MAX_SPLIT_DEPTH, type PriceProof, type Proof } from '../certificate.ts';
import type { Context } from '../context.ts';
import { type Limit, Pool } from '../pool.ts';
import type { Part } from '../problem.ts';
import { type Pricer, Relaxation } from '../relaxation.ts';

const MAX_ROUNDS = 2000;

/** What differs between prices on vertices and prices on corridors. */
export interface Pricing {
  readonly knapsack: Pricer;
  /** The routes to begin with. */
  readonly parts: readonly Part[];
  /** Numbers of rounds: the least for a case, the most before a split case is split again, and how often a round is exact. */
  readonly rounds: Readonly<Record<'least' | 'split' | 'perProof', number>>;
  /** A case is split early once more rounds could close no more than this part of its gap. */
  readonly tolerance: number;
  /** Keeps certificates small, and quick to check. The first case is allowed whatever its size. */
  maxCases(): number;
  /** How much a fraction of an agent at each vertex matters. */
  stakes(pool: Pool): Float64Array;
  proofOf(cases: PriceProof): Proof;
}

interface Case {
  /** The best bound for this case, and the prices that prove it. */
  bound: number;
  prices: number[];
  split?: {
    readonly position: number;
    readonly visitors: number;
    readonly atMost: Case;
    readonly more: Case;
  };
}

type OpenCase = readonly [found: Case, relaxation: Relaxation];

export class PriceTree {
  /** Whether more steps are of no use. */
  finished = false;
  /** The relaxation of the whole problem. */
  readonly root: Relaxation;
  readonly #context: Context;
  readonly #pricing: Pricing;
  readonly #whole: Case;
  readonly #open: OpenCase[];

  constructor(context: Context, pricing: Pricing) {
    this.#context = context;
    this.#pricing = pricing;
    const pool = new Pool(pricing.knapsack.problem, context);
    for (const part of pricing.parts) pool.add(part, 1);
    this.#open = [this.#newCase(pool)];
    [this.#whole, this.root] = this.#open[0];
  }

  /** Whether the prices for the whole problem are as good as they will get. */
  get settled(): boolean {
    return this.finished || this.#open.length > 1;
  }

  /** The fractional routes of the case with the highest bound. */
  get mostPromising(): Pool {
    return this.#worstCase()[1].pool;
  }

  step(): void {
    const worst = this.#worstCase();
    const [found, relaxation] = worst;
    if (this.#isRipe(worst)) {
      if (this.#split(worst)) return;
      this.finished = this.#isSettled(worst, 0);
      if (this.finished) return;
    }
    const roughly = (relaxation.rounds + 1) % this.#pricing.rounds.perProof !== 0;
    relaxation.round(roughly);
    if (roughly) return;
    this.finished = relaxation.bound === Infinity;
    if (relaxation.bound >= found.bound) return;
    found.bound = relaxation.bound;
    found.prices = Array.from(relaxation.prices);
    const [{ bound }] = this.#worstCase();
    this.#context.best.offerBound(bound, () => this.#pricing.proofOf(this.#proofOf(this.#whole)));
  }

  #worstCase(): OpenCase {
    return this.#open.reduce((worst, other) => (other[0].bound > worst[0].bound ? other : worst));
  }

  #newCase(pool: Pool): OpenCase {
    return [
      { bound: Infinity, prices: [] },
      new Relaxation(this.#pricing.knapsack, pool, this.#context.meter),
    ];
  }

  #isRipe(open: OpenCase): boolean {
    const [{ bound }, { rounds, pool }] = open;
    if (rounds < this.#pricing.rounds.least) return false;
    if (pool.limits.length > 0 && rounds >= this.#pricing.rounds.split) return true;
    return this.#isSettled(open, this.#pricing.tolerance * (bound - this.#context.best.lower));
  }

  /** The bound cannot fall to the next whole number once the fractional routes reach the present one. */
  #isSettled([{ bound }, { rounds, pool }]: OpenCase, slack: number): boolean {
    if (rounds >= MAX_ROUNDS) return true;
    return (
      pool.value() > bound - 0.01 - slack &&
      pool.limits.every(({ vertex, sign, visitors }) => sign * (pool.cover[vertex] - visitors) > -0.01)
    );
  }

  #split(parent: OpenCase): boolean {
    const [found, { pool }] = parent;
    if (this.#open.length + 1 > this.#pricing.maxCases() || pool.limits.length >= MAX_SPLIT_DEPTH)
      return false;
    const position = this.#chooseVertex(pool);
    if (position === 0) return false;
    const visitors = Math.floor(pool.cover[position]);
    const side = (limit: Limit): OpenCase =>
      this.#newCase(
        new Pool(this.#pricing.knapsack.problem, this.#context, [...pool.limits, limit]).resume(pool),
      );
    const atMost = side({ vertex: position, sign: -1, visitors });
    const more = side({ vertex: position, sign: 1, visitors: visitors + 1 });
    found.split = { position, visitors, atMost: atMost[0], more: more[0] };
    found.prices = [];
    this.#open.splice(this.#open.indexOf(parent), 1, atMost, more);
    return true;
  }

  /** A vertex whose cover is far from whole, with much at stake. It is 0 if there is none. */
  #chooseVertex(pool: Pool): number {
    const { cover, limits, agents } = pool;
    const stakes = this.#pricing.stakes(pool);
    let [chosen, bestScore] = [0, 0];
    for (let v = cover.length - 1; v > 0; v--) {
      const distance = Math.abs(cover[v] - Math.round(cover[v]));
      const score = distance * stakes[v];
      if (distance < 0.05 || score <= bestScore || cover[v] >= agents) continue;
      const violated = limits.some(
        ({ vertex, sign, visitors }) => vertex === v && sign * (cover[v] - visitors) < 0,
      );
      if (!violated) [chosen, bestScore] = [v, score];
    }
    return chosen;
  }

  #proofOf({ prices, split }: Case): PriceProof {
    if (split === undefined)
      return { kind: 'prices', denominator: this.#pricing.knapsack.denominator, prices };
    const { position, visitors, atMost, more } = split;
    return {
      kind: 'split',
      position,
      visitors,
      atMost: this.#proofOf(atMost),
      more: this.#proofOf(more),
    };
  }
}
