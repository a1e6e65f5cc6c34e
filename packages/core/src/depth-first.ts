import type { KnownTree, Team } from './strategy.ts';
import type { Vertex } from './tree.ts';
import { descentsLeft, walkTo } from './walk.ts';

/** `left` takes the smallest open port, and `right` the largest. */
export type Side = 'left' | 'right';

/** A vertex with what lies below its ports `firstPort` to `lastPort`. The default is all of its ports. */
export interface Subtree {
  readonly root: Vertex;
  readonly firstPort?: number;
  readonly lastPort?: number;
}

export interface DepthFirstOptions {
  /** The default is `left`. */
  readonly side?: Side;
  /** The default is the whole tree. */
  readonly within?: Subtree;
  /** What counts as unexplored. The default is `team.reachable`. */
  readonly map?: KnownTree;
}

/** The first open port of a subtree's root as seen from one side, or undefined if it is fully explored. */
export function openPortOf(map: KnownTree, subtree: Subtree, side: Side): number | undefined {
  const { root, firstPort = 1, lastPort = map.childCount(root) } = subtree;
  const port =
    side === 'left' ? map.nextOpenPort(root, firstPort - 1) : map.previousOpenPort(root, lastPort + 1);
  return port !== undefined && port >= firstPort && port <= lastPort ? port : undefined;
}

/**
 * Algorithms 2 and 3 of the paper. The agent walks to the subtree's root and searches depth-first through
 * open ports. It stops where it is when its energy is gone or the subtree is fully explored. On a round trip it
 * stops when it can afford no further move down.
 */
export function depthFirst(team: Team, agent: number, options: DepthFirstOptions = {}): void {
  const { side = 'left', map = team.reachable, within = { root: map.root } } = options;
  if (side !== 'left' && side !== 'right') throw new RangeError(`The side is left or right, not ${side}.`);
  const { root } = within;
  let rootPort = openPortOf(map, within, side);
  if (rootPort === undefined || !walkTo(team, agent, root)) return;

  const fromLeft = side === 'left';
  let nextNew = map.size;
  let port = rootPort;
  const climbCost = team.roundTrip ? 0 : 1;
  for (let left = descentsLeft(team, agent); left > 0; ) {
    left -= port === 0 ? climbCost : 1;
    let v = team.move(agent, port);
    if (v === nextNew) {
      left = searchNewBranch(team, agent, map, v, left, fromLeft);
      rootPort = left > 0 ? openPortOf(map, within, side) : undefined;
      if (rootPort === undefined) return;
      nextNew = map.size;
      v = nextNew - 1;
    }
    port = v === root ? rootPort : ((fromLeft ? map.nextOpenPort(v) : map.previousOpenPort(v)) ?? 0);
  }
}

/**
 * Searches below `top`, which the agent has just found, and stops at the last leaf or when it has no descents `left`.
 * Returns how many it has left. Nobody has been in this branch, so there is no need to ask the map for open ports.
 */
function searchNewBranch(
  team: Team,
  agent: number,
  map: KnownTree,
  top: Vertex,
  left: number,
  fromLeft: boolean,
): number {
  const climbCost = team.roundTrip ? 0 : 1;
  /** For each vertex above the agent that has ports to come: the vertex, and the number of those ports. */
  const forks: number[] = [];
  for (let v = top; left > 0; left--) {
    let count = map.childCount(v);
    let untaken = count;
    if (count === 0) {
      if (forks.length === 0) break;
      untaken = forks.pop() as number;
      for (const fork = forks.pop(); v !== fork && left > 0; left -= climbCost) v = team.move(agent, 0);
      if (left === 0) break;
      count = map.childCount(v);
    }
    if (untaken > 1) forks.push(v, untaken - 1);
    v = team.move(agent, fromLeft ? count - untaken + 1 : untaken);
  }
  return left;
}
