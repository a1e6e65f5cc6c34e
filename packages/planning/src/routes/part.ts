import type { Vertex } from '@treemax/core';
import type { Mission } from '../site/mission.ts';
import { depthOf, ENTRANCE, type Place } from '../site/site.ts';

/**
 * The part of a site that one robot walks, which never outgrows its battery. It walks all of it twice, except for
 * the way to its farthest place if it need not return.
 */
export class Part {
  farthest: Place = ENTRANCE;
  readonly #mission: Mission;
  /** How far down each leg the robot goes. */
  readonly #offsets = new Map<Vertex, number>([[0, 0]]);
  #size = 0;

  constructor(mission: Mission) {
    this.#mission = mission;
  }

  get spent(): boolean {
    const { site, battery, roundTrip } = this.#mission;
    return battery - 2 * this.#size + (roundTrip ? 0 : depthOf(site, this.farthest)) < 2;
  }

  reaches(v: Vertex): boolean {
    return this.#offsets.get(v) === this.#mission.site.legs[v].ticks;
  }

  /**
   * Goes as far toward a place as the battery allows, unless that covers nothing new. `covered` says how far down
   * each leg any robot goes. It is brought up to date, and the gain is returned.
   */
  extend(target: Place, covered: Float64Array): number {
    const { site } = this.#mission;
    const way = [target.vertex];
    while (!this.#offsets.has(way[way.length - 1])) way.push(site.tree.parents[way[way.length - 1]]);
    const joint = way[way.length - 1];
    const start = depthOf(site, { vertex: joint, offset: this.#offsets.get(joint) as number });
    const end = Math.min(depthOf(site, target), start + this.#affordableFrom(start));
    const places = way
      .map((vertex) => ({ vertex, top: depthOf(site, { vertex, offset: 0 }) }))
      .filter(({ top }) => top < end)
      .map(({ vertex, top }) => ({ vertex, offset: Math.min(site.legs[vertex].ticks, end - top) }));
    const gainAt = ({ vertex, offset }: Place): number => Math.max(0, offset - covered[vertex]);
    const gain = places.reduce((all, place) => all + gainAt(place), 0);
    if (gain === 0) return 0;

    for (const place of places) {
      covered[place.vertex] += gainAt(place);
      this.#offsets.set(place.vertex, place.offset);
    }
    this.#size += end - start;
    if (end > depthOf(site, this.farthest)) this.farthest = places[0];
    return gain;
  }

  /** The turning places of the shortest walk: depth-first, with the way to the farthest place left for last. */
  stops(): Place[] {
    const { site, roundTrip } = this.#mission;
    const { parents } = site.tree;
    // Where the way to each vertex leaves the way to the farthest place.
    const forks = new Map<Vertex, Vertex>();
    for (let v = this.farthest.vertex; v >= 0; v = parents[v]) forks.set(v, v);
    const vertices = [...this.#offsets.keys()].sort((a, b) => a - b);
    for (const v of vertices) forks.set(v, forks.get(v) ?? (forks.get(parents[v]) as Vertex));
    const inner = new Set(vertices.map((v) => parents[v]));
    const tips = vertices
      .filter((v) => v > 0 && !inner.has(v))
      .sort((a, b) => (forks.get(a) as Vertex) - (forks.get(b) as Vertex))
      .map((vertex) => ({ vertex, offset: this.#offsets.get(vertex) as number }));
    return roundTrip && tips.length > 0 ? [...tips, ENTRANCE] : tips;
  }

  /** The longest stretch that can be added at this depth: as a detour, or as the way to a new end. */
  #affordableFrom(depth: number): number {
    const { site, battery, roundTrip } = this.#mission;
    const left = battery - 2 * this.#size;
    if (roundTrip) return Math.floor(left / 2);
    return Math.max(Math.floor((left + depthOf(site, this.farthest)) / 2), left + depth);
  }
}
