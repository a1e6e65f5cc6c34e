// Large-neighbourhood search: a few agents whose routes run together give them up and are routed again.
import type { Context } from '../context.ts';
import { Knapsack } from '../knapsack.ts';
import { Plan } from '../plan.ts';
import { Pool } from '../pool.ts';
import type { Part } from '../problem.ts';
import { dive } from './dive.ts';
import { dropKindred } from './drop-kindred.ts';
import { type Region, regionAround } from './region.ts';
import { Scout } from './scout.ts';

/** The chance of accepting a loss of one vertex, and its square for two, and so on. */
const LENIENCE = 0.05;

export class Improver {
  readonly #context: Context;
  /** The relaxation of the whole problem, where that is within the knapsack's reach. */
  readonly #guide: Pool | undefined;
  readonly #scout: Scout;
  #plan: Plan;

  constructor(context: Context, guide: Pool | undefined) {
    const { problem, meter, best } = context;
    this.#context = context;
    this.#guide = guide;
    this.#scout = new Scout(problem, meter);
    this.#plan = this.#fullPlan(best.parts);
  }

  /** Routes a few agents one by one, in linear time. */
  rescout(): void {
    const plan = this.#plan;
    const before = plan.visited;
    const dropped = dropKindred(this.#context, plan, 1 + this.#below(3));
    const added = dropped.map(() => {
      const part = this.#scout.route(plan.visitors);
      plan.add(part);
      return part;
    });
    this.#settle(before, dropped, added);
  }

  /** Routes a few agents one by one with the knapsack. All but the last lean towards what the prices favour. */
  reroute(): void {
    const { meter, random } = this.#context;
    this.#replan(1 + this.#below(3), (region, knapsack) => {
      const plan = new Plan(region.size);
      const prizes = new Int32Array(region.size);
      const unit = knapsack.denominator;
      for (let left = region.agents; left > 0 && !meter.exhausted; left--) {
        const [lean, noise] = left > 1 ? [0.8, 0.02] : [0.005, 0.002];
        region.originals.forEach((original, v) => {
          const visited = plan.visitors[v] + this.#plan.visitors[original] > 0;
          const price = this.#guide?.prices[original] ?? 1;
          prizes[v] = visited ? 0 : unit * (1 - lean + lean * price + noise * random());
        });
        plan.add(knapsack.trace(knapsack.run(prizes)));
      }
      return plan.parts;
    });
  }

  /** Routes from `fewest` to `most` agents together, by a dive. */
  redive(fewest: number, most: number): void {
    this.#replan(fewest + this.#below(most - fewest + 1), (region, knapsack, needed) => {
      const pool = new Pool(region, this.#context);
      region.originals.forEach((original, v) => {
        pool.worth[v] = this.#plan.visitors[original] > 0 ? 0 : 1;
        if (this.#guide) pool.prices[v] = this.#guide.prices[original];
      });
      if (this.#guide) pool.wage = this.#guide.wage;
      for (const part of region.parts) pool.add(part, 0.5);
      return dive(this.#context, knapsack, pool, needed);
    });
  }

  /** Routes all agents afresh, by a dive from the given fractional routes. */
  restart(knapsack: Knapsack, from: Pool): void {
    const { problem, best } = this.#context;
    const pool = new Pool(problem, this.#context).resume(from);
    const plan = this.#fullPlan(dive(this.#context, knapsack, pool, 0) ?? []);
    best.offerPlan(plan);
    if (plan.visited >= this.#plan.visited) this.#plan = plan;
  }

  #replan(
    agents: number,
    route: (region: Region, knapsack: Knapsack, needed: number) => Part[] | undefined,
  ): void {
    const { problem, meter, random } = this.#context;
    const plan = this.#plan;
    const before = plan.visited;
    const dropped = dropKindred(this.#context, plan, agents);
    // Mostly a small region, which is quick to solve, and now and then one that lets a route move far.
    const radius = 2 + problem.budget * random() * random() * random();
    const region = regionAround(problem, dropped, plan.visitors, radius);
    meter.spend(20 * problem.size + 150 * (region?.size ?? 0) + 10_000);
    let added: Part[] = [];
    if (region && !meter.exhausted) {
      const routed = route(region, new Knapsack(region, meter), before - plan.visited + 1) ?? [];
      added = routed.map((part) => part.map((v) => region.originals[v]));
    }
    for (const part of added) plan.add(part);
    this.#settle(before, dropped, added);
  }

  /** Keeps the added routes or goes back to the dropped ones. */
  #settle(before: number, dropped: readonly Part[], added: readonly Part[]): void {
    const { best, random } = this.#context;
    const plan = this.#plan;
    let accepted = added.length === dropped.length;
    for (let loss = before - plan.visited; loss > 0 && accepted; loss--) accepted = random() < LENIENCE;
    best.offerPlan(plan);
    if (accepted) return;
    for (const part of added) plan.remove(part);
    for (const part of dropped) plan.add(part);
  }

  /** Idle agents get empty parts, so that they can be routed again like any other. */
  #fullPlan(parts: readonly Part[]): Plan {
    const { size, agents } = this.#context.problem;
    const plan = new Plan(size, parts);
    while (plan.parts.length < agents) plan.add(new Int32Array(0));
    return plan;
  }

  #below(count: number): number {
    return Math.floor(this.#context.random() * count);
  }
}
