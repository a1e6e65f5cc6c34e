// Separates the data of a table without known titles from what is above it: a preamble, titles or a row of counts.
import { NameIndex } from '../name-index.ts';
import { isMissing } from '../numbers.ts';
import { fitOfColumns } from './fit.ts';
import { preambleLength, withIndexTitle } from './header.ts';
import { below, isDecimal, isWhole, type Row, type Table, widthOf } from './rows.ts';

export interface Top {
  readonly skipped: readonly Row[];
  readonly titles?: Row;
  /** A row with the numbers of vertices and edges. */
  readonly counts?: Row;
  readonly body: Table;
}

/** `ends` are the columns that hold the edges, as far as is known. A row that names the `root` is data. */
export function findTop(table: Table, ends: readonly number[], root?: string): Top {
  const skipped = table.sample.slice(0, preambleLength(table.sample));
  const rest = below(table, skipped.length);
  const last = skipped.at(-1);
  const titled = (titles: Row, body: Table): Row => withIndexTitle(titles, body.sample, areSerial(titles));
  if (last !== undefined && widthOf(last) > 1) {
    const titles = titled(last, rest);
    if (widthOf(titles) === widthOf(rest.sample[0]))
      return { skipped: skipped.slice(0, -1), titles, body: rest };
  }
  const [first] = rest.sample;
  const body = below(rest, 1);
  if (body.sample.length === 0) return { skipped, body: rest };
  if (areCounts(first, body, root)) return { skipped, counts: first, body };
  const titles = titled(first, body);
  if (!isHeading(titles, body, ends, root)) return { skipped, body: rest };
  const headsColumns = body.sample.some(({ cells }) => cells.length === titles.cells.length);
  return headsColumns ? { skipped, titles, body } : { skipped: [...skipped, first], body };
}

/** Whether the titles only number the columns, as 0,1,2 from pandas or V1,V2 from R. */
export function areSerial({ cells }: Row): boolean {
  const titles = cells[0] === '' ? cells.slice(1) : cells;
  const [, prefix = ''] = /^(V|X|Var|Col(?:umn)? ?)1$/.exec(titles[0]) ?? [];
  return titles.every((title, i) => title === (prefix ? `${prefix}${i + 1}` : String(i)));
}

const isWord = (cell = ''): boolean => !isMissing(cell) && !isDecimal(cell) && cell[0] !== '{';

/** Whether a row holds titles and not data, as far as the rows below it show. */
function isHeading(row: Row, body: Table, ends: readonly number[], root?: string): boolean {
  const { cells } = row;
  if (widthOf(row) < 2) return false;
  if (cells[0] === '' && widthOf(row) > 2) return true;
  const overNumbers = (cell: string, column: number): boolean =>
    column > 1 &&
    !ends.includes(column) &&
    isWord(cell) &&
    body.sample.every((other) => other.cells.length === cells.length && isDecimal(other.cells[column]));
  if (cells.some(overNumbers)) return true;

  const names = ends.map((column) => cells[column]);
  if (root !== undefined && names.includes(root) && !areSerial(row)) return false;
  if (cells[0] === '0' && areSerial(row)) return areNumberedTitles(row, body, root);
  if (!isWord(names[0])) return false;
  // Space-separated files rarely have titles. So in a short file, or if the row looks like the next, it is an edge.
  const isLikeData = body.sample[0].cells[ends[0]]?.replace(/\d+/, '0') === names[0].replace(/\d+/, '0');
  if (body.delimiter === ' ' && (body.sample.length < 4 || isLikeData)) return false;
  const words = cells.filter((cell, column) => (column < 3 && isWord(cell)) || ends.includes(column));
  for (const other of body) if (other.cells.some((cell) => cell !== '' && words.includes(cell))) return false;
  return true;
}

/**
 * Whether a first row `0,1` is the header of pandas. It is, if that edge occurs again or shares no vertex with another.
 */
function areNumberedTitles({ cells }: Row, body: Table, root?: string): boolean {
  if (body.sample.some((other) => other.cells.length !== cells.length)) return false;
  if (cells.length > 3) return true;
  let meets = body.delimiter === ' ' && !isWord(body.sample[0].cells[0]);
  for (const {
    cells: [from, to],
  } of body) {
    if (from === '0' && to === '1') return body.delimiter !== ' ' || cells.length > 2;
    meets ||= [from, to].some((cell) => cell === '0' || cell === '1');
  }
  return !meets && root !== '0' && root !== '1';
}

/** Whether the row is `n m`, or a sparse matrix's `n n m`, above exactly m rows that name at most n vertices. */
function areCounts(row: Row, body: Table, root?: string): boolean {
  const cells = row.cells.slice(0, widthOf(row));
  if (!cells.every(isWhole) || !(cells.length === 2 || (cells.length === 3 && cells[0] === cells[1])))
    return false;
  const [vertices, edges] = [Number(cells[0]), Number(cells.at(-1))];
  if (edges < Math.max(2, body.sample.length) || vertices < 2) return false;
  const names = new NameIndex();
  let rows = 0;
  for (const other of body) {
    if (++rows > edges) return false;
    for (const name of other.cells.slice(0, 2)) names.add(name);
  }
  if (rows < edges || names.names.length > vertices) return false;
  if (cells.length === 3 || widthOf(body.sample[0]) > 2) return true;
  // The row could also be the only edge at vertex n. Treat it as an edge if n is the root, or the next row starts at m.
  const goesOn = root === cells[0] || body.sample[0].cells[0] === cells[1];
  if (names.find(cells[0]) === undefined && goesOn) return false;
  if (fitOfColumns([row, ...body], 0, 1).parts < fitOfColumns(body, 0, 1).parts) return false;
  return (
    names.names.length === vertices ||
    (edges >= vertices - 1 && names.names.every((name) => Number(name) <= vertices))
  );
}
