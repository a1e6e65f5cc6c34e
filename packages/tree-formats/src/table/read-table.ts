import { InputError } from '@treemax/core';
import type { Graph } from '../graph.ts';
import { type Reading, takeColumns } from '../reading.ts';
import { withRootRow } from './build.ts';
import { chosenColumns, columnsOf, explainColumns, isByNumber, noSuchColumns } from './columns.ts';
import { fitOfColumns } from './fit.ts';
import { checkHeader, findHeader, type Header, withIndexTitle } from './header.ts';
import { findMatrix, hasSameNames, matrixGraph } from './matrix.ts';
import { readBody } from './read-body.ts';
import { noteShape, readGuessed } from './read-guessed.ts';
import { below, type Row, type Table } from './rows.ts';
import { findTop, type Top } from './top.ts';

/** Reads any table. `--columns` decides the layout if it is given, then known titles, and otherwise a guess. */
export function readTable(table: Table, reading: Reading): Graph {
  const { sample, delimiter } = table;
  if (sample.length === 0) throw new InputError('The file holds only comments and empty rows.');
  const header = findHeader(sample, delimiter !== ' ');
  const wanted = takeColumns(reading);
  if (wanted !== undefined) return readChosen(table, header, wanted, reading);

  const matrix = findMatrix(table);
  if (matrix !== undefined && (header === undefined || hasSameNames(matrix))) {
    noteShape('an adjacency matrix', 'as the table is a square of numbers', reading);
    return matrixGraph(matrix, reading);
  }
  if (header === undefined) return readGuessed(findTop(table, [0, 1], reading.root), reading);
  if (isRowNumber(header, sample)) return readGuessed(topAt(table, header), reading);
  return readTitled(table, header, reading);
}

/** Whether an `id` column merely numbers the rows: it holds no paths, and other columns may hold the edges. */
function isRowNumber({ columns, cells, line }: Header, sample: readonly Row[]): boolean {
  const isPath = (row: Row): boolean => row.line > line && /[./\\]/.test(row.cells[columns.first] ?? '');
  return (
    columns.kind === 'paths' &&
    cells.length > 2 &&
    line < sample[sample.length - 1].line &&
    !sample.some(isPath)
  );
}

function topAt(table: Table, header: Row): Top & { titles: Row } {
  const position = table.sample.findIndex(({ cells }) => cells === header.cells);
  const body = below(table, position + 1);
  const titles = withIndexTitle(header, body.sample, table.delimiter !== ',');
  return { skipped: table.sample.slice(0, position), titles, body };
}

function readTitled(table: Table, header: Header, reading: Reading): Graph {
  const top = topAt(table, header);
  const shifted = top.titles !== header && columnsOf(top.titles.cells);
  const isSound =
    shifted &&
    (shifted.kind !== 'edges' ||
      fitOfColumns(top.body, shifted.first, shifted.second ?? 0).parts === 1 ||
      top.body.sample[0].quoted);
  const [titles, columns] = isSound ? [top.titles, shifted] : [header, header.columns];
  checkHeader(titles, columns);
  const what = explainColumns(columns, titles.cells, `by the titles on line ${header.line}`, reading);
  if (isSound)
    reading.notes.push(`Took the first column, which has no title, for row numbers, and read ${what}.`);
  return readBody({ ...top, titles }, columns, reading);
}

function readChosen(
  table: Table,
  header: Header | undefined,
  wanted: readonly string[],
  reading: Reading,
): Graph {
  const titles = isByNumber(wanted) ? header : table.sample.find(({ cells }) => chosenColumns(wanted, cells));
  const ends = wanted.slice(0, 2).map((number) => Number(number) - 1);
  const top = titles ? topAt(table, titles) : findTop(table, ends, reading.root);
  const cells = top.titles?.cells ?? [];
  const columns = titles || isByNumber(wanted) ? chosenColumns(wanted, cells) : undefined;
  const width = Math.max(cells.length, ...top.body.sample.map((row) => row.cells.length));
  if (columns === undefined || wanted.some((name) => !cells.includes(name) && Number(name) > width)) {
    throw noSuchColumns(wanted, (header ?? top.titles ?? top.body.sample[0]).cells);
  }
  explainColumns(columns, cells, 'as --columns says', reading);
  const skipped = titles || !top.titles ? top.skipped : [...top.skipped, top.titles];
  return readBody({ ...top, skipped }, withRootRow(columns, top.body), reading);
}
