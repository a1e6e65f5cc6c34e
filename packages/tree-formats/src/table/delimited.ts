// CSV libraries are several times slower than this, or do not tell which cells were in quotes.
import { InputError } from '@treemax/core';
import { checkPlainText } from '../lines.ts';
import { errorOnLine } from '../messages.ts';
import { findHeader } from './header.ts';
import { type Row, type Table, tableOf } from './rows.ts';

/** Uses the delimiter that reveals a known header, or else the one that splits the most rows. */
export function delimitedTable(original: string, delimiters: readonly string[]): Table {
  checkPlainText(original);
  // Excel's `sep=;` line becomes a blank one, so that later lines keep their numbers.
  const text = original.replace(/\r\n?/g, '\n').replace(/^"?sep=."?[,;\t]*(?=\n)/i, '');
  const scores = delimiters.map((delimiter) => {
    const { sample } = tableOf(() => untilFault(rowsOf(text, delimiter)), delimiter);
    const kind = findHeader(sample, true)?.columns.kind;
    const split = sample.filter(({ cells }) => cells.length > 1).length;
    return kind === undefined ? split : text.length + (kind === 'paths' ? 1 : 2);
  });
  const delimiter = delimiters[scores.indexOf(Math.max(...scores))];
  return tableOf(() => rowsOf(text, delimiter), delimiter, !text.endsWith('\n'));
}

/** Stops quietly at an error, since the delimiter on trial may be wrong. A real error recurs in the final reading. */
function* untilFault(rows: Iterable<Row>): Generator<Row> {
  try {
    yield* rows;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
}

/** Cells are trimmed unless they are in quotes. Lines end in LF. */
function* rowsOf(text: string, delimiter: string): Generator<Row> {
  const separator = delimiter.charCodeAt(0);
  const cellEnd = (from: number): number => {
    let end = from;
    while (end < text.length && text.charCodeAt(end) !== separator && text.charCodeAt(end) !== 10) end++;
    return end;
  };
  let comment: string | undefined;
  for (let offset = 0, nextLine = 1; offset < text.length; nextLine++) {
    const line = nextLine;
    const cells: string[] = [];
    let quoted = false;
    do {
      let end = cellEnd(offset);
      let cell = text.slice(offset, end).trim();
      if (cell[0] === '"') {
        const open = text.indexOf('"', offset);
        const close = closingQuote(text, open);
        if (close === -1) throw unclosedQuote(nextLine);
        end = cellEnd(close);
        const inside = text.slice(open + 1, close);
        const closedWell = text.slice(close + 1, end).trim() === '';
        if (inside.includes('\n')) {
          if (!closedWell) throw unclosedQuote(nextLine);
          nextLine += inside.split('\n').length - 1;
        }
        // The quotes of `"Big" hall` are part of the name.
        if (!closedWell) cell = text.slice(open, end).trim();
        else cell = inside.trim() && inside.replaceAll('""', '"');
        quoted ||= cells.length === 0;
      }
      cells.push(cell);
      offset = end + 1;
    } while (text.charCodeAt(offset - 1) === separator);
    if (!quoted && isComment(cells)) comment = cells[0];
    else if (cells.some(Boolean)) yield { line, cells, quoted, comment };
  }
}

function closingQuote(text: string, open: number): number {
  let close = text.indexOf('"', open + 1);
  while (close !== -1 && text[close + 1] === '"') close = text.indexOf('"', close + 2);
  return close;
}

/** `#1` may be an id. So a row is a comment only if a space follows the #, or if the row has a single cell. */
function isComment(cells: readonly string[]): boolean {
  return cells[0].startsWith('# ') || (cells.length === 1 && /^[#%]/.test(cells[0]));
}

function unclosedQuote(line: number): InputError {
  return errorOnLine(line, 'a double quote opens here and is not closed at the end of its cell.');
}
