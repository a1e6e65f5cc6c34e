import { sampleSize } from '../lines.ts';
import { isNumber } from '../numbers.ts';

export interface Row {
  readonly line: number;
  readonly cells: readonly string[];
  /** The first cell is in quotes. */
  readonly quoted?: boolean;
  /** The nearest comment above. */
  readonly comment?: string;
}

/** The values of one row in the columns that matter, as `Columns` describes them. */
export interface Fields {
  readonly line: number;
  readonly first?: string;
  readonly second?: string;
  readonly length?: number;
  /** The row gives two names of one station, and no edge. */
  readonly isEquation?: boolean;
}

/** The rows of a table that are neither blank nor comments. They can be iterated more than once. */
export interface Table extends Iterable<Row> {
  /** A space stands for any white space. */
  readonly delimiter: string;
  /** The first rows. */
  readonly sample: readonly Row[];
  /** The last line has no line end, so it may be cut short. */
  readonly unfinished: boolean;
}

export function tableOf(rows: () => Iterator<Row>, delimiter: string, unfinished = false): Table {
  const table = { delimiter, unfinished, sample: [] as Row[], [Symbol.iterator]: rows };
  for (const row of table) if (table.sample.push(row) === sampleSize) break;
  return table;
}

/** The table without its first `count` rows. */
export function below(table: Table, count: number): Table {
  if (count === 0) return table;
  const rows = (): Iterator<Row> => {
    const iterator = table[Symbol.iterator]();
    for (let i = 0; i < count; i++) iterator.next();
    return iterator;
  };
  return tableOf(rows, table.delimiter, table.unfinished);
}

/** Spreadsheets pad rows with empty cells, which do not count. */
export function widthOf({ cells }: Row): number {
  let width = cells.length;
  while (width > 0 && cells[width - 1] === '') width--;
  return width;
}

export function isWhole(cell: string): boolean {
  return /^\d+$/.test(cell);
}

/** Whether the cell is a number, with a decimal point or a decimal comma. */
export function isDecimal(cell: string): boolean {
  return isNumber(cell.replace(',', '.'));
}

/** The first column numbers the rows, from 0 or from 1. */
export function isNumbered(rows: readonly Row[]): boolean {
  return [0, 1].some((first) => rows.every(({ cells }, i) => cells[0] === String(first + i)));
}
