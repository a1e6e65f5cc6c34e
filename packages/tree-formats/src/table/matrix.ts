import { InputError } from '@treemax/core';
import { Edges, type Graph } from '../graph.ts';
import { sampleSize } from '../lines.ts';
import { errorOnLine, quoted } from '../messages.ts';
import { isMissing, lengthOn } from '../numbers.ts';
import { partsOf } from '../parts.ts';
import type { Reading } from '../reading.ts';
import { noteSkipped } from './header.ts';
import { below, isDecimal, isNumbered, type Row, type Table, widthOf } from './rows.ts';

/** A square of entries, perhaps with names above it, beside it, or both. */
export interface Matrix {
  readonly skipped: readonly Row[];
  readonly rows: readonly Row[];
  /** The column at which the entries start. */
  readonly left: number;
  readonly above?: readonly string[];
  readonly beside?: readonly string[];
}

const isEntry = (cell: string): boolean => isDecimal(cell) || isNoEdge(cell) || /^true$/i.test(cell);

function isNoEdge(cell = ''): boolean {
  return (
    cell === '0' ||
    Number(cell.replace(',', '.')) === 0 ||
    isMissing(cell) ||
    /^(\.|false|inf(inity)?)$/i.test(cell)
  );
}

/** Every way to read the table as a square of numbers, with or without a row and a column of names. */
function squaresIn(whole: Table): Matrix[] {
  const start = whole.sample.findIndex((row) => widthOf(row) > 1);
  const skipped = whole.sample.slice(0, Math.max(0, start));
  const table = below(whole, skipped.length);
  const padded = Math.max(...table.sample.map(({ cells }) => cells.length));
  if (table.sample.length === sampleSize && padded < sampleSize - 1) return [];
  const all: Row[] = [];
  for (const row of table) if (all.push(row) > padded + 1) return [];
  return [1, 0].flatMap((top) => [1, 0].flatMap((left) => squareAt(all, top, left, skipped) ?? []));
}

/** The square below `top` rows and to the right of `left` columns of names, if there is one. */
function squareAt(
  all: readonly Row[],
  top: number,
  left: number,
  skipped: readonly Row[],
): Matrix | undefined {
  const rows = all.slice(top);
  const size = rows.length;
  const isFull = (row: Row): boolean =>
    row.cells.length >= left + size && widthOf(row) <= left + size && row.cells.slice(left).every(isEntry);
  if (size < 2 || !rows.every(isFull)) return undefined;
  const titles = all[0].cells.slice(0, widthOf(all[0]));
  const hasCorner = left === 1 && titles.length === size + 1 && !isDecimal(titles[0]);
  const above = top === 1 ? titles.slice(hasCorner ? 1 : 0) : undefined;
  const beside = left === 1 ? rows.map(({ cells }) => cells[0]) : undefined;
  const areNames = (names?: readonly string[]): boolean =>
    names === undefined || (names.length === size && new Set(names).size === size && !names.includes(''));
  return areNames(above) && areNames(beside) ? { skipped, rows, left, above, beside } : undefined;
}

export function hasSameNames({ above, beside }: Matrix): boolean {
  return above !== undefined && beside !== undefined && above.toSorted().join() === beside.toSorted().join();
}

/**
 * Finds a square that is clearly an adjacency matrix, and not another table, such as a grid, that happens to be square.
 */
export function findMatrix(table: Table): Matrix | undefined {
  return squaresIn(table).find(
    (matrix) => (hasSameNames(matrix) && !isNumbered(matrix.rows)) || isGraphLike(matrix),
  );
}

/** The diagonal is empty, and the entries are either symmetric, or all one-way edges that connect every row. */
function isGraphLike({ rows, left, above, beside }: Matrix): boolean {
  const entry = (i: number, j: number): string => rows[i].cells[left + j];
  const edges = new Edges();
  let isSymmetric = true;
  let isOneWay = true;
  for (let i = 0; i < rows.length; i++) {
    if (!isNoEdge(entry(i, i))) return false;
    for (let j = 0; j < i; j++) {
      const [forth, back] = [!isNoEdge(entry(i, j)), !isNoEdge(entry(j, i))];
      if (!forth && !back) continue;
      edges.add(i, j);
      isSymmetric &&= entry(i, j) === entry(j, i) || Number(entry(i, j)) === Number(entry(j, i));
      isOneWay &&= forth !== back;
    }
  }
  if (isSymmetric) return edges.count > 0 && (rows.length > 2 || Boolean(above && beside));
  // Three rows of three numbers are more often edges with lengths.
  const isBinary = rows.every(({ cells }) => cells.slice(left).every((cell) => cell === '0' || cell === '1'));
  const isLarge = rows.length > 3 || (rows.length === 3 && (isBinary || Boolean(above && beside)));
  return isOneWay && isLarge && partsOf({ size: rows.length, edges }).count === 1;
}

/** For `--format matrix`, which accepts any square of numbers. */
export function requireMatrix(table: Table): Matrix {
  const matrix = findMatrix(table) ?? squaresIn(table)[0];
  if (matrix !== undefined) return matrix;
  throw new InputError(
    'An adjacency matrix has as many rows of numbers as columns, perhaps with names above and beside them. This table does not.',
  );
}

/** Each entry other than 0 is an edge from its row to its column, and gives the length of that edge. */
export function matrixGraph(matrix: Matrix, reading: Reading): Graph {
  const { rows, left, above, beside } = matrix;
  noteSkipped(matrix.skipped, reading);
  // R and pandas number the rows of a matrix that has names only above, and R makes up V1 or X1 for columns.
  const isNamedAbove =
    above !== undefined && isNumbered(rows) && !hasSameNames(matrix) && !/^[VX]\d/.test(above[0]);
  const names = isNamedAbove ? above : (beside ?? above);
  const order = hasSameNames(matrix) ? beside : undefined;
  const columns = rows.map((_, v) => left + (above && order ? above.indexOf(order[v]) : v));
  const edges = new Edges();
  rows.forEach(({ line, cells }, from) => {
    columns.forEach((column, to) => {
      const entry = cells[column];
      if (isNoEdge(entry) || from === to || (to < from && entry === rows[to].cells[columns[from]])) return;
      if (entry[0] === '-') {
        throw errorOnLine(line, `the entry ${quoted(entry)} is negative. Write 0 where there is no edge.`);
      }
      edges.add(from, to, isDecimal(entry) ? lengthOn(line, entry, reading) : undefined);
    });
  });
  reading.lengthSource = 'the entries';
  return { size: rows.length, edges, undirected: true, nameOf: (v) => names?.[v] ?? String(v) };
}
