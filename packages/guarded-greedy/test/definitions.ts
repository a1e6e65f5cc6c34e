import type { KnownTree } from '@treemax/core';

export interface Pair {
  top: number;
  ways: number[][];
}

/**
 * The terms of docs/proofs/below-three.md, worked out from the map by their definitions, with no code of the
 * guard. An edge is named by its lower end. The map is the final one, of which `size` vertices are visited by now.
 */
export class State {
  size = 1;
  horizon: number;
  scale: number;
  used = 0;
  splits = 0;
  trunk = new Set<number>();
  pairs: Pair[] = [{ top: 0, ways: [[], []] }];
  /** The ways of the pair that a step has taken off the list. */
  held: number[][] = [];
  counts = [0];
  C = 0;
  U = 0;
  M = 0;
  readonly parents: number[];
  readonly depths: number[];
  readonly ports: number[];
  readonly #children: number[][];

  constructor(map: KnownTree, budget: number) {
    const vertices = Array.from({ length: map.size }, (_, v) => v);
    this.parents = vertices.map((v) => map.parent(v) ?? -1);
    this.depths = vertices.map((v) => map.depth(v));
    this.ports = vertices.map((v) => map.childCount(v));
    this.#children = vertices.map(() => []);
    for (const v of vertices.slice(1)) this.#children[this.parents[v]].push(v);
    this.horizon = budget;
    this.scale = budget;
  }

  get N() {
    return this.used + this.pairs.length;
  }

  get highestDepth() {
    return Math.min(...this.pairs.map(({ top }) => this.depths[top]));
  }

  get ways() {
    return [...this.held, ...this.pairs.flatMap(({ ways }) => ways)];
  }

  visit(v: number) {
    this.size = Math.max(this.size, v + 1);
  }

  children(v: number) {
    return this.#children[v].filter((child) => child < this.size);
  }

  hasUnexploredPort(v: number) {
    return this.children(v).length < this.ports[v];
  }

  hasPendingPort(v: number) {
    return this.depths[v] < this.horizon && this.hasUnexploredPort(v);
  }

  /** Whether a pending edge lies below v. */
  isOpen(v: number): boolean {
    return (
      this.hasPendingPort(v) || this.#children[v].some((child) => child < this.size && this.isOpen(child))
    );
  }

  /** The edges from `top` down to v. */
  path(top: number, v: number) {
    const edges: number[] = [];
    for (let edge = v; edge !== top; edge = this.parents[edge]) edges.unshift(edge);
    return edges;
  }

  /** Counts every edge afresh, and books the changes. Returns whether a count fell, and whether a 2 did. */
  recount() {
    const open = new Uint8Array(this.size);
    for (let v = this.size - 1; v > 0; v--) {
      if (open[v] || this.hasPendingPort(v)) open[v] = open[this.parents[v]] = 1;
    }
    for (const way of this.ways) while (way.length > 0 && !open[way.at(-1)]) way.pop();
    const onWay = new Set(this.ways.flat());
    const fell = { any: false, two: false };
    for (let edge = 1; edge < this.size; edge++) {
      const before = this.counts[edge] ?? 0;
      const count = !open[edge] || this.trunk.has(edge) ? 2 : onWay.has(edge) ? 1 : 0;
      fell.any ||= count < before;
      fell.two ||= count < before && before === 2;
      this.book(edge, count);
    }
    return fell;
  }

  book(edge: number, count: number) {
    const change = count - (this.counts[edge] ?? 0);
    this.counts[edge] = count;
    this.C += change;
    this.M += change;
    this.U += change / this.scale;
  }

  /** What Lemma 6 needs of a moment between steps. */
  snapshot() {
    const { scale: s, U, N } = this;
    return { s, U, N, g: this.pairs.length, trunk: [...this.trunk] };
  }
}
