import { IntTable, type KnownTree, nearestWalker, type Team, type Vertex, walkTo } from '@treemax/core';
import FlatQueue from 'flatqueue';

/** More than the number of any vertex, so that a rank can break its ties by that number. */
const VERTEX_RANGE = 2 ** 26;

/**
 * Each agent keeps walking to the closest unexplored vertex. An agent that has not moved yet often has many
 * equally close, and starts at the vertex with the most unexplored ports, where it has least need to walk on.
 */
export function steerGreedily(team: Team): (agent: number) => void {
  const starts = new Starts(team.reachable);
  const walk = nearestWalker(team);
  return (agent: number): void => {
    if (team.energy(agent) === team.budget) walkTo(team, agent, starts.best());
    walk(agent);
  };
}

/** The highest level of the tree that has unexplored ports. All its vertices are visited, as all above is explored. */
class Starts {
  readonly #map: KnownTree;
  readonly #exploredPorts = new IntTable();
  #known = 1;
  #level: Vertex[];
  /** The level's vertices, each under the rank that it had when it was last looked at. Ranks only get worse. */
  readonly #queue = new FlatQueue<Vertex>();

  constructor(map: KnownTree) {
    this.#map = map;
    this.#level = [map.root];
    this.#enqueue(map.root);
  }

  /** The level's vertex with the most unexplored ports, and the oldest on a tie. Something must be unexplored. */
  best(): Vertex {
    const map = this.#map;
    const queue = this.#queue;
    for (const { size } = map; this.#known < size; this.#known++)
      this.#exploredPorts.add(map.parent(this.#known) as Vertex, 1);
    for (;;) {
      while (queue.length === 0) this.#descend();
      const v = queue.peek() as Vertex;
      if (queue.peekValue() === this.#rankOf(v)) return v;
      queue.pop();
      this.#enqueue(v);
    }
  }

  #descend(): void {
    const map = this.#map;
    const children: Vertex[] = [];
    for (const v of this.#level) {
      for (let port = map.nextOpenPort(v); port !== undefined; port = map.nextOpenPort(v, port)) {
        children.push(map.child(v, port) as Vertex);
      }
    }
    this.#level = children;
    for (const v of children) this.#enqueue(v);
  }

  #enqueue(v: Vertex): void {
    if (this.#unexploredPorts(v) > 0) this.#queue.push(v, this.#rankOf(v));
  }

  #rankOf(v: Vertex): number {
    return v - this.#unexploredPorts(v) * VERTEX_RANGE;
  }

  #unexploredPorts(v: Vertex): number {
    return this.#map.childCount(v) - this.#exploredPorts.get(v);
  }
}
