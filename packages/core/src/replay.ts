// The checker behind every published number. It shares no logic with the referee, on purpose.
import { VerificationError } from './errors.ts';
import type { Instance } from './instance.ts';
import type { Route } from './run.ts';
import type { Tree } from './tree.ts';

export interface Tally {
  readonly visited: number;
  readonly moves: number;
}

/** Walks the routes on the tree and counts. Throws a `VerificationError` if they are not legal. */
export function replay(instance: Instance, routes: readonly Route[]): Tally {
  const { tree, agents, budget, roundTrip = false } = instance;
  if (routes.length > agents) {
    throw new VerificationError(
      `There are ${routes.length} routes for ${agents} ${agents === 1 ? 'agent' : 'agents'}.`,
    );
  }
  const seen = new Uint8Array(tree.size);
  let visited = 1;
  let moves = 0;
  routes.forEach((route, agent) => {
    if (route.length > budget) {
      throw new VerificationError(`Agent ${agent} makes ${route.length} moves on a budget of ${budget}.`);
    }
    visited += walk(tree, roundTrip, route, agent, seen);
    moves += route.length;
  });
  return { visited, moves };
}

/** Sets `seen` to 1 at each vertex of the route below the root, and returns how many of those were new. */
function walk(tree: Tree, roundTrip: boolean, route: Route, agent: number, seen: Uint8Array): number {
  const { parents, childStart, children } = tree;
  let v = 0;
  let found = 0;
  for (let step = 0, steps = route.length; step < steps; step++) {
    const port = route[step];
    if (port === 0 && v !== 0) {
      v = parents[v];
    } else if (Number.isInteger(port) && port >= 1 && port <= childStart[v + 1] - childStart[v]) {
      v = children[childStart[v] + port - 1];
      found += 1 - seen[v];
      seen[v] = 1;
    } else {
      throw new VerificationError(`Agent ${agent} finds no port ${port} at its step ${step + 1}.`);
    }
  }
  if (roundTrip && v !== 0) throw new VerificationError(`Agent ${agent} does not return to the root.`);
  return found;
}
