import { IntTable, type KnownTree, PortScores, type Team, type Vertex } from '@treemax/core';

/** 2 for an edge that is finished or in the trunk, 1 for an edge on a way, and 0 for any other. */
export type Count = 0 | 1 | 2;

/** The score of an explored port is its edge's count plus this, which leaves a score of 0 for unexplored ports. */
const EXPLORED = 1;

/**
 * The count of each explored edge, and the horizon. An edge is named by its lower end.
 *
 * The counts also steer a search: below a trunk vertex, an explored edge has a count of 0 exactly if it is open,
 * outside the trunk and on no way.
 */
export class Counts {
  readonly #map: KnownTree;
  /** Two bits for each edge, 16 to an entry. */
  readonly #counts = new IntTable();
  /** Kept for the vertices with several ports. */
  readonly #scores: PortScores;
  #horizon: number;
  #sum = 0;
  #pending: number;
  /** The vertices below this number have been taken in. */
  #known = 1;

  constructor(team: Team) {
    this.#map = team.reachable;
    this.#scores = new PortScores(this.#map);
    this.#horizon = team.budget;
    this.#pending = this.#portsWithinHorizon(this.#map.root);
  }

  /** The proof's C. */
  get sum(): number {
    return this.#sum;
  }

  /** The proof's A. */
  get exploredEdges(): number {
    return this.#known - 1;
  }

  get someEdgeIsPending(): boolean {
    return this.#pending > 0;
  }

  get(edge: Vertex): Count {
    return ((this.#counts.get(edge >> 4) >> (2 * (edge & 15))) & 3) as Count;
  }

  set(edge: Vertex, count: Count): void {
    this.#sum += count - this.get(edge);
    this.#write(edge, count);
  }

  /** The port of an open edge down from v that is outside the trunk and on no way. Pending edges come first. */
  freePort(v: Vertex): number | undefined {
    const ports = this.#portsWithinHorizon(v);
    if (ports === 0 || this.#lowestScore(v, ports) > EXPLORED) return undefined;
    return ports === 1 ? 1 : this.#scores.lowest(v);
  }

  /** Takes in the edges that were explored since the last call, and finishes what they leave with nothing pending. */
  update(): void {
    const map = this.#map;
    for (const { size } = map; this.#known < size; ) {
      const edge = this.#known++;
      const ports = this.#portsWithinHorizon(edge);
      this.#pending += map.depth(edge) <= this.#horizon ? ports - 1 : 0;
      if (ports > 0) {
        this.#write(edge, 0);
      } else {
        this.#write(edge, 2);
        this.#sum += 2;
        this.#finishUpwards(map.parent(edge) as Vertex);
      }
    }
  }

  /** Brings the horizon closer to the root. It takes time linear in the size of the map. */
  setHorizon(depth: number): void {
    const map = this.#map;
    this.#horizon = depth;
    this.#pending = this.#portsWithinHorizon(map.root);
    for (let edge = 1; edge < map.size; edge++) {
      if (map.depth(edge) <= depth) this.#pending += this.#portsWithinHorizon(edge) - 1;
      this.#finishUpwards(edge);
    }
  }

  #finishUpwards(from: Vertex): void {
    const map = this.#map;
    for (
      let v = from;
      v !== map.root && this.#isDoneBelow(v) && this.get(v) < 2;
      v = map.parent(v) as Vertex
    ) {
      this.set(v, 2);
    }
  }

  /** No trunk edge lies below an edge outside the trunk, so there a count of 2 means finished. */
  #isDoneBelow(v: Vertex): boolean {
    const ports = this.#portsWithinHorizon(v);
    return ports === 0 || this.#lowestScore(v, ports) === EXPLORED + 2;
  }

  #lowestScore(v: Vertex, ports: number): number {
    if (ports > 1) return this.#scores.get(v, this.#scores.lowest(v) as number);
    const edge = this.#map.child(v, 1);
    return edge === undefined || edge >= this.#known ? 0 : EXPLORED + this.get(edge);
  }

  #portsWithinHorizon(v: Vertex): number {
    return this.#map.depth(v) < this.#horizon ? this.#map.childCount(v) : 0;
  }

  #write(edge: Vertex, count: Count): void {
    const map = this.#map;
    const parent = map.parent(edge) as Vertex;
    this.#counts.add(edge >> 4, (count - this.get(edge)) << (2 * (edge & 15)));
    if (map.childCount(parent) > 1)
      this.#scores.set(parent, map.portFromParent(edge) as number, EXPLORED + count);
  }
}
