import type { Vertex } from '@treemax/core';
import { checkEdgeCount, checkVertexCount } from './limits.ts';
import { NameIndex } from './name-index.ts';
import type { Unit } from './units.ts';

/** Seen from above, x runs east and y north. */
export interface Point {
  readonly x: number;
  readonly y: number;
  readonly z?: number;
}

/** What is known of a survey's coordinates, beside their values. */
export interface Axes {
  /** The units of x, y and perhaps z, where their titles name one. */
  readonly units: readonly (Unit | undefined)[];
  /** Where the coordinates were read, in words. */
  readonly source: string;
  /** The coordinates may only be the layout of a diagram, so they are never used to measure a passage. */
  readonly drawnOnly?: boolean;
}

/** What a reader finds in a file. Vertices and edges are numbered from 0, in the file's order. */
export interface Graph {
  readonly size: number;
  readonly edges: Edges;
  /** The root, if the file marks one. */
  readonly root?: Vertex;
  /** Absent if no vertex has a name. */
  readonly nameOf?: (v: Vertex) => string | undefined;
  /** A second name that `--root` may give, such as a label beside an id. */
  readonly aliasOf?: (v: Vertex) => string | undefined;
  /** The reader chose the order of each edge's ends, so that order does not tell parent from child. */
  readonly undirected?: boolean;
  /** A vertex's coordinates. Most readers collect them only if lengths are in use. */
  readonly pointOf?: (v: Vertex) => Point | undefined;
  /** Absent for formats such as SWC, whose coordinates are always in the unit of the lengths. */
  readonly axes?: Axes;
  /** Looks up a vertex by the name that a user gives. Without this method, all names are searched. */
  find?(name: string): Vertex | undefined;
}

export class Edges {
  count = 0;
  /** Edge e leads from `ends[2e]` to `ends[2e + 1]`, so the opposite of end i is `i ^ 1`. */
  ends: Int32Array = new Int32Array(64);
  /** NaN stands for no length. The array grows only when a length is set, so it may be shorter than `count`. */
  #lengths = new Float64Array(0);

  add(from: Vertex, to: Vertex, length?: number): void {
    checkEdgeCount(this.count + 1);
    if (2 * this.count === this.ends.length) {
      const ends = new Int32Array(2 * this.ends.length);
      ends.set(this.ends);
      this.ends = ends;
    }
    this.ends[2 * this.count] = from;
    this.ends[2 * this.count + 1] = to;
    this.setLength(this.count++, length);
  }

  setLength(edge: number, length: number | undefined): void {
    if (length === undefined) return;
    if (edge >= this.#lengths.length) {
      const lengths = new Float64Array(this.ends.length / 2).fill(Number.NaN);
      lengths.set(this.#lengths);
      this.#lengths = lengths;
    }
    this.#lengths[edge] = length;
  }

  lengthOf(edge: number): number | undefined {
    return edge >= this.#lengths.length || Number.isNaN(this.#lengths[edge])
      ? undefined
      : this.#lengths[edge];
  }
}

/** A graph whose file refers to vertices by name. */
export class NamedGraph implements Graph {
  readonly edges: Edges = new Edges();
  readonly #index = new NameIndex();
  root?: Vertex;

  get size(): number {
    return this.#index.names.length;
  }

  readonly nameOf = (v: Vertex): string => this.#index.names[v];

  /** The vertex of that name, which is added if it is new. */
  vertex(name: string): Vertex {
    const v = this.#index.add(name);
    checkVertexCount(v + 1);
    return v;
  }

  find(name: string): Vertex | undefined {
    return this.#index.find(name);
  }
}

/** Lets `--root` find a vertex by id or by label. With `preferred`, the labels become the names if all are distinct. */
export function labelled(
  graph: NamedGraph,
  labels: readonly (string | undefined)[],
  preferred = false,
): Graph {
  const { size, edges, root, nameOf } = graph;
  const labelOf = (v: Vertex): string | undefined => labels[v];
  const distinct = new NameIndex();
  if (preferred) for (const label of labels) if (label) distinct.add(label);
  return distinct.names.length === size
    ? { size, edges, root, nameOf: labelOf, aliasOf: nameOf }
    : { size, edges, root, nameOf, aliasOf: labelOf };
}

/** The `nameOf` of a graph in which any number of vertices may lack a name. */
export function namesIfAny(names: readonly (string | undefined)[]): Graph['nameOf'] {
  return names.some((name) => name !== undefined) ? (v) => names[v] : undefined;
}

/** The name given to an unnamed vertex v, in a file where other vertices have names. */
export function placeholder(v: Vertex): string {
  return `@${v}`;
}

/** The name to show for a vertex. If the file has no names at all, it is the vertex's number. */
export function usableName({ nameOf }: Graph, v: Vertex): string {
  return nameOf === undefined ? String(v) : (nameOf(v) ?? placeholder(v));
}

export function distance(a: Point, b: Point): number {
  return Math.hypot(a.x - b.x, a.y - b.y, (a.z ?? 0) - (b.z ?? 0));
}
