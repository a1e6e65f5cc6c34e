import { type FrozenGame, treeFromParents } from '@treemax/core';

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
    let end = from;
    for (let edge = 0; edge < edges; edge++) {
      this.#parents[this.#size] = end;
      end = this.#size++;
    }
    return end;
  }

  /** Hangs several paths below a vertex, and returns their ends. */
  paths(from: number, count: number, edges: number): number[] {
    return Array.from({ length: count }, () => this.path(from, edges));
  }

  /** The tree, with a route from the root straight down to each of `ends`. */
  freeze(ends: readonly number[]): FrozenGame {
    const tree = treeFromParents(this.#parents.subarray(0, this.#size));
    const routes = ends.map((end) => {
      const route = new Int32Array(tree.depths[end]);
      for (let v = end; v > 0; v = tree.parents[v]) {
        const firstPort = tree.childStart[tree.parents[v]];
        route[tree.depths[v] - 1] = 1 + tree.children.indexOf(v, firstPort) - firstPort;
      }
      return route;
    });
    return { tree, routes };
  }
}
