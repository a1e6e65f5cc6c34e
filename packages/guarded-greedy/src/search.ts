import { type Team, type Vertex, walkTo } from '@treemax/core';
import type { Counts } from './counts.ts';
import type { Pair, Way } from './pairs.ts';

/**
 * The proof's search: a fresh agent goes depth-first through the free branches at `top` and the branch of `way`,
 * and leaves the way until last. Returns the new pair if the search fails.
 */
export function search(team: Team, counts: Counts, agent: number, top: Vertex, way: Way): Pair | undefined {
  const map = team.reachable;
  const areaIsOpen = (): boolean =>
    (way.length > 0 && counts.get(way[0]) < 2) || counts.freePort(top) !== undefined;
  if (!areaIsOpen()) return undefined;
  walkTo(team, agent, top);

  // The agent takes an edge of the way only when all else above is finished, so it never climbs back over one.
  let shared = 0;
  let lastShared = top;
  let at = top;
  for (let energy = team.energy(agent); energy > 0; energy--) {
    const free = counts.freePort(at);
    if (free !== undefined) {
      at = team.move(agent, free);
      counts.update();
      if (counts.get(at) === 2 && !areaIsOpen()) return undefined;
    } else if (at === lastShared) {
      lastShared = way[shared++];
      at = team.move(agent, map.portFromParent(lastShared) as number);
    } else {
      at = team.move(agent, 0);
    }
  }

  for (const edge of way.slice(0, shared)) counts.set(edge, 2);
  const newWay: Way = [];
  for (let edge = at; edge !== lastShared; edge = map.parent(edge) as Vertex) {
    if (counts.get(edge) === 2) continue;
    counts.set(edge, 1);
    newWay.push(edge);
  }
  return { top: lastShared, ways: [way.slice(shared), newWay.reverse()] };
}
