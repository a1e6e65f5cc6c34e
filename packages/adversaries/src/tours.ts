// Round trips through the visited part of a tree. Unlike a one-way route, they pay nothing extra for branching.
import type { KnownTree, Route, Vertex } from '@treemax/core';

/** A round trip, as the vertices that it visits. The root is left out, and parents come before their children. */
export interface Tour {
  readonly vertices: readonly Vertex[];
  /** The vertices that it adds to those covered before it. */
  readonly gain: number;
}

export interface TourLimits {
  readonly agents: number;
  /** The edges that one tour may have. */
  readonly steps: number;
  /** Only a tour that gains more than this is of use. */
  readonly threshold: number;
}

/**
 * Packs the vertices outside `covered`, a subtree at the root, into tours. Each tour keeps taking the highest
 * uncovered branch, as reaching that wastes the fewest steps, and searches it depth-first.
 */
export function toursOf(
  map: KnownTree,
  covered: Uint8Array,
  { agents, steps, threshold }: TourLimits,
): Tour[] {
  const { firstChild, nextSibling } = childrenOf(map);
  /** For each depth, the uncovered children of the covered vertices there. Deeper ones cannot pass the threshold. */
  const branches: Vertex[][] = [];
  const offer = (v: Vertex): void => {
    const depth = map.depth(v) - 1;
    if (steps - depth <= threshold) return;
    while (branches.length <= depth) branches.push([]);
    branches[depth].push(v);
  };
  for (let v = 0; v < map.size; v++) {
    if (covered[v]) for (let c = firstChild[v]; c > 0; c = nextSibling[c]) if (!covered[c]) offer(c);
  }
  let highest = 0;
  const highestBranch = (): Vertex | undefined => {
    while (branches[highest]?.length === 0) highest++;
    return branches[highest]?.at(-1);
  };

  const tours: Tour[] = [];
  const lastTour = new Int32Array(map.size).fill(-1);
  while (tours.length < agents && highestBranch() !== undefined) {
    const vertices: Vertex[] = [];
    const visit = (v: Vertex): void => {
      lastTour[v] = tours.length;
      vertices.push(v);
    };
    let gain = 0;
    for (let top = highestBranch(); top !== undefined; top = highestBranch()) {
      const approach: Vertex[] = [];
      for (
        let v = map.parent(top) as Vertex;
        v > 0 && lastTour[v] < tours.length;
        v = map.parent(v) as Vertex
      )
        approach.push(v);
      if (vertices.length + approach.length >= steps) break;
      approach.reverse().forEach(visit);
      const pending = [branches[highest].pop() as Vertex];
      for (; pending.length > 0 && vertices.length < steps; gain++) {
        const v = pending.pop() as Vertex;
        visit(v);
        for (let c = firstChild[v]; c > 0; c = nextSibling[c]) pending.push(c);
      }
      pending.forEach(offer);
    }
    tours.push({ vertices, gain });
  }
  return tours.filter(({ gain }) => gain > threshold);
}

/** The ports of a depth-first walk around the tour. */
export function routeAround(map: KnownTree, { vertices }: Tour): Route {
  const moves = new Map(vertices.map((v) => [v, 2]));
  for (const v of vertices.toReversed()) {
    const parent = map.parent(v) as Vertex;
    moves.set(parent, (moves.get(parent) ?? 0) + (moves.get(v) as number));
  }
  // Each subtree gets a stretch of the route. Port 0 leads up, so only the moves down need writing.
  const route = new Int32Array(2 * vertices.length);
  const nextMove = new Map([[map.root, 0]]);
  for (const v of vertices) {
    const parent = map.parent(v) as Vertex;
    const start = nextMove.get(parent) as number;
    route[start] = map.portFromParent(v) as number;
    nextMove.set(v, start + 1).set(parent, start + (moves.get(v) as number));
  }
  return route;
}

/** Children in order of discovery and not of ports, so that a game and its mirror image end alike. 0 ends a list. */
function childrenOf(map: KnownTree): { firstChild: Int32Array; nextSibling: Int32Array } {
  const firstChild = new Int32Array(map.size);
  const nextSibling = new Int32Array(map.size);
  for (let v = 1; v < map.size; v++) {
    const parent = map.parent(v) as Vertex;
    nextSibling[v] = firstChild[parent];
    firstChild[parent] = v;
  }
  return { firstChild, nextSibling };
}
