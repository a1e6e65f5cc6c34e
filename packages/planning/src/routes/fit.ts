import type { Vertex } from '@treemax/core';
import type { Mission } from '../site/mission.ts';
import { depthOf, type Place } from '../site/site.ts';
import { Part } from './part.ts';

export interface Walks {
  /** For each robot, the places where it turns back or ends. Robots beyond the end stay at the root. */
  readonly stops: readonly (readonly Place[])[];
  /** In ticks. */
  readonly covered: number;
}

/**
 * Fits routes that were found on rounded lengths to the true ones. Each robot keeps as much of its draft as its
 * battery allows. Whatever it then has left goes to places that nobody covers, first those beside its route.
 */
export function fitToBattery(mission: Mission, drafts: Walks['stops']): Walks {
  const { site, agents, reachable } = mission;
  const { children, childStart } = site.tree;
  const offsets = new Float64Array(site.tree.size);
  let covered = 0;

  const explore = (part: Part, start: Vertex, mayTravel: boolean): void => {
    for (const stack = [start]; stack.length > 0 && !part.spent && covered < reachable; ) {
      const vertex = stack.pop() as Vertex;
      const offset = site.legs[vertex].ticks;
      if (offsets[vertex] < offset) covered += part.extend({ vertex, offset }, offsets);
      const passes = offset === 0 || part.reaches(vertex) || (mayTravel && offsets[vertex] === offset);
      if (passes) for (let i = childStart[vertex]; i < childStart[vertex + 1]; i++) stack.push(children[i]);
    }
  };

  const parts = drafts.map((draft) => {
    const part = new Part(mission);
    const farthestFirst = draft.toSorted((a, b) => depthOf(site, b) - depthOf(site, a));
    for (const place of farthestFirst) covered += part.extend(place, offsets);
    return part;
  });
  for (const part of parts) explore(part, part.farthest.vertex, false);
  for (const part of parts) explore(part, 0, false);
  for (let agent = 0; agent < agents && covered < reachable; agent++) {
    parts[agent] ??= new Part(mission);
    explore(parts[agent], 0, true);
  }
  return { stops: parts.map((part) => part.stops()), covered };
}
