import type { FrozenGame, KnownTree, Route, Vertex } from '@treemax/core';
import { completeTree, type UnexploredPort } from './complete-tree.ts';

export interface Hook extends UnexploredPort {
  /** How many paths start at the vertex behind the port. The default is 1. */
  readonly paths?: number;
}

/** Ends a game: hangs paths that reach depth `budget` behind unexplored ports, and sends an agent down each. */
export function hangPaths(map: KnownTree, budget: number, hooks: readonly Hook[]): FrozenGame {
  const routes: Route[] = [];
  const grafts = hooks.map(({ vertex, port, paths = 1 }) => {
    const depth = map.depth(vertex) + 1;
    const approach = new Int32Array(Math.max(budget, depth)).fill(1);
    approach.set(routeTo(map, vertex));
    approach[depth - 1] = port;
    for (let path = 1; path <= paths; path++) {
      const route = approach.slice(0, budget);
      if (depth < budget) route[depth] = path;
      routes.push(route);
    }
    return { vertex, port, parents: spider(paths, Math.max(0, budget - depth)) };
  });
  return { tree: completeTree(map, grafts), routes };
}

/** The ports from the root straight down to a visited vertex. */
export function routeTo(map: KnownTree, target: Vertex): Int32Array {
  const route = new Int32Array(map.depth(target));
  for (let v = target, step = route.length - 1; step >= 0; v = map.parent(v) as Vertex) {
    route[step--] = map.portFromParent(v) as number;
  }
  return route;
}

function spider(legs: number, length: number): Int32Array {
  const size = 1 + legs * length;
  const parents = new Int32Array(size);
  for (let v = 0; v < size; v++) parents[v] = v - 1;
  for (let v = 1; v < size; v += length) parents[v] = 0;
  return parents;
}
