import type { Vertex } from '@treemax/core';
import { counted, grouped } from '@treemax/core/internal';
import FlatQueue from 'flatqueue';
import type { Graph } from './graph.ts';
import { misspellingHint } from './near-names.ts';

/** A tree within a graph. Its vertices are numbered in preorder, and each array has an entry for each. */
export interface SpanningTree {
  readonly parents: Int32Array;
  /** The same vertex in the graph. */
  readonly vertices: Int32Array;
  /** The graph's edge to the parent; -1 at the root. */
  readonly edges: Int32Array;
}

/**
 * The breadth-first tree from `root`, with each vertex's edges taken in the file's order. If `unmeasured` is given, the
 * search uses only edges on shortest paths by length, and an edge without a length counts as `unmeasured`.
 */
export function spanningTree(graph: Graph, root: Vertex, notes: string[], unmeasured?: number): SpanningTree {
  const { ends } = graph.edges;
  const links = incidence(graph);
  const { firstEnd, nextEnd } = links;
  const leadsOn = unmeasured === undefined ? undefined : onShortestPaths(graph, links, root, unmeasured);

  // Nothing is removed from the queue: the children of queue[i] are at childStart[i] up to childStart[i + 1].
  const queue = new Int32Array(graph.size);
  const childStart = new Int32Array(graph.size + 1);
  const parentOf = new Int32Array(graph.size).fill(-1);
  const edgeTo = new Int32Array(graph.size).fill(-1);
  queue[0] = parentOf[root] = root;
  let size = 1;
  for (let i = 0; i < size; i++) {
    childStart[i] = size;
    for (let end = firstEnd[queue[i]]; end !== -1; end = nextEnd[end]) {
      const v = ends[end ^ 1];
      if (parentOf[v] !== -1 || leadsOn?.(end) === false) continue;
      parentOf[v] = queue[i];
      edgeTo[v] = end >> 1;
      queue[size++] = v;
    }
  }
  childStart[size] = size;
  noteUnusedEdges(graph, parentOf, edgeTo, leadsOn ? 'tree of shortest paths' : 'breadth-first tree', notes);
  if (size < graph.size) {
    notes.push(
      `Left out ${grouped(graph.size - size)} of ${grouped(graph.size)} vertices, which the root cannot reach; --root chooses another root.${misspellingHint(graph, (v) => parentOf[v] !== -1)}`,
    );
  }

  const tree = { parents: new Int32Array(size), vertices: new Int32Array(size), edges: new Int32Array(size) };
  const numberOf = new Int32Array(graph.size).fill(-1);
  const stack = new Int32Array(size);
  for (let top = 1, count = 0; top > 0; count++) {
    const i = stack[--top];
    const v = queue[i];
    tree.parents[count] = numberOf[parentOf[v]];
    tree.vertices[count] = v;
    tree.edges[count] = edgeTo[v];
    numberOf[v] = count;
    for (let child = childStart[i + 1] - 1; child >= childStart[i]; child--) stack[top++] = child;
  }
  return tree;
}

/** Dijkstra's algorithm. The result tells whether a shortest path from the root enters an edge at a given end. */
function onShortestPaths(
  { size, edges }: Graph,
  { firstEnd, nextEnd }: Incidence,
  root: Vertex,
  unmeasured: number,
): (end: number) => boolean {
  const { ends } = edges;
  const distances = new Float64Array(size).fill(Number.POSITIVE_INFINITY);
  const through = (end: number): number =>
    distances[ends[end]] + Math.max(0, edges.lengthOf(end >> 1) ?? unmeasured);
  const settled = new Uint8Array(size);
  const queue = new FlatQueue<Vertex>();
  distances[root] = 0;
  for (let u: Vertex | undefined = root; u !== undefined; u = queue.pop()) {
    if (settled[u]) continue;
    settled[u] = 1;
    for (let end = firstEnd[u]; end !== -1; end = nextEnd[end]) {
      const v = ends[end ^ 1];
      if (through(end) >= distances[v]) continue;
      distances[v] = through(end);
      queue.push(v, distances[v]);
    }
  }
  // Sums that differ only by rounding are a tie, which the file's order breaks.
  return (end) => through(end) <= distances[ends[end ^ 1]] * (1 + 1e-12);
}

/** For each vertex, a linked list of the ends of edges that meet it, closed by -1. */
interface Incidence {
  readonly firstEnd: Int32Array;
  readonly nextEnd: Int32Array;
}

function incidence({ size, edges }: Graph): Incidence {
  const firstEnd = new Int32Array(size).fill(-1);
  const nextEnd = new Int32Array(2 * edges.count);
  for (let end = nextEnd.length - 1; end >= 0; end--) {
    nextEnd[end] = firstEnd[edges.ends[end]];
    firstEnd[edges.ends[end]] = end;
  }
  return { firstEnd, nextEnd };
}

function noteUnusedEdges(
  { edges }: Graph,
  parentOf: Int32Array,
  edgeTo: Int32Array,
  kind: string,
  notes: string[],
): void {
  let repeats = 0;
  let others = 0;
  for (let edge = 0; edge < edges.count; edge++) {
    const from = edges.ends[2 * edge];
    const to = edges.ends[2 * edge + 1];
    if (parentOf[from] === -1 || edgeTo[from] === edge || edgeTo[to] === edge) continue;
    if (from === to || parentOf[from] === to || parentOf[to] === from) repeats++;
    else others++;
  }
  if (others > 0) {
    notes.push(`The graph has cycles, so its ${kind} is used, which leaves out ${counted(others, 'edge')}.`);
  }
  if (repeats > 0)
    notes.push(`Left out ${counted(repeats, 'loop or repeated edge', 'loops or repeated edges')}.`);
}
