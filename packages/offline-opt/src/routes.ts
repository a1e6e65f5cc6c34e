import type { Route } from '@treemax/core';
import type { CutTree, Part, Problem } from './problem.ts';

/** The shortest walk through each part: depth-first, with the way to its deepest vertex left for last. */
export function routesOfParts(
  { size, parents, depths, ports, roundTrip }: CutTree,
  parts: readonly Part[],
): number[][] {
  // A stack of unwalked children for each vertex. Each walk leaves all of them empty.
  const top = new Int32Array(size);
  const below = new Int32Array(size);
  const push = (v: number): void => {
    below[v] = top[parents[v]];
    top[parents[v]] = v;
  };
  const onTheWay = new Int32Array(size).fill(-1);

  return parts
    .filter((part) => part.length > 0)
    .map((part, agent) => {
      let end = 0;
      for (let i = 0; i < part.length; i++) if (depths[part[i]] > depths[end]) end = part[i];
      for (let v = end; v > 0; v = parents[v]) {
        onTheWay[v] = agent;
        push(v);
      }
      for (let i = 0; i < part.length; i++) if (onTheWay[part[i]] !== agent) push(part[i]);

      const route: number[] = [];
      for (let v = 0; v !== end; ) {
        const child = top[v];
        if (child > 0) top[v] = below[child];
        route.push(ports[child]);
        v = child > 0 ? child : parents[v];
      }
      if (roundTrip) for (let depth = depths[end]; depth > 0; depth--) route.push(0);
      return route;
    });
}

/** What legal routes visit. A route that adds nothing to those before it is left out. */
export function partsOfRoutes({ size, parents, after }: Problem, routes: readonly Route[]): Part[] {
  const children: number[][] = [];
  const childAt = (v: number, port: number): number => {
    children[v] ??= [v + 1];
    const known = children[v];
    while (known.length < port) known.push(after[known[known.length - 1]]);
    return known[port - 1];
  };
  const lastVisitor = new Int32Array(size).fill(-1);
  const parts: Part[] = [];
  routes.forEach((route, agent) => {
    const part: number[] = [];
    let adds = false;
    for (let step = 0, v = 0; step < route.length; step++) {
      v = route[step] === 0 ? parents[v] : childAt(v, route[step]);
      if (v === 0 || lastVisitor[v] === agent) continue;
      adds ||= lastVisitor[v] < 0;
      lastVisitor[v] = agent;
      part.push(v);
    }
    if (adds) parts.push(Int32Array.from(part));
  });
  return parts;
}
