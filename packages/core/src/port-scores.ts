import { checkPort } from './discovered.ts';
import { grow } from './grow.ts';
import { IntTable } from './int-table.ts';
import type { KnownTree } from './strategy.ts';
import type { Vertex } from './tree.ts';

/**
 * A 32-bit score for each child port of a map, zero until it is set. It names a vertex's lowest port at
 * once, and changes a score in time logarithmic in the degree, so a strategy never has to scan a hub.
 *
 * The c ports of a vertex play a knockout tournament. Node n has the children 2n and 2n + 1; nodes 1 to
 * c - 1 hold the port that won there, and nodes c to 2c - 1 hold the ports' scores.
 */
export class PortScores {
  readonly #map: KnownTree;
  /** Node n of a vertex is at its offset plus n. The offset is 0 until one of its scores is set. */
  readonly #offsets = new IntTable();
  #nodes: Int32Array = new Int32Array(16);
  #end = 1;

  constructor(map: KnownTree) {
    this.#map = map;
  }

  get(v: Vertex, port: number): number {
    const count = this.#map.childCount(v);
    checkPort(v, port, count);
    const offset = this.#offsets.get(v);
    return offset === 0 ? 0 : this.#nodes[offset + count + port - 1];
  }

  set(v: Vertex, port: number, score: number): void {
    const count = this.#map.childCount(v);
    checkPort(v, port, count);
    let offset = this.#offsets.get(v);
    if (offset === 0 && score === 0) return;
    offset ||= this.#allocate(v, count);
    const nodes = this.#nodes;
    const scores = offset + count - 1;
    nodes[scores + port] = score;

    let best = port;
    let bestScore = score;
    for (let node = count + port - 1; node > 1; node >>= 1) {
      const rival = winner(nodes, offset, count, node ^ 1);
      const rivalScore = nodes[scores + rival];
      if (rivalScore < bestScore || (rivalScore === bestScore && rival < best)) {
        best = rival;
        bestScore = rivalScore;
      }
      // If another port has won here as before, nothing changes in the later rounds.
      if (best !== port && nodes[offset + (node >> 1)] === best) return;
      nodes[offset + (node >> 1)] = best;
    }
  }

  /** The port with the lowest score, and the smallest of those on a tie. A leaf has none. */
  lowest(v: Vertex): number | undefined {
    const count = this.#map.childCount(v);
    if (count === 0) return undefined;
    const offset = this.#offsets.get(v);
    return offset === 0 ? 1 : winner(this.#nodes, offset, count, 1);
  }

  #allocate(v: Vertex, count: number): number {
    const offset = this.#end;
    this.#offsets.set(v, offset);
    this.#end += 2 * count - 1;
    if (this.#end >= this.#nodes.length) this.#nodes = grow(this.#nodes, this.#end + 1);
    return offset;
  }
}

function winner(nodes: Int32Array, offset: number, count: number, node: number): number {
  if (node >= count) return node - count + 1;
  return nodes[offset + node] || smallestPortBelow(node, count);
}

/** The winner at a node below which no score has been set yet. */
function smallestPortBelow(node: number, count: number): number {
  let first = node;
  for (let last = node; last < count; last = 2 * last + 1) first *= 2;
  return Math.max(first, count) - count + 1;
}
