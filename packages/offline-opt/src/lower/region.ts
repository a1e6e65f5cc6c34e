import { isWithinReach, MAX_VERTICES } from '../knapsack.ts';
import type { Part, Problem } from '../problem.ts';

/** A part of the tree with the root in it, as a problem of its own. */
export interface Region extends Problem {
  /** Each vertex's number in the whole tree. */
  readonly originals: Int32Array;
  /** The routes around which the region was cut, without what they have outside it. */
  readonly parts: Part[];
}

/**
 * The unvisited vertices within `radius` edges of some routes, and the ways to them. It is undefined if that is
 * beyond the knapsack's reach.
 */
export function regionAround(
  problem: Problem,
  parts: readonly Part[],
  visitors: Int32Array,
  radius: number,
): Region | undefined {
  const distances = new Int32Array(problem.size).fill(-1);
  distances[0] = 0;
  for (const part of parts) for (let i = 0; i < part.length; i++) distances[part[i]] = 0;
  const near: number[] = [];
  for (let v = 1; v < problem.size; ) {
    if (distances[v] < 0) distances[v] = distances[problem.parents[v]] + 1;
    if (distances[v] <= radius) near.push(v++);
    else v = problem.after[v];
    if (near.length > MAX_VERTICES) return undefined;
  }

  const sizes = new Int32Array(problem.size);
  for (let i = near.length - 1; i >= 0; i--) {
    const v = near[i];
    if (sizes[v] > 0 || visitors[v] === 0) sizes[problem.parents[v]] += ++sizes[v];
  }
  const size = ++sizes[0];
  const originals = new Int32Array(size);
  const positions = new Int32Array(problem.size);
  let count = 1;
  for (const v of near) {
    if (sizes[v] === 0) continue;
    positions[v] = count;
    originals[count++] = v;
  }
  const region = {
    size,
    parents: originals.map((v) => (v === 0 ? -1 : positions[problem.parents[v]])),
    depths: originals.map((v) => problem.depths[v]),
    after: originals.map((v) => positions[v] + sizes[v]),
    agents: parts.length,
    budget: problem.budget,
    roundTrip: problem.roundTrip,
    originals,
    parts: parts.map((part) => part.map((v) => positions[v]).filter((position) => position > 0)),
  };
  return isWithinReach(region) ? region : undefined;
}
