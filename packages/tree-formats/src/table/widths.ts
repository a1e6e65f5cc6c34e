// Checks the widths of rows. A wrong width usually means that a name was split, or that the file was cut short.
import type { InputError } from '@treemax/core';
import { counted } from '@treemax/core/internal';
import { errorOnLine } from '../messages.ts';
import type { Reading } from '../reading.ts';
import { isEquation } from './build.ts';
import type { Columns } from './columns.ts';
import { isDecimal, isWhole, type Row, type Table, widthOf } from './rows.ts';

/** The rows below a header. Repeats of the header are skipped. */
export function* titledRows(body: Table, header: Row, columns: Columns, reading: Reading): Generator<Row> {
  const width = header.cells.length;
  const needed = Math.max(columns.first, columns.second ?? 0) + 1;
  const spaced = body.delimiter === ' ';
  let count = 0;
  let repeats = 0;
  let last = header;
  // A numeric header such as 0,1 may also occur as a real edge, so it is never skipped as a repeat.
  const mark = isDecimal(header.cells[0]) ? undefined : header.cells[0];
  for (const row of body) {
    const { cells } = row;
    if (cells[0] === mark && cells.length > 1 && cells.every((cell, i) => cell === header.cells[i])) {
      repeats++;
      continue;
    }
    // Markdown and databases draw a rule below the titles.
    if (count === 0 && cells.every((cell) => /^(:?-{2}[-+]*:?)?$/.test(cell))) continue;
    // A space-separated row cannot show which cell is empty, so only its last cell may be missing.
    if (widthOf(row) > width || (spaced && cells.length < width - 1)) throw uneven(row, header, body);
    // The first row may be short: it is often the root, written without the delimiter before its empty parent.
    if (count++ > 0 && !spaced && cells.length < needed) throw tooNarrow(row, header);
    last = row;
    yield row;
  }
  const isShort = last.cells.length < widthOf(header) && !isEquation(last);
  if (isShort && count > 1 && body.unfinished && !spaced) throw tooNarrow(last, header);
  if (repeats > 0) reading.notes.push(`Skipped ${counted(repeats, 'repeat')} of the header.`);
}

/** Two names, and perhaps a length or a dictionary. */
export function isPlain(row: Row): boolean {
  const width = widthOf(row);
  return row.cells[2]?.[0] === '{' || width === 2 || (width === 3 && isDecimal(row.cells[2]));
}

/** The rows of a table without a header. Each must be as wide as the first, except that its length may be missing. */
export function* untitledRows(body: Table, { columns, notes }: Reading): Generator<Row> {
  const [first] = body.sample;
  const spaced = body.delimiter === ' ';
  const mayDiffer = (row: Row): boolean => {
    // With `--columns 1,2` and two numbers in front, no name was split, so any further cells are only a label.
    if (columns === '1,2' && row.cells.slice(0, 2).every(isWhole)) return true;
    return spaced
      ? isPlain(row) && isPlain(first)
      : isPlain(row) || widthOf(row) <= Math.max(3, first.cells.length);
  };
  let other: Row | undefined;
  for (const row of body) {
    if (row.cells.length > 1 && row.cells.length !== first.cells.length) {
      if (!mayDiffer(row))
        throw uneven(row, first, body, columns ? '' : ' For an adjacency list, give --format adjlist.');
      other ??= row;
    }
    yield row;
  }
  if (other !== undefined && spaced && columns === undefined) {
    notes.push(
      `Only one of lines ${first.line} and ${other.line} has a third value, which was taken for a length; --format adjlist takes it for a vertex.`,
    );
  }
}

function uneven(row: Row, model: Row, { delimiter }: Table, advice = ''): InputError {
  const [cell, remedy] =
    delimiter === ' '
      ? ['value', 'Write one edge a line, and put names with spaces in double quotes.']
      : ['cell', 'A cell that holds the delimiter needs double quotes.'];
  return errorOnLine(
    row.line,
    `there are ${counted(widthOf(row), cell)} here and ${model.cells.length} on line ${model.line}. ${remedy}${advice}`,
  );
}

function tooNarrow({ line }: Row, header: Row): InputError {
  return errorOnLine(
    line,
    `this row has fewer cells than the header on line ${header.line}. The file may be cut short.`,
  );
}
