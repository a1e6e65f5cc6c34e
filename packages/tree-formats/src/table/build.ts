import type { Graph } from '../graph.ts';
import { quoted } from '../messages.ts';
import { lengthOn } from '../numbers.ts';
import type { Reading } from '../reading.ts';
import { type Columns, lengthKey } from './columns.ts';
import { EdgeTable, noParent } from './edge-table.ts';
import { ParentTable } from './parent-table.ts';
import { PathTable } from './path-table.ts';

/** Builds a graph from rows, whatever format they came in. A cell without a value is undefined. */
interface Builder {
  add(line: number, first: string | undefined, second: string | undefined, length: number | undefined): void;
  /** Makes one vertex of two. */
  equate?(first: string, second: string, line: number): void;
  finish(reading: Reading): Graph;
}

export interface Entry {
  readonly line: number;
  readonly cells: readonly (string | undefined)[];
  readonly comment?: string;
}

/** Therion lists under this comment the pairs of names that are one station. */
export function isEquation({ comment }: Entry): boolean {
  return comment === '# Equated stations';
}

/** `empty` is the text that is no value. JSON has none, as it has null. */
export function buildGraph(rows: Iterable<Entry>, columns: Columns, reading: Reading, empty?: ''): Graph {
  const { kind, first, second = -1, length } = columns;
  const builder: Builder =
    kind === 'edges' ? new EdgeTable(columns) : kind === 'parents' ? new ParentTable() : new PathTable();
  for (const row of rows) {
    const { line, cells } = row;
    const from = cells[first] === empty ? undefined : cells[first];
    const to = cells[second] === empty ? undefined : cells[second];
    const measure = reading.measured && length !== undefined ? lengthText(cells[length], reading) : undefined;
    if (builder.equate && from && to && isEquation(row)) builder.equate(from, to, line);
    else builder.add(line, from, to, lengthOn(line, measure, reading));
  }
  return builder.finish(reading);
}

/** If a single row lacks an end, or has -1 there, that column holds parents and the row names the root. */
export function withRootRow(columns: Columns, rows: Iterable<Entry>): Columns {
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
  // The column holds no length of its own, so the keys take its place among the titles.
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
