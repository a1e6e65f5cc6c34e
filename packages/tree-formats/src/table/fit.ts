import { type Graph, NamedGraph } from '../graph.ts';
import { partsOf } from '../parts.ts';
import type { Row } from './rows.ts';

/** Figures that show whether a guessed reading of a table gives a plausible network. */
export interface Fit {
  readonly vertices: number;
  readonly edges: number;
  readonly loops: number;
  readonly parts: number;
  /** The number of vertices in the largest connected component. */
  readonly joined: number;
  /** Some edge starts where another ends. That never happens if the two columns hold different kinds of things. */
  readonly chained: boolean;
  readonly isTree: boolean;
}

export function fitOf(graph: Graph): Fit {
  const { size, edges } = graph;
  const { count, sizes, largest } = partsOf(graph);
  const sides = new Uint8Array(size);
  let loops = 0;
  for (let edge = 0; edge < edges.count; edge++) {
    const from = edges.ends[2 * edge];
    const to = edges.ends[2 * edge + 1];
    if (from === to) loops++;
    sides[from] |= from === to ? 0 : 1;
    sides[to] |= from === to ? 0 : 2;
  }
  return {
    vertices: size,
    edges: edges.count,
    loops,
    parts: count,
    joined: sizes[largest] ?? 0,
    chained: sides.includes(3),
    isTree: count === 1 && edges.count === size - 1,
  };
}

/** The fit of two columns as edges. Rows that lack an end are passed over. */
export function fitOfColumns(rows: Iterable<Row>, first: number, second: number): Fit {
  const graph = new NamedGraph();
  const isEnd = (cell = ''): boolean => cell !== '' && cell !== '-';
  for (const { cells } of rows) {
    if (isEnd(cells[first]) && isEnd(cells[second]))
      graph.edges.add(graph.vertex(cells[first]), graph.vertex(cells[second]));
  }
  return fitOf(graph);
}

export function connectsMost({ joined, vertices }: Fit): boolean {
  return 2 * joined >= vertices;
}

export function isOneNetwork({ parts, loops, chained }: Fit): boolean {
  return parts === 1 && loops === 0 && chained;
}

export function isConvincing(fit: Fit): boolean {
  return fit.chained && connectsMost(fit) && 10 * fit.loops <= fit.edges;
}
