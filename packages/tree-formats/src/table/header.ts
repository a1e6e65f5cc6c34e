import { counted } from '@treemax/core/internal';
import { errorOnLine, quoted } from '../messages.ts';
import { isNumber } from '../numbers.ts';
import type { Reading } from '../reading.ts';
import { type Columns, columnsOf, plainTitle } from './columns.ts';
import { isNumbered, isWhole, type Row } from './rows.ts';

export interface Header extends Row {
  readonly columns: Columns;
}

/**
 * Finds a row with known titles among a table's first rows, and prefers one that titles two columns. `usual` says that
 * the format normally has a header. Known titles on the first row then count even if vertices have the same names.
 */
export function findHeader(rows: readonly Row[], usual = false): Header | undefined {
  const headers = rows.flatMap((row) => {
    // Searching each row of a large matrix for titles would take longer than reading it.
    const columns = row === rows[0] || row.cells.length <= 1000 ? columnsOf(row.cells) : undefined;
    if (columns === undefined) return [];
    const trusted = usual && row === rows[0] && row.cells[columns.first] !== 'u';
    return trusted || !isAnEdge(row, columns, rows) ? [{ ...row, columns }] : [];
  });
  const paired = headers.find(({ columns }) => columns.kind !== 'paths');
  // Further down, a lone "id" or "name" may be a vertex. It is a title only if paths follow it.
  const overPaths = ({ line, columns }: Header): boolean =>
    line === rows[0].line ||
    rows.some((row) => row.line > line && /[./]\D/.test(row.cells[columns.first] ?? ''));
  return paired ?? headers.find(overPaths);
}

/** `u v` or `source target` is an edge, not a header, if one of the two is a vertex in another row. */
function isAnEdge({ cells }: Row, { kind, first, second = first }: Columns, rows: readonly Row[]): boolean {
  if (kind === 'parents') return false;
  if (kind === 'paths') {
    const isEnd = (cell: string): boolean => cell !== '' && cells.slice(0, 2).includes(cell);
    return rows.some((row) => row.cells !== cells && row.cells.slice(0, 2).some(isEnd));
  }
  const isTitle = (cell: string): boolean => cell === cells[first] || cell === cells[second];
  return rows.some((row) => isTitle(row.cells[first]) !== isTitle(row.cells[second]));
}

/** Refuses a header in which a title that we need occurs twice. */
export function checkHeader({ line, cells }: Row, columns: Columns): void {
  const titles = cells.map(plainTitle);
  for (const column of [columns.first, columns.second ?? columns.first]) {
    if (titles.lastIndexOf(titles[column]) !== column) {
      throw errorOnLine(
        line,
        `two columns are titled ${quoted(cells[column])}. Rename one, or give their numbers to --columns.`,
      );
    }
  }
}

/**
 * R's `write.table` omits the title of its column of row numbers, so this adds an empty one. The numbers must be quoted
 * unless `trustUnquoted` is set, because a decimal comma or an untitled length also makes the rows one cell wider.
 */
export function withIndexTitle(titles: Row, rows: readonly Row[], trustUnquoted: boolean): Row {
  const isWider = ({ cells }: Row): boolean => cells.length === titles.cells.length + 1 && isWhole(cells[0]);
  const indexed =
    rows.length > 0 &&
    rows.every(isWider) &&
    (rows.every((row) => row.quoted) || (trustUnquoted && isNumbered(rows)));
  return indexed ? { ...titles, cells: ['', ...titles.cells] } : titles;
}

/**
 * How many rows stand above the data of a table without known titles: single cells, or rows of words above
 * rows that all begin with two numbers.
 */
export function preambleLength(rows: readonly Row[]): number {
  const numeric = ({ cells }: Row): boolean => isNumber(cells[0]) && isNumber(cells[1] ?? '');
  const start = rows.findIndex(numeric);
  if (start > 0 && rows.slice(start).every((row) => numeric(row) || !row.cells[1])) {
    const ends = rows.flatMap(({ cells }) => cells.slice(0, 2));
    const occursOnce = (cell: string): boolean =>
      cell === '' || ends.indexOf(cell) === ends.lastIndexOf(cell);
    const isWords = ({ cells }: Row): boolean =>
      !cells[1] || (!isNumber(cells[0]) && !isNumber(cells[1]) && cells.slice(0, 2).every(occursOnce));
    if (rows.slice(0, start).every(isWords)) return start;
  }
  return Math.max(
    0,
    rows.findIndex(({ cells }) => cells[1]),
  );
}

export function noteSkipped(skipped: readonly Row[], reading: Pick<Reading, 'notes'>): void {
  if (skipped.length === 0) return;
  const { line, cells } = skipped[0];
  reading.notes.push(
    `Skipped ${counted(skipped.length, 'line')} above the data, from line ${line}: ${quoted(cells.join(' ').trim())}.`,
  );
}
