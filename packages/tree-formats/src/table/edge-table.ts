import { counted } from '@treemax/core/internal';
import { type Graph, NamedGraph } from '../graph.ts';
import { errorOnLine, quoted } from '../messages.ts';
import { withoutZeroDecimals } from '../numbers.ts';
import type { Reading } from '../reading.ts';
import type { Columns } from './columns.ts';
import { type Equation, mergeEquated } from './equate.ts';

export const noParent: RegExp = /^(|-1|-|NA|N\/A|NaN|nan|None|null|NULL)$/;

/** A row for each edge, but for the rows that name a root, a splay shot, or two names of one station. */
export class EdgeTable {
  readonly #graph = new NamedGraph();
  readonly #columns: Columns;
  readonly #equations: Equation[] = [];
  #splays = 0;

  constructor(columns: Columns) {
    this.#columns = columns;
  }

  add(line: number, from: string | undefined, to: string | undefined, length?: number): void {
    const graph = this.#graph;
    const { parent: side, splay, padded } = this.#columns;
    if (from === '-' && to === '-') {
      throw errorOnLine(line, 'this row has dashes in place of an edge. If it gives units, remove it.');
    }
    const parent = side === 'second' ? to : from;
    const child = side === 'second' ? from : to;
    if (side !== undefined && child !== undefined && noParent.test(parent ?? '')) {
      const root = graph.vertex(child);
      graph.root ??= root;
    } else if (
      splay !== undefined &&
      (from ?? to) !== undefined &&
      [from, to].some((end) => splay.test(end ?? ''))
    ) {
      this.#splays++;
    } else if (parent === undefined || child === undefined) {
      const end = from ?? to;
      const found = end === undefined ? 'none' : `only ${quoted(end)}`;
      throw errorOnLine(line, `an edge needs two ends, and this one has ${found}.`);
    } else if (padded) {
      graph.edges.add(
        graph.vertex(withoutZeroDecimals(parent)),
        graph.vertex(withoutZeroDecimals(child)),
        length,
      );
    } else {
      const mayBePadded = side !== undefined && /^\d+$/.test(child) && graph.find(parent) === undefined;
      graph.edges.add(
        graph.vertex(mayBePadded ? withoutZeroDecimals(parent) : parent),
        graph.vertex(child),
        length,
      );
    }
  }

  equate(first: string, second: string, line: number): void {
    this.#equations.push({ names: [first, second], line, position: this.#graph.edges.count });
  }

  finish({ notes }: Reading): Graph {
    if (this.#splays > 0) {
      notes.push(`Left out ${counted(this.#splays, 'splay shot')}: rows with no station at one end.`);
    }
    if (this.#equations.length === 0) return this.#graph;
    notes.push(`Merged ${counted(this.#equations.length, 'pair')} of equated stations.`);
    return mergeEquated(this.#graph, this.#equations);
  }
}
