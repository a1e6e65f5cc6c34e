import { counted } from '@treemax/core/internal';
import { type Graph, NamedGraph } from '../graph.ts';
import { errorOnLine, quoted } from '../messages.ts';
import { withoutZeroDecimals } from '../numbers.ts';
import type { Reading } from '../reading.ts';
import type { Columns } from './columns.ts';
import { type Equation, mergeEquated } from './equate.ts';
import type { Fields } from './rows.ts';

export const noParent: RegExp = /^(|-1|-|NA|N\/A|NaN|nan|None|null|NULL)$/;

/** Each row is an edge, except for rows that name the root, a splay shot, or two names of one station. */
export function graphOfEdges(rows: Iterable<Fields>, columns: Columns, { notes }: Reading): Graph {
  const { parent: side, splay, padded } = columns;
  const graph = new NamedGraph();
  const equations: Equation[] = [];
  let splays = 0;
  for (const { line, first, second, length, isEquation } of rows) {
    const parent = side === 'second' ? second : first;
    const child = side === 'second' ? first : second;
    const end = first ?? second;
    if (isEquation && first && second) {
      equations.push({ names: [first, second], line, position: graph.edges.count });
    } else if (first === '-' && second === '-') {
      throw errorOnLine(line, 'this row has dashes in place of an edge. If it gives units, remove it.');
    } else if (side !== undefined && child !== undefined && noParent.test(parent ?? '')) {
      const root = graph.vertex(child);
      graph.root ??= root;
    } else if (end !== undefined && (splay?.test(first ?? '') || splay?.test(second ?? ''))) {
      splays++;
    } else if (parent === undefined || child === undefined) {
      const found = end === undefined ? 'none' : `only ${quoted(end)}`;
      throw errorOnLine(line, `an edge needs two ends, and this one has ${found}.`);
    } else {
      const mayBePadded = side !== undefined && /^\d+$/.test(child) && graph.find(parent) === undefined;
      const from = graph.vertex(padded || mayBePadded ? withoutZeroDecimals(parent) : parent);
      graph.edges.add(from, graph.vertex(padded ? withoutZeroDecimals(child) : child), length);
    }
  }
  if (splays > 0) notes.push(`Left out ${counted(splays, 'splay shot')}: rows with no station at one end.`);
  if (equations.length === 0) return graph;
  notes.push(`Merged ${counted(equations.length, 'pair')} of equated stations.`);
  return mergeEquated(graph, equations);
}
