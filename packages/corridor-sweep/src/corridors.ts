import type { KnownTree, Vertex } from '@treemax/core';

/** A vertex with unexplored ports. Ports are taken in order, so those are `port` and all that follow it. */
interface Fork {
  readonly vertex: Vertex;
  port: number;
}

/** A downward path of visited vertices. Only those with unexplored ports are kept, the highest last. */
export class Corridor {
  /** The number of corridors made before it. */
  readonly serial: number;
  readonly #map: KnownTree;
  readonly #forks: Fork[] = [];

  /** The path from just below `above` down to `bottom`. Without `above` it starts at the root. */
  constructor(map: KnownTree, above: Vertex | undefined, bottom: Vertex, serial: number) {
    this.serial = serial;
    this.#map = map;
    for (let vertex = bottom; vertex !== above; vertex = map.parent(vertex) as Vertex) {
      const count = map.childCount(vertex);
      let port = 1;
      while (port <= count && map.child(vertex, port) !== undefined) port++;
      if (port <= count) this.#forks.push({ vertex, port });
    }
  }

  get isCleared(): boolean {
    return this.#forks.length === 0;
  }

  /** The highest vertex with an unexplored port. */
  get top(): Vertex {
    return this.#forks[this.#forks.length - 1].vertex;
  }

  /** Returns the smallest unexplored port of `top`, which the caller must then explore. */
  takePort(): number {
    const fork = this.#forks[this.#forks.length - 1];
    if (fork.port === this.#map.childCount(fork.vertex)) this.#forks.pop();
    return fork.port++;
  }
}

/** The corridors that have unexplored ports, by the depth of their highest one. The least such depth never falls. */
export class Corridors {
  readonly #map: KnownTree;
  readonly #byDepth = new Map<number, Corridor[]>();
  /** No unexplored port is higher than this, and the corridors of this depth are in the order in which they were made. */
  #depth = 0;
  #made = 0;

  constructor(map: KnownTree) {
    this.#map = map;
    this.add(undefined, map.root);
  }

  add(above: Vertex | undefined, bottom: Vertex): void {
    this.putBack(new Corridor(this.#map, above, bottom, this.#made++));
  }

  /** Removes a corridor with a highest unexplored port: of several, the one made last. */
  takeHighest(): Corridor | undefined {
    while (this.#byDepth.size > 0) {
      const corridor = this.#byDepth.get(this.#depth)?.pop();
      if (corridor) return corridor;
      this.#byDepth.delete(this.#depth++);
      // One sort is enough. New corridors begin deeper, and one that is put back here returns to its place.
      this.#byDepth.get(this.#depth)?.sort((a, b) => a.serial - b.serial);
    }
    return undefined;
  }

  putBack(corridor: Corridor): void {
    if (corridor.isCleared) return;
    const depth = this.#map.depth(corridor.top);
    const peers = this.#byDepth.get(depth);
    if (peers) peers.push(corridor);
    else this.#byDepth.set(depth, [corridor]);
  }
}
