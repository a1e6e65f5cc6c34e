import { checkPlainText, firstLines, isComment } from '../lines.ts';
import { type Row, type Table, tableOf } from './rows.ts';

const arrow = /^(--|->|-->|=>|<->|→)$/;

/** Cells with white space between them, and perhaps an arrow between the first two. */
export function spacedTable(original: string): Table {
  checkPlainText(original);
  const text = original.replace(/\r\n?/g, '\n');
  // In `a - b` the dash is an arrow. But if other rows have no arrow, a dash stands for a missing station.
  const seconds = firstLines(text, isComment).map((line) => cellsOf(line.text)[1] ?? '-');
  const dashIsArrow = seconds.slice(1).every((cell) => cell === '-' || arrow.test(cell));
  function* rows(): Generator<Row> {
    // This repeats the loop of `linesOf`, because passing every row through another generator is slow.
    for (let number = 1, offset = 0; offset < text.length; number++) {
      const end = text.indexOf('\n', offset) + 1 || text.length + 1;
      const line = text.slice(offset, end - 1).trim();
      offset = end;
      if (line === '' || isComment(line) || line[0] === ';') continue;
      const cells = cellsOf(line);
      if (cells.length > 2 && (cells[1] === '-' ? dashIsArrow : arrow.test(cells[1]))) cells.splice(1, 1);
      yield { line: number, cells, quoted: line[0] === '"' };
    }
  }
  return tableOf(rows, ' ', !text.endsWith('\n'));
}

/** A quoted name, a tuple, a dictionary of attributes, a comment, or a word. */
const cellPattern = /"([^"]*)"(?!\S)|\([^()]*\)(?!\S)|\{.*|#(?!\S).*|\S+/g;

export function cellsOf(line: string): string[] {
  const space = line.indexOf(' ');
  if (space > 0 && /^[\w.-]+ [\w.-]+$/.test(line)) return [line.slice(0, space), line.slice(space + 1)];
  if (!/["({#;]/.test(line)) return line.split(/\s+/);
  const cells: string[] = [];
  for (const [cell, unquoted] of line.matchAll(cellPattern)) {
    if ((cell[0] === '#' || cell[0] === ';') && cells.length >= 2) break;
    if (cell[0] === '{' && cells.length < 2) return line.split(/\s+/);
    cells.push(unquoted ?? cell);
  }
  return cells;
}
