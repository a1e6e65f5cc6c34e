// Local search on whole corridors: dives propose new routes, and annealing evens out the agents' loads.
import type { Context } from '../context.ts';
import { dropKindred } from '../lower/drop-kindred.ts';
import { fixRoutes } from '../lower/fix-routes.ts';
import { Plan } from '../plan.ts';
import { Pool } from '../pool.ts';
import type { Part } from '../problem.ts';
import { anneal } from './anneal.ts';
import { Assignment } from './assignment.ts';
import type { CorridorKnapsack } from './corridor-knapsack.ts';
import { corridorsOf, verticesOf } from './corridor-tree.ts';

/** As fractions of the budget: the most that a move of the annealing may lose, and the most that a new plan may. */
const HEAT = { annealing: 0.15, polishing: 0.03, plan: 0.005 };
/** Moves for each leaf. Each annealing has `growth` times as many as the one before, and every polishing has the same. */
const MOVES = { first: 30, growth: 1.2, polishing: 15 };
const WORK_PER_VERTEX = 15;

export class CorridorImprover {
  readonly #context: Context;
  readonly #knapsack: CorridorKnapsack;
  readonly #assignment: Assignment;
  #movesPerLeaf = MOVES.first;

  constructor(context: Context, knapsack: CorridorKnapsack) {
    this.#context = context;
    this.#knapsack = knapsack;
    this.#assignment = new Assignment(knapsack.problem);
    this.#assignment.adopt(context.best.parts.map((part) => corridorsOf(knapsack.problem, part)));
  }

  anneal(): void {
    this.#cool(HEAT.annealing, this.#movesPerLeaf);
    this.#movesPerLeaf *= MOVES.growth;
  }

  /** Routes a few agents that run together again, by a dive from the guide's prices. */
  redive(guide: Pool): void {
    const { problem } = this.#knapsack;
    const plan = new Plan(problem.size, this.#assignment.parts());
    const dropped = dropKindred(this.#context, plan, 3 + Math.floor(6 * this.#context.random()));
    const pool = new Pool({ ...problem, agents: dropped.length }, this.#context);
    pool.prices.set(guide.prices);
    pool.wage = guide.wage;
    for (const part of dropped) pool.add(part, 0.5);
    for (const part of plan.parts) for (const corridor of part) pool.worth[corridor] = 0;
    this.#try(plan.parts, pool);
  }

  /** Routes all agents afresh, by a dive from the given fractional routes and within their limits. */
  restart(from: Pool): void {
    this.#try([], new Pool(this.#knapsack.problem, this.#context, from.limits).resume(from));
  }

  #try(kept: readonly Part[], pool: Pool): void {
    const { meter, random } = this.#context;
    const [knapsack, assignment] = [this.#knapsack, this.#assignment];
    const { lengths, agents, budget } = knapsack.problem;
    const parts = [...kept, ...(fixRoutes(meter, knapsack, pool, -Infinity) ?? [])];
    while (parts.length < agents && !meter.exhausted) {
      const part = knapsack.trace(
        knapsack.run(
          lengths.map((length, c) => knapsack.denominator * length * pool.worth[c]),
          true,
        ),
      );
      for (const corridor of part) pool.worth[corridor] = 0;
      parts.push(part);
    }
    const [value, owners] = [assignment.value, assignment.owners.slice()];
    assignment.adopt(parts);
    this.#cool(HEAT.polishing, MOVES.polishing);
    if (value - assignment.value > HEAT.plan * budget * random()) assignment.restore(owners);
  }

  #cool(heat: number, movesPerLeaf: number): void {
    const { problem, meter, random, best } = this.#context;
    const assignment = this.#assignment;
    const moves = Math.ceil(movesPerLeaf * assignment.leaves.length);
    anneal(this.#context, assignment, heat * problem.budget * random(), moves);
    if (assignment.value <= best.lower) return;
    const parts = assignment.parts().map((part) => verticesOf(assignment.tree, part));
    best.offerPlan(new Plan(problem.size, parts));
    meter.spend(problem.size + WORK_PER_VERTEX * parts.reduce((sum, { length }) => sum + length, 0));
  }
}
