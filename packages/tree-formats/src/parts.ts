import type { Vertex } from '@treemax/core';
import type { Graph } from './graph.ts';

/** The connected components of a graph. Each is identified by its lowest vertex. */
export interface Parts {
  readonly partOf: Int32Array;
  /** By part, the number of its vertices. */
  readonly sizes: Int32Array;
  readonly count: number;
  readonly largest: Vertex;
}

export function partsOf({ size, edges }: Pick<Graph, 'size' | 'edges'>): Parts {
  // A union-find forest in which every vertex points to an earlier one.
  const partOf = new Int32Array(size).map((_, v) => v);
  const find = (start: Vertex): Vertex => {
    let v = start;
    for (; partOf[v] !== v; v = partOf[v]) partOf[v] = partOf[partOf[v]];
    return v;
  };
  for (let edge = 0; edge < edges.count; edge++) {
    const from = find(edges.ends[2 * edge]);
    const to = find(edges.ends[2 * edge + 1]);
    partOf[Math.max(from, to)] = Math.min(from, to);
  }
  const sizes = new Int32Array(size);
  let count = 0;
  for (let v = 0; v < size; v++) {
    partOf[v] = partOf[partOf[v]];
    if (sizes[partOf[v]]++ === 0) count++;
  }
  return { partOf, sizes, count, largest: sizes.reduce((best, n, v) => (n > sizes[best] ? v : best), 0) };
}
