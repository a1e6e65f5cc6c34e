import type { Instance } from '@treemax/core';
import { reachOf } from '@treemax/core/internal';

/**
 * What the solver works on: the tree cut to what is within reach and numbered in preorder, so that the subtree of v is the
 * range from v to `after[v] - 1`. Its first child is `v + 1`, and the sibling that follows c is `after[c]`.
 */
export interface Problem {
  readonly size: number;
  readonly parents: Int32Array;
  readonly depths: Int32Array;
  readonly after: Int32Array;
  /** At most one for each leaf. */
  readonly agents: number;
  /** At most the length of a full tour. */
  readonly budget: number;
  readonly roundTrip: boolean;
}

export interface CutTree extends Problem {
  /** The port that leads down to each vertex. */
  readonly ports: Int32Array;
}

/** What one agent visits, without the root, in any order. */
export type Part = Int32Array;

/** How many edges an agent can visit besides the way to its end, if that lies at this depth. */
export function sideEdges({ budget, roundTrip }: Problem, depth: number): number {
  return roundTrip ? (budget >> 1) - depth : (budget - depth) >> 1;
}

/** How many edges an agent can visit in all, if its end lies at this depth. */
export function capacityAt(problem: Problem, depth: number): number {
  return depth + sideEdges(problem, depth);
}

/** The length of the edge above each vertex: 1, unless it stands for a corridor. */
export function lengthsOf({ parents, depths }: Problem): Int32Array {
  return depths.map((depth, v) => (v === 0 ? 0 : depth - depths[parents[v]]));
}

export function cutTree(instance: Instance): CutTree {
  const { tree, agents, budget, roundTrip } = instance;
  const reach = reachOf(instance);
  const sizes = new Int32Array(tree.size);
  for (let v = tree.size - 1; v > 0; v--) {
    if (tree.depths[v] <= reach) sizes[tree.parents[v]] += ++sizes[v];
  }
  const size = ++sizes[0];
  const [parents, depths, after, ports] = [0, 0, 0, 0].map(() => new Int32Array(size));
  const positions = new Int32Array(tree.size);
  parents[0] = -1;
  let leaves = 0;
  for (let v = 0; v < tree.size; v++) {
    if (sizes[v] === 0) continue;
    const position = positions[v];
    after[position] = position + sizes[v];
    depths[position] = tree.depths[v];
    if (sizes[v] === 1) leaves++;
    for (let next = position + 1, port = 1; next < after[position]; port++) {
      const child = tree.children[tree.childStart[v] + port - 1];
      positions[child] = next;
      parents[next] = position;
      ports[next] = port;
      next += sizes[child];
    }
  }
  return {
    size,
    parents,
    depths,
    after,
    ports,
    agents: Math.min(agents, leaves),
    budget: Math.min(budget, 2 * (size - 1)),
    roundTrip: Boolean(roundTrip),
  };
}

/** A deepest leaf below each vertex. */
export function deepestLeaves({ size, parents, depths }: Problem): Int32Array {
  const deepest = new Int32Array(size);
  for (let v = size - 1; v > 0; v--) {
    deepest[v] ||= v;
    if (depths[deepest[v]] >= depths[deepest[parents[v]]]) deepest[parents[v]] = deepest[v];
  }
  return deepest;
}
