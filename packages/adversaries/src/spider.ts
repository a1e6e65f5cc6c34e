/**
 * Theorem 3 of docs/proofs/round-trips.md, in its letters. The root has k + 1 legs, each too long for an agent to
 * reach two feet. A foot that nobody has reached turns out to be a hub of leaves.
 */
import {
  type Adversary,
  checkResources,
  type FrozenGame,
  type Game,
  InputError,
  type KnownTree,
  limits,
  type Route,
} from '@treemax/core';
import { completeTree, type Graft } from './complete-tree.ts';

interface Dimensions {
  readonly k: number;
  /** The length of a leg. */
  readonly l: number;
  /** The steps that an agent has left at a foot. */
  readonly s: number;
  /** The number of offline agents that go to the hub. */
  readonly f: number;
}

export const spiderAdversary: Adversary = {
  id: 'spider',
  name: 'Spider',
  description:
    'Shows k + 1 legs, of which an agent can finish only one, and hides a hub at the end of a leg that nobody finishes. On round trips it forces a ratio just under 3/2.',
  plays: ['round-trip'],
  start(agents, budget): Game {
    const dimensions = dimensionsFor(agents, budget);
    const { k, l, s, f } = dimensions;
    const V = 1 + k * l + s;
    const N = 1 + (k - f + 1) * l + 2 * f * s;
    return {
      rootChildCount: k + 1,
      forcedRatio: N / V,
      reveal: ({ depth }) => (depth < l ? 1 : 0),
      finish: (map) => finish(map, dimensions),
    };
  },
};

function dimensionsFor(k: number, B: number): Dimensions {
  checkResources({ agents: k, budget: B });
  if (k < 2 || B < 10)
    throw new InputError(`The spider needs k of at least 2 and B of at least 10, not k = ${k} and B = ${B}.`);
  const L = Math.floor(B / 2);
  const l = Math.floor(L / 2) + 1;
  const [s, f] = [L - l, Math.floor(k / 2)];
  if (1 + (k + 1) * l + f * s > limits.vertices)
    throw new InputError(
      `The spider for k = ${k} and B = ${B} would have more vertices than a tree may have.`,
    );
  return { k, l, s, f };
}

/** Completes every leg, and makes the first unvisited foot the hub. */
function finish(map: KnownTree, dimensions: Dimensions): FrozenGame {
  const { k, l, s, f } = dimensions;
  const grafts: Graft[] = [];
  let hubLeg = 0;
  for (let leg = 1; leg <= k + 1; leg++) {
    let [vertex, port] = [map.root, leg];
    while (map.depth(vertex) < l && map.child(vertex, port) !== undefined)
      [vertex, port] = [map.child(vertex, port) as number, 1];
    const missing = l - map.depth(vertex);
    if (missing === 0) continue;
    hubLeg ||= leg;
    const leaves = leg === hubLeg ? f * s : 0;
    const parents = new Int32Array(missing + leaves).map((_, v) => Math.min(v, missing) - 1);
    grafts.push({ vertex, port, parents });
  }
  return { tree: completeTree(map, grafts), routes: optimalRoutes(hubLeg, dimensions) };
}

/** f agents share the hub's leaves. Each of the others walks a whole plain leg, and s edges of another if one is left. */
function optimalRoutes(hubLeg: number, { k, l, s, f }: Dimensions): Route[] {
  const plainLeg = (index: number): number => (index + 1 < hubLeg ? index + 1 : index + 2);
  // Port 0 leads up, so the moves that are not written are the ways back.
  const walkDown = (route: Int32Array, start: number, leg: number, edges: number): void => {
    route.fill(1, start, start + edges)[start] = leg;
  };
  const routes: Route[] = [];
  for (let agent = 0; agent < f; agent++) {
    const route = new Int32Array(2 * (l + s));
    walkDown(route, 0, hubLeg, l);
    for (let leaf = 0; leaf < s; leaf++) route[l + 2 * leaf] = agent * s + leaf + 1;
    routes.push(route);
  }
  for (let index = 0; index < k; index += 2) {
    const hasSecond = index + 1 < k;
    const route = new Int32Array(2 * (hasSecond ? l + s : l));
    walkDown(route, 0, plainLeg(index), l);
    if (hasSecond) walkDown(route, 2 * l, plainLeg(index + 1), s);
    routes.push(route);
  }
  return routes;
}
