import type { FrozenGame, KnownTree, Route, Vertex } from '@treemax/core';
import type { UnexploredPort } from '../complete-tree.ts';
import { hangPaths, routeTo } from '../hang-paths.ts';
import type { Parameters } from './parameters.ts';

/** The state in which the strategy has left one gadget. */
interface Remains {
  /** Its port at the root. */
  readonly rootPort: number;
  deepest: Vertex;
  /** Its highest unexplored port. A closed gadget has none. */
  highest?: UnexploredPort;
}

/**
 * Section 5 of the proof. One agent goes down a long path in each open gadget, one tours each pair of closed
 * gadgets, and the rest go down paths behind the highest unexplored port of all, which Lemma 3 keeps near a hub.
 *
 * It departs from the text only where the routes lose nothing: it hangs no edge that no route takes, and it tours
 * a pair only if that beats one more path.
 */
export function endGame(map: KnownTree, { k, B, n, t }: Parameters): FrozenGame {
  const gadgets = surveyGadgets(map, n);
  const ports = gadgets
    .flatMap(({ highest }) => highest ?? [])
    .sort((a, b) => map.depth(a.vertex) - map.depth(b.vertex));
  const closed = gadgets
    .filter(({ highest }) => highest === undefined)
    .sort((a, b) => map.depth(b.deepest) - map.depth(a.deepest));

  const pathLength = B - map.depth(ports[0].vertex) - 1;
  const tours: Route[] = [];
  for (let deep = 0, shallow = closed.length - 1; deep < shallow; deep++, shallow--) {
    const descent = routeTo(map, closed[deep].deepest);
    const detour = Math.min(t, Math.floor((B - descent.length) / 2));
    if (detour + descent.length <= pathLength) break;
    // Down the shallower gadget's stem, back to the root through port 0, and down the deeper gadget.
    const tour = new Int32Array(2 * detour + descent.length).fill(1, 0, detour);
    tour[0] = closed[shallow].rootPort;
    tour.set(descent, 2 * detour);
    tours.push(tour);
  }

  const spare = k - ports.length - tours.length;
  const hooks = ports.map((port, i) => ({ ...port, paths: i === 0 ? 1 + spare : 1 }));
  const { tree, routes } = hangPaths(map, B, hooks);
  return { tree, routes: [...routes, ...tours] };
}

function surveyGadgets(map: KnownTree, count: number): Remains[] {
  const { root, size } = map;
  const gadgets = Array.from({ length: count }, (_, i): Remains => {
    const rootPort = i + 1;
    const isUntouched = map.child(root, rootPort) === undefined;
    return { rootPort, deepest: root, highest: isUntouched ? { vertex: root, port: rootPort } : undefined };
  });
  const rootPorts = new Int32Array(size);
  for (let v = 1; v < size; v++) {
    rootPorts[v] = rootPorts[map.parent(v) as Vertex] || (map.portFromParent(v) as number);
    const gadget = gadgets[rootPorts[v] - 1];
    const depth = map.depth(v);
    if (depth > map.depth(gadget.deepest)) gadget.deepest = v;
    if (gadget.highest !== undefined && map.depth(gadget.highest.vertex) <= depth) continue;
    const count = map.childCount(v);
    let port = 1;
    while (port <= count && map.child(v, port) !== undefined) port++;
    if (port <= count) gadget.highest = { vertex: v, port };
  }
  return gadgets;
}
