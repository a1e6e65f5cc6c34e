import { IntTable, type KnownTree, type Vertex } from '@treemax/core';

/** Counts the visited edges with nothing unexplored below them, in constant time for each edge. */
export class FinishedEdges {
  readonly #map: KnownTree;
  /** 1 for the lower end of each counted edge. */
  readonly #counted = new IntTable();
  #count = 0;
  #nextNew: Vertex = 1;

  constructor(map: KnownTree) {
    this.#map = map;
  }

  count(): number {
    const map = this.#map;
    // Only a discovery finishes edges, and only on the way up from it.
    for (const { size } = map; this.#nextNew < size; this.#nextNew++) {
      for (let v = this.#nextNew; this.#isNewlyFinished(v); v = map.parent(v) as Vertex) {
        this.#counted.set(v, 1);
        this.#count++;
      }
    }
    return this.#count;
  }

  #isNewlyFinished(v: Vertex): boolean {
    return v !== this.#map.root && this.#counted.get(v) === 0 && this.#map.openPortCount(v) === 0;
  }
}
