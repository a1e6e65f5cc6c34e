import type { FrozenGame, KnownTree, Resources, Route, Vertex } from '@treemax/core';
import { reachOf } from '@treemax/core/internal';
import { type Hook, hangPaths, routeTo } from './hang-paths.ts';
import { routeAround, type Tour, toursOf } from './tours.ts';

/** A route straight down to a visited leaf, or through an unexplored port of `end` and on as deep as agents reach. */
interface Descent {
  readonly end: Vertex;
  readonly isOpen: boolean;
  /** The vertices that it adds to the descents before it. */
  readonly gain: number;
}

/** Ends a game with good offline routes for the rule, and with long paths wherever they need them. */
export function bestEnding(map: KnownTree, resources: Resources): FrozenGame {
  return new BestEnding(map, resources).freeze();
}

/**
 * A deterministic strategy plays the same whatever lies behind the ports that it never took. This is the
 * best that k agents, each walking straight down, can do if long paths may be hung there at will.
 *
 * On round trips, a descent that ends early would waste its other steps, so tours take the place of those. Packing
 * tours is hard, and the result is then not always the best possible.
 */
export class BestEnding {
  /** What the routes visit. */
  readonly lower: number;
  /** The size of the tree with the paths. */
  readonly vertices: number;
  /** The depth of the highest vertex with an unexplored port, or the agents' reach if there is none above that. */
  readonly frontier: number;
  readonly #map: KnownTree;
  readonly #reach: number;
  readonly #roundTrip: boolean;
  readonly #descents: readonly Descent[];
  readonly #tours: readonly Tour[];
  /** The agents that share the highest unexplored port with the descent through it. */
  readonly #spare: number;
  readonly #highest: Vertex | undefined;

  constructor(map: KnownTree, resources: Resources) {
    const { agents, roundTrip = false } = resources;
    const reach = reachOf(resources);
    const unexplored = new Int32Array(map.size);
    let highest: Vertex | undefined;
    let highestDepth = reach;
    let vertices = 1;
    for (let v = map.size - 1; v >= 0; v--) {
      const children = map.childCount(v);
      vertices += children;
      unexplored[v] += children;
      if (v > 0) unexplored[map.parent(v) as Vertex]--;
      if (unexplored[v] > 0 && map.depth(v) < highestDepth) [highest, highestDepth] = [v, map.depth(v)];
    }
    const spareGain = Math.max(0, reach - highestDepth - 1);
    const descents = descentsOf(map, unexplored, { agents, budget: reach }, spareGain)
      .filter(({ end, isOpen }) => !roundTrip || isOpen || map.depth(end) === reach)
      .sort((a, b) => b.gain - a.gain || Number(a.isOpen) - Number(b.isOpen))
      .slice(0, agents);
    const tours = roundTrip ? toursBeside(descents, map, resources, spareGain) : [];
    this.#descents = descents.slice(0, agents - tours.length);
    this.#tours = tours;
    this.#spare = spareGain > 0 ? agents - this.#descents.length - tours.length : 0;
    this.#highest = highest;
    this.frontier = highestDepth;
    this.#map = map;
    this.#reach = reach;
    this.#roundTrip = roundTrip;

    let lower = 1 + this.#spare * spareGain;
    vertices += this.#spare * spareGain;
    for (const { end, isOpen, gain } of this.#descents) {
      lower += gain;
      if (isOpen) vertices += reach - map.depth(end) - 1;
    }
    this.lower = lower + gainOf(tours, this.#descents, map);
    this.vertices = vertices;
  }

  freeze(): FrozenGame {
    const map = this.#map;
    const lastPort = new Map<Vertex, number>();
    const hooks: Hook[] = [];
    for (const { end: vertex } of this.#descents.filter(({ isOpen }) => isOpen)) {
      const paths = vertex === this.#highest && !lastPort.has(vertex) ? 1 + this.#spare : 1;
      let port = (lastPort.get(vertex) ?? 0) + 1;
      while (map.child(vertex, port) !== undefined) port++;
      lastPort.set(vertex, port);
      hooks.push({ vertex, port, paths });
    }
    const { tree, routes } = hangPaths(map, this.#reach, hooks);
    const toLeaves = this.#descents.filter(({ isOpen }) => !isOpen).map(({ end }) => routeTo(map, end));
    const down = routes.concat(toLeaves);
    if (!this.#roundTrip) return { tree, routes: down };
    return { tree, routes: [...down.map(andBack), ...this.#tours.map((tour) => routeAround(map, tour))] };
  }
}

function andBack(down: Route): Route {
  const route = new Int32Array(2 * down.length);
  route.set(down);
  return route;
}

/** The tours that gain more than a spare agent would, and more than the descents whose agents they take. */
function toursBeside(
  descents: readonly Descent[],
  map: KnownTree,
  resources: Resources,
  spareGain: number,
): Tour[] {
  const { agents } = resources;
  const gainReplaced = (tour: number): number => descents[agents - 1 - tour]?.gain ?? spareGain;
  return toursOf(map, coveredBy(descents, map), {
    agents,
    steps: reachOf(resources),
    threshold: gainReplaced(0),
  })
    .sort((a, b) => b.gain - a.gain)
    .filter(({ gain }, tour) => gain > gainReplaced(tour));
}

/** It can be more than the sum of their gains, as a tour may pass through one that was not chosen. */
function gainOf(tours: readonly Tour[], descents: readonly Descent[], map: KnownTree): number {
  if (tours.length === 0) return 0;
  const covered = coveredBy(descents, map);
  let gain = 0;
  for (const { vertices } of tours) {
    for (const v of vertices) {
      gain += 1 - covered[v];
      covered[v] = 1;
    }
  }
  return gain;
}

function coveredBy(descents: readonly Descent[], map: KnownTree): Uint8Array {
  const covered = new Uint8Array(map.size);
  covered[map.root] = 1;
  for (const { end } of descents) for (let v = end; !covered[v]; v = map.parent(v) as Vertex) covered[v] = 1;
  return covered;
}

/** Splits the tree into longest paths, bottom-up, and keeps those that gain more than `threshold`. */
function descentsOf(
  map: KnownTree,
  unexplored: Int32Array,
  { agents, budget }: Resources,
  threshold: number,
): Descent[] {
  const descents: Descent[] = [];
  // The deepest descent so far through each vertex: the depth that it reaches, and its end.
  const reaches = new Int32Array(map.size);
  const ends = new Int32Array(map.size);
  const keep = (end: Vertex, gain: number): void => {
    if (gain > threshold)
      descents.push({ end, gain, isOpen: unexplored[end] > 0 && map.depth(end) < budget });
  };
  const offer = (v: Vertex, reach: number, end: Vertex): void => {
    if (reach <= reaches[v]) {
      keep(end, reach - map.depth(v));
      return;
    }
    if (reaches[v] > 0) keep(ends[v], reaches[v] - map.depth(v));
    reaches[v] = reach;
    ends[v] = end;
  };

  for (let v = map.size - 1; v >= 0; v--) {
    if (unexplored[v] > 0 && map.depth(v) < budget) {
      for (let left = Math.min(unexplored[v], agents); left > 0; left--) offer(v, budget, v);
    } else if (reaches[v] === 0) {
      reaches[v] = map.depth(v);
      ends[v] = v;
    }
    if (v > 0) offer(map.parent(v) as Vertex, reaches[v], ends[v]);
  }
  keep(ends[0], reaches[0]);
  return descents;
}
