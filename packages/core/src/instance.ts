import { InputError } from './errors.ts';
import { checkWholeNumber, limits } from './limits.ts';
import { grouped } from './text.ts';
import type { Tree } from './tree.ts';

/** The paper's k and B, and the one optional rule. */
export interface Resources {
  readonly agents: number;
  readonly budget: number;
  /** Whether every route must end at the root. */
  readonly roundTrip?: boolean;
}

export interface Instance extends Resources {
  readonly tree: Tree;
}

/** Throws an `InputError` if k or B is invalid, or if a run could exceed `limits`. Without a tree, it assumes the largest. */
export function checkResources({ agents, budget, tree }: Resources & { readonly tree?: Tree }): void {
  checkWholeNumber('The number of agents (k)', agents, 1, limits.agents);
  checkWholeNumber('The budget (B)', budget, 0, limits.budget);
  const moves = usefulMoves({ agents, budget }, tree?.size ?? Number.POSITIVE_INFINITY);
  if (moves > limits.moves) {
    throw new InputError(
      `k = ${agents} and B = ${budget} allow ${grouped(moves)} moves, and a run may have ${grouped(limits.moves)}.`,
    );
  }
}

/** Refuses round trips to a strategy that has not declared them, before it can strand an agent. */
export function checkPlaysByRule(
  { id, roundTrips }: { readonly id: string; readonly roundTrips?: boolean },
  { roundTrip }: Pick<Resources, 'roundTrip'>,
): void {
  if (roundTrip && !roundTrips)
    throw new InputError(
      `${id} does not play round trips: it does not declare roundTrips: true (in Python, ROUND_TRIPS = True).`,
    );
}

/** The greatest depth that an agent can visit. */
export function reachOf({ budget, roundTrip }: Resources): number {
  return roundTrip ? Math.floor(budget / 2) : budget;
}

/** Just the resources of a larger object. One-way resources have no `roundTrip` field, as in stored files. */
export function resourcesOf({ agents, budget, roundTrip }: Resources): Resources {
  return roundTrip ? { agents, budget, roundTrip: true } : { agents, budget };
}

/** More agents than vertices, or more energy than a full tour takes, are of no use. */
export function usefulMoves({ agents, budget }: Resources, vertices: number): number {
  return Math.min(agents, vertices) * Math.min(budget, 2 * (vertices - 1));
}
