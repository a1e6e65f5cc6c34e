import { InputError, type Vertex } from '@treemax/core';
import { grouped } from '@treemax/core/internal';
import { type Graph, usableName } from './graph.ts';
import { quoted } from './messages.ts';
import { partsOf } from './parts.ts';
import type { Reading } from './reading.ts';

/** Chooses the root, and records the reason in `reading`. */
export function chooseRoot(graph: Graph, reading: Reading): Vertex {
  if (graph.size === 0) throw new InputError('The file holds no vertices.');
  if (reading.root === undefined) return graph.root ?? defaultRoot(graph, reading);
  reading.rootReason ??= 'as --root says';
  return vertexNamed(graph, reading.root);
}

/** The root of a file that marks none: the only vertex without a parent, or else the first vertex. */
function defaultRoot(graph: Graph, reading: Reading): Vertex {
  const { partOf, sizes, largest } = partsOf(graph);
  const source = onlyTop(graph, 0, () => true);
  const isStranded =
    10 * sizes[partOf[source ?? 0]] < graph.size && sizes[largest] > sizes[partOf[source ?? 0]];
  if (isStranded) {
    const root = onlyTop(graph, 0, (v) => partOf[v] === largest) ?? largest;
    reading.rootReason = 'in the largest part, as the first vertex reaches under a tenth of the file';
    reading.notes.push(
      `Started at ${quoted(usableName(graph, root))}, in the largest part, because ${quoted(usableName(graph, source ?? 0))} reaches under a tenth of the vertices.`,
    );
    return root;
  }
  const isTop = source !== undefined && !(graph.undirected && source === 0);
  reading.rootReason = isTop ? 'the only vertex without a parent' : 'the first vertex in the file';
  const sink = source === undefined && !graph.undirected ? onlyTop(graph, 1, () => true) : undefined;
  if (sink !== undefined && sink !== 0) {
    reading.notes.push(
      `The root is the first vertex, ${quoted(usableName(graph, 0))}. If the edges lead from child to parent, give --root ${quoted(usableName(graph, sink))}.`,
    );
  }
  return source ?? 0;
}

/** The only vertex without a parent, provided that no vertex has two. `end` says which end of an edge is the parent. */
function onlyTop({ size, edges }: Graph, end: 0 | 1, counts: (v: Vertex) => boolean): Vertex | undefined {
  const parents = new Int32Array(size).map((_, v) => (counts(v) ? -1 : v));
  for (let edge = 0; edge < edges.count; edge++) {
    const parent = edges.ends[2 * edge + end];
    const child = edges.ends[2 * edge + 1 - end];
    if (parent === child || !counts(child)) continue;
    if (parents[child] !== -1 && parents[child] !== parent) return undefined;
    parents[child] = parent;
  }
  const top = parents.indexOf(-1);
  return top !== -1 && top === parents.lastIndexOf(-1) ? top : undefined;
}

function vertexNamed(graph: Graph, name: string): Vertex {
  const known = graph.find?.(name);
  if (known !== undefined) return known;
  for (const nameOf of [(v: Vertex): string => usableName(graph, v), graph.aliasOf]) {
    let found = 0;
    let count = 0;
    for (let v = 0; v < graph.size; v++) {
      if (nameOf?.(v) !== name) continue;
      found = v;
      count++;
    }
    if (count === 1) return found;
    if (count > 1)
      throw new InputError(`${grouped(count)} vertices are named ${quoted(name)}, so --root is ambiguous.`);
  }
  const examples = [...new Set([0, graph.size - 1])].map((v) => quoted(usableName(graph, v))).join(' or ');
  throw new InputError(`No vertex is named ${quoted(name)}. Give --root a name such as ${examples}.`);
}
