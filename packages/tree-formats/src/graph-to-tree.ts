import { InputError, limits, treeFromParents } from '@treemax/core';
import { counted, grouped } from '@treemax/core/internal';
import { type Graph, usableName } from './graph.ts';
import { maxNames } from './limits.ts';
import type { NamedTree, Reading } from './reading.ts';
import { chooseRoot } from './root.ts';
import { type SpanningTree, spanningTree } from './spanning-tree.ts';

/** Applies the rules for roots, cycles and lengths, which are the same for every format. */
export function graphToTree(graph: Graph, reading: Reading): NamedTree {
  const { root, unit, notes } = reading;
  const spanning = spanningTree(graph, chooseRoot(graph, reading), notes, unit);
  const steps = unit === undefined ? undefined : stepCounts(graph, spanning, unit, reading);
  const tree = treeFromParents(steps === undefined ? spanning.parents : subdivide(spanning.parents, steps));

  // A new root renumbers the tree. In that case a file without names keeps its old numbers as names.
  if (graph.nameOf === undefined && root === undefined) return { tree };
  if (tree.size > maxNames) {
    notes.push(
      `The vertices are numbered instead of named, because names are kept for at most ${grouped(maxNames)} of them.`,
    );
    return { tree };
  }
  const names: string[] = [];
  spanning.vertices.forEach((v, i) => {
    const name = usableName(graph, v);
    for (let above = (steps?.[i] ?? 1) - 1; above > 0; above--) names.push(`${name}~${above}`);
    names.push(name);
  });
  return { tree, names };
}

/** For each vertex, the number of edges into which `--unit` divides the edge above it. The root counts 1. */
function stepCounts(graph: Graph, { edges }: SpanningTree, unit: number, reading: Reading): Int32Array {
  const { notes } = reading;
  const steps = new Int32Array(edges.length).fill(1);
  let size = 1;
  let unmeasured = 0;
  let total = 0;
  for (let v = 1; v < edges.length; v++) {
    const length = graph.edges.lengthOf(edges[v]);
    if (length === undefined) unmeasured++;
    const count = Math.max(1, Math.round((length ?? 0) / unit));
    total += Math.max(0, length ?? 0);
    steps[v] = count;
    size += count;
  }
  if (size > limits.vertices) {
    const many = Number.isSafeInteger(size) ? grouped(size) : 'too many';
    throw new InputError(
      `--unit ${unit} would make ${many} vertices, and a tree may have ${grouped(limits.vertices)}. Choose a larger unit.`,
    );
  }
  if (unmeasured > 0) {
    notes.push(
      `The file gives no length for ${grouped(unmeasured)} of ${counted(edges.length - 1, 'edge')}; each of those costs 1.${reading.layout && !reading.lengthSource ? ' --columns can name a column of lengths.' : ''}`,
    );
  }
  if (total > 0) noteDistortion(total, (size - 1 - unmeasured) * unit, unit, notes);
  reading.lengthSource =
    unmeasured === edges.length - 1 ? undefined : (reading.lengthSource ?? "the file's edges");
  return steps;
}

/** Rounding may change the total length by this fraction without a note. */
const toleratedDistortion = 0.03;

function noteDistortion(total: number, rounded: number, unit: number, notes: string[]): void {
  const change = rounded / total - 1;
  if (Math.abs(change) <= toleratedDistortion) return;
  const shown = (value: number): string => value.toLocaleString('en-US', { maximumSignificantDigits: 4 });
  notes.push(
    `--unit ${unit} rounds a total length of ${shown(total)} to ${shown(rounded)}, which is ${shown(Math.round(100 * Math.abs(change)))}% ${change > 0 ? 'more' : 'less'}. A smaller unit distorts less.`,
  );
}

function subdivide(parents: Int32Array, steps: Int32Array): Int32Array {
  const result = new Int32Array(steps.reduce((sum, count) => sum + count));
  const renumbered = new Int32Array(parents.length);
  result[0] = -1;
  for (let v = 1, next = 1; v < parents.length; v++) {
    let above = renumbered[parents[v]];
    for (let step = 0; step < steps[v]; step++) {
      result[next] = above;
      above = next++;
    }
    renumbered[v] = above;
  }
  return result;
}
