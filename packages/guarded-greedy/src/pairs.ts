import type { KnownTree, Vertex } from '@treemax/core';

/** The lower ends of a way's edges, from the top down. Finished edges are dropped only when the pair is taken. */
export type Way = Vertex[];

export interface Pair {
  readonly top: Vertex;
  readonly ways: readonly [Way, Way];
}

/** The list of pairs. A new top is never above the top last taken, so one pass down the depths finds each highest pair. */
export class Pairs {
  readonly #map: KnownTree;
  readonly #byDepth = new Map<number, Pair[]>();
  #depth = 0;
  #size = 0;

  constructor(map: KnownTree) {
    this.#map = map;
    this.add({ top: map.root, ways: [[], []] });
  }

  get size(): number {
    return this.#size;
  }

  add(pair: Pair): void {
    const depth = this.#map.depth(pair.top);
    const level = this.#byDepth.get(depth) ?? [];
    level.push(pair);
    this.#byDepth.set(depth, level);
    this.#size++;
  }

  /** The depth of a highest top. The list must not be empty. */
  highestDepth(): number {
    while (!this.#byDepth.get(this.#depth)?.length) this.#depth++;
    return this.#depth;
  }

  /** Takes the newest of the highest pairs off the list, which must not be empty. */
  takeHighest(): Pair {
    this.#size--;
    return this.#byDepth.get(this.highestDepth())?.pop() as Pair;
  }
}
