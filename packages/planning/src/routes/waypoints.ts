import type { Vertex } from '@treemax/core';
import type { Point } from '@treemax/tree-formats/internal';
import { depthOf, ENTRANCE, type Place, type Site, sum } from '../site/site.ts';

/** A station, or the point `offset` from it in the passage `toward` another. It has coordinates if they are known. */
export interface Waypoint extends Partial<Point> {
  readonly at: string;
  readonly toward?: string;
  readonly offset?: number;
  /** Where several passages join the two stations: which of the survey's passages it is, from 1. */
  readonly passage?: number;
}

export interface PlannedRoute {
  readonly length: number;
  /** Every station passed, from the root on, and each point inside a passage where the route turns or ends. */
  readonly waypoints: readonly Waypoint[];
  /** How far the robot has come at each waypoint. */
  readonly distances: readonly number[];
}

/** The route from the root through the given stops. */
export function routeThrough(site: Site, stops: readonly Place[]): PlannedRoute {
  const places = [ENTRANCE];
  const distances = [0];
  const pass = (place: Place): void => {
    const last = places[places.length - 1];
    if (place.vertex === last.vertex && place.offset === last.offset) return;
    distances.push(distances[distances.length - 1] + Math.abs(depthOf(site, place) - depthOf(site, last)));
    places.push(place);
  };
  for (const stop of stops) {
    for (const vertex of verticesBetween(site, places[places.length - 1].vertex, stop.vertex))
      pass({ vertex, offset: site.legs[vertex].ticks });
    pass(stop);
  }
  const lengths = distances.map((distance) => site.ticks.toLength(distance));
  const waypoints = places.map((place) => waypointAt(site, place));
  return { length: lengths[lengths.length - 1], waypoints, distances: lengths };
}

/** The length of all that robots with these stops pass, in ticks. */
export function coveredBy({ tree, legs }: Site, stops: readonly (readonly Place[])[]): number {
  const offsets = new Float64Array(tree.size);
  const passed = new Uint8Array(tree.size);
  for (const { vertex, offset } of stops.flat()) {
    offsets[vertex] = Math.max(offsets[vertex], offset);
    for (let v = tree.parents[vertex]; v > 0 && !passed[v]; v = tree.parents[v]) {
      passed[v] = 1;
      offsets[v] = legs[v].ticks;
    }
  }
  return sum(offsets);
}

/** The vertices on the way from inside one leg to inside another. */
function verticesBetween({ tree: { parents } }: Site, from: Vertex, to: Vertex): Vertex[] {
  const up: Vertex[] = [];
  const down: Vertex[] = [];
  let [left, right] = [from, to];
  while (left !== right) {
    if (left > right) {
      left = parents[left];
      up.push(left);
    } else {
      right = parents[right];
      down.push(right);
    }
  }
  return [...up, ...down.reverse()];
}

function waypointAt({ survey: { names, coordinates }, legs, ticks }: Site, place: Place): Waypoint {
  const leg = legs[place.vertex];
  const [from, to] = [coordinates?.[leg.from], coordinates?.[leg.to]];
  if (leg.arrives && place.offset === leg.ticks)
    return { at: names[leg.to], ...(to && pointBetween(to, to, 0)) };
  const offset = ticks.toLength(place.offset);
  return {
    at: names[leg.from],
    toward: names[leg.to],
    offset,
    ...(leg.number !== undefined && { passage: leg.number }),
    ...(from && to && pointBetween(from, to, offset / leg.length)),
  };
}

/** A survey does not say how a passage bends, so it is taken to be straight. Ten digits keep the millimetres of UTM. */
function pointBetween(from: Point, to: Point, fraction: number): Point {
  const mix = (a: number, b: number): number =>
    Number(Number((a + fraction * (b - a)).toFixed(12)).toPrecision(10));
  const z = from.z !== undefined && to.z !== undefined && { z: mix(from.z, to.z) };
  return { x: mix(from.x, to.x), y: mix(from.y, to.y), ...z };
}
