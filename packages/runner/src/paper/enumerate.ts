import type { Tree } from '@treemax/core';

/** The parent lists, in preorder, of all ordered trees with one more vertex than the given ones. */
export function withOneMoreVertex(trees: readonly number[][]): number[][] {
  return trees.flatMap((parents) => {
    const larger: number[][] = [];
    for (let v = parents.length - 1; v >= 0; v = parents[v]) larger.push(parents.concat(v));
    return larger;
  });
}

/** Equal for trees that differ only in the order of their ports. */
export function unorderedKey({ size, parents }: Tree): string {
  const below = Array.from({ length: size }, (): string[] => []);
  for (let v = size - 1; v > 0; v--) below[parents[v]].push(`(${below[v].sort().join('')})`);
  return below[0].sort().join('');
}

/**
 * The exact optimum for 1, 2, ... agents, up to the number that visits everything within reach.
 * It tries all unions of the vertex sets that one agent can walk, as bit masks, so it is for tiny trees.
 */
export function optimaByAgents({ size, parents, depths }: Tree, budget: number): number[] {
  const walks = [{ set: 1, edges: 0, height: 0 }];
  for (let v = 1; v < size; v++) {
    for (const { set, edges, height } of walks.filter(({ set }) => set & (1 << parents[v]))) {
      const longer = { set: set | (1 << v), edges: edges + 1, height: Math.max(height, depths[v]) };
      // Every edge is crossed twice, except on the way to where the agent stops.
      if (2 * longer.edges - longer.height <= budget) walks.push(longer);
    }
  }

  const reachable = depths.filter((depth) => depth <= budget).length;
  // A walk that another contains adds nothing to any union.
  const sets = walks.map(({ set }) => set);
  const maximal = sets.filter((set) => !sets.some((other) => other !== set && (other & set) === set));
  const optima: number[] = [];
  let unions = new Set([1]);
  for (let best = 0; best < reachable; optima.push(best)) {
    const larger = new Set<number>();
    for (const union of unions) for (const set of maximal) larger.add(union | set);
    for (const union of larger) best = Math.max(best, bitCount(union));
    unions = larger;
  }
  return optima;
}

function bitCount(set: number): number {
  let count = 0;
  for (let rest = set; rest > 0; rest &= rest - 1) count++;
  return count;
}
