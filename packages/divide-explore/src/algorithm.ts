/**
 * Algorithm 1 of Bampas, Chalopin, Das, Hackfeld and Karousatou, "Maximal Exploration of Trees with
 * Energy-Constrained Agents" (arXiv 1802.06636). It is 3-competitive (Theorem 2).
 *
 * Departures from the printed text:
 * - A subtree whose root does not move down is kept. As printed it becomes T(r0), which undoes a split.
 * - Of equally high roots the oldest subtree goes first. A last agent at a split takes S(1).
 * - Only the subtrees of the previous iteration can have changed, so only their roots are moved down.
 *
 * Marks: `descend` (old root, new root), `subtree` (the chosen root) and `split` (root, top of S(2)).
 */
import {
  depthFirst,
  type KnownTree,
  openPortOf,
  type Side,
  type Subtree,
  type Team,
  type Vertex,
} from '@treemax/core';
import FlatQueue from 'flatqueue';

export interface TrackedSubtree extends Subtree {
  /** The first agent that was sent to it. */
  readonly age: number;
  /** Where the last search of it from each side ended. */
  readonly stops: Partial<Record<Side, Vertex>>;
}

export function divideAndExplore(team: Team, map: KnownTree): void {
  let agent = 0;
  const search = (side: Side, within: TrackedSubtree): void => {
    if (agent === team.agents) return;
    depthFirst(team, agent, { side, within, map });
    within.stops[side] = team.position(agent++);
  };

  const T: TrackedSubtree = { root: map.root, age: 0, stops: {} };
  const byHighestRoot = new FlatQueue<TrackedSubtree>();
  let changed = [T];
  search('left', T);
  search('right', T);

  while (map.openPortCount(map.root) > 0 && agent < team.agents) {
    // Move down the roots of the subtrees, if possible.
    for (const S of changed) {
      if (openPortOf(map, S, 'left') === undefined) continue;
      const lowered = moveRootDown(map, S);
      if (lowered !== S) team.mark('descend', S.root, lowered.root);
      byHighestRoot.push(lowered, rankOf(team, lowered));
    }

    // Explore or split the subtree with the highest root.
    const S = byHighestRoot.pop() as TrackedSubtree;
    team.mark('subtree', S.root);
    changed = [S];
    if (isClose(team, S, gapToUnexplored(map, S, 'left'))) {
      search('left', S);
    } else if (isClose(team, S, gapToUnexplored(map, S, 'right'))) {
      search('right', S);
    } else {
      const [S1, S2] = split(team, map, S, agent);
      changed = [S1, S2];
      search('right', S1);
      search('left', S2);
    }
  }
}

/** Lower for a higher root, and then for an older subtree. No age is above k. */
export function rankOf(team: Team, S: TrackedSubtree): number {
  return team.map.depth(S.root) * (team.agents + 1) + S.age;
}

/** Whether an unexplored vertex `gap` edges below the root of S is near enough to search S without a split. */
export function isClose(team: Team, S: Subtree, gap: number): boolean {
  return gap <= 1 || 3 * gap <= team.budget - team.map.depth(S.root);
}

/** S(1) for the next agent, and for the one after it S(2), the branch that leads to vR. */
export function split(team: Team, map: KnownTree, S: Subtree, agent: number): TrackedSubtree[] {
  const port = openPortOf(map, S, 'right') as number;
  team.mark('split', S.root, map.child(S.root, port) as Vertex);
  return [
    { root: S.root, firstPort: S.firstPort, lastPort: port - 1, age: agent, stops: {} },
    { root: S.root, firstPort: port, lastPort: port, age: agent + 1, stops: {} },
  ];
}

/** Follows the root down while all that is unexplored lies below one visited child. */
export function moveRootDown(map: KnownTree, subtree: TrackedSubtree): TrackedSubtree {
  const port = openPortOf(map, subtree, 'left') as number;
  let below = port === openPortOf(map, subtree, 'right') ? map.child(subtree.root, port) : undefined;
  if (below === undefined) return subtree;
  for (;;) {
    const root: Vertex = below;
    below = map.openPortCount(root) === 1 ? map.child(root, map.nextOpenPort(root) as number) : undefined;
    if (below === undefined) return { root, age: subtree.age, stops: subtree.stops };
  }
}

/** d(vL) - d(rS) from the left, and d(vR) - d(rS) from the right. */
export function gapToUnexplored(map: KnownTree, S: TrackedSubtree, side: Side): number {
  const top = map.depth(S.root);
  // The way there passes the lowest unfinished vertex above the last stop, which saves walking most of it.
  let start = S.stops[side] ?? S.root;
  while (map.depth(start) > top && map.openPortCount(start) === 0) start = map.parent(start) as Vertex;

  let v = map.depth(start) > top ? start : map.child(S.root, openPortOf(map, S, side) as number);
  let gap = Math.max(map.depth(start) - top, 1);
  for (; v !== undefined; gap++)
    v = map.child(v, (side === 'left' ? map.nextOpenPort(v) : map.previousOpenPort(v)) as number);
  return gap;
}
