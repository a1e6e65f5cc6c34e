import type { Graph } from '../graph.ts';
import { quoted } from '../messages.ts';
import { lengthOn } from '../numbers.ts';
import type { Reading } from '../reading.ts';
import { type Columns, lengthKey } from './columns.ts';
import { graphOfEdges, noParent } from './edge-table.ts';
import { graphOfParents } from './parent-table.ts';
import { graphOfPaths } from './path-table.ts';
import type { Fields } from './rows.ts';

/** A row of a table or a record of JSON. A cell that the record lacks is undefined. */
export interface SparseRow {
  readonly line: number;
  readonly cells: readonly (string | undefined)[];
  readonly comment?: string;
}

/** Therion's export lists pairs of names for the same station below this comment. */
export function isEquation({ comment }: SparseRow): boolean {
  return comment === '# Equated stations';
}

/** Builds a graph from rows of any format. Tables pass `empty`, since there an empty cell is a missing value. */
export function buildGraph(rows: Iterable<SparseRow>, columns: Columns, reading: Reading, empty?: ''): Graph {
  const { kind, first, second = -1, length } = columns;
  function* fields(): Generator<Fields> {
    for (const row of rows) {
      const { line, cells } = row;
      const from = cells[first] === empty ? undefined : cells[first];
      const to = cells[second] === empty ? undefined : cells[second];
      const text = reading.measured && length !== undefined ? lengthText(cells[length], reading) : undefined;
      if (kind === 'edges' && from && to && isEquation(row))
        yield { line, first: from, second: to, isEquation: true };
      else yield { line, first: from, second: to, length: lengthOn(line, text, reading) };
    }
  }
  if (kind === 'edges') return graphOfEdges(fields(), columns, reading);
  return kind === 'parents' ? graphOfParents(fields(), reading) : graphOfPaths(fields(), reading);
}

/** If exactly one row has an empty end, or one such as -1, then that column holds parents and that row is the root. */
export function withRootRow(columns: Columns, rows: Iterable<SparseRow>): Columns {
  if (columns.kind !== 'edges' || columns.parent !== undefined) return columns;
  const { first, second = first } = columns;
  const isGap = (cell = ''): boolean => cell !== '-' && noParent.test(cell);
  const sides: Columns['parent'][] = [];
  for (const { cells } of rows) {
    if (isGap(cells[first])) sides.push('first');
    if (isGap(cells[second])) sides.push('second');
    if (sides.length > 1) return columns;
  }
  return { ...columns, parent: sides[0] };
}

/** networkx writes an edge's attributes as a Python dictionary: `{'weight': np.float64(2.5)}`. */
function lengthText(cell: string | undefined, reading: Reading): string | undefined {
  if (cell?.[0] !== '{') return cell?.trim();
  const entries = [...cell.matchAll(/['"](\w+)['"]\s*:\s*(?:[\w.]+\()?['"]?([^,'")}]*)/g)];
  // This column holds dictionaries, so their keys replace the column titles as the candidates for the length.
  const { survey } = reading;
  if (survey?.option) {
    survey.used.clear();
    survey.option = survey.chosen = undefined;
  }
  const key = lengthKey(
    entries.map((entry) => entry[1]),
    reading,
  );
  if (survey && key !== undefined) reading.lengthSource = quoted(key);
  return entries.find((entry) => entry[1] === key)?.[2].trim();
}
