import type { FrozenGame, Route, Tree, Vertex } from '@treemax/core';
import { treeAround } from '@treemax/core/internal';

/** Builds a tree path by path. The children of a vertex take its ports in the order in which they are added. */
export class Builder {
  readonly #parents: Int32Array;
  #size = 1;

  constructor(capacity: number) {
    this.#parents = new Int32Array(capacity);
    this.#parents[0] = -1;
  }

  /** Hangs a path below a vertex, and returns its end. */
  path(from: number, edges: number): number {
    if (edges <= 0) return from;
    const parents = this.#parents;
    const first = this.#size;
    const end = first + edges - 1;
    this.#size += edges;
    parents[first] = from;
    for (let v = first; v < end; v++) parents[v + 1] = v;
    return end;
  }

  /** Hangs several paths below a vertex, and returns their ends. */
  paths(from: number, count: number, edges: number): number[] {
    const ends: number[] = [];
    while (ends.length < count) ends.push(this.path(from, edges));
    return ends;
  }

  /** The tree, with a route from the root straight down to each of `ends`. */
  freeze(ends: readonly number[]): FrozenGame {
    const tree = treeAround(this.#parents.subarray(0, this.#size));
    return { tree, routes: ends.map((end) => routeDown(tree, end)) };
  }
}

function routeDown({ parents, depths, childStart, children }: Tree, end: Vertex): Route {
  const route = new Int32Array(depths[end]);
  for (let v = end, step = route.length - 1; v > 0; v = parents[v], step--) {
    const first = childStart[parents[v]];
    route[step] = children[first] === v ? 1 : 1 + children.indexOf(v, first) - first;
  }
  return route;
}
