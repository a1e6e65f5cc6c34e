// Splits a table of coordinates into its header and its rows.
import { InputError } from '@treemax/core';
import { counted } from '@treemax/core/internal';
import { refuseForeignText } from '../foreign.ts';
import { errorOnLine } from '../messages.ts';
import { isMissing, looksNumeric } from '../numbers.ts';
import { noteSkipped, withIndexTitle } from '../table/header.ts';
import { below, isWhole, type Row, widthOf } from '../table/rows.ts';
import { splitTable } from '../table/split.ts';
import { areSerial } from '../table/top.ts';
import { axisColumns } from '../titles/axes.ts';
import { unitMentioned } from '../units.ts';

export interface PointTable {
  readonly header?: Row;
  readonly rows: readonly Row[];
  readonly width: number;
  readonly delimiter: string;
  /** Words above the table that name a unit, such as "in feet". */
  readonly mention?: string;
}

export function pointTable(text: string, notes: string[]): PointTable {
  refuseForeignText(text.slice(0, 4096), '');
  const table = splitTable(withoutSurvexBrackets(text));
  const { sample, delimiter } = table;
  const spaced = delimiter === ' ';
  const hasAxes = ({ cells }: Row): boolean =>
    axisColumns(cells).filter(({ length }) => length > 0).length > 1;
  // A first row 0,1,2 is the header of pandas, unless the first column holds ids throughout.
  const hasIds = new Set(sample.map(({ cells }) => cells[0]).filter(isWhole)).size === sample.length;
  const isData = (row: Row): boolean =>
    row.cells.filter(looksNumeric).length >= 2 && (hasIds || row !== sample[0] || !areSerial(row));
  const known = sample.findIndex((row) => hasAxes(row) && !isData(row));
  const start = known === -1 ? sample.findIndex(isData) : known + 1;
  const body = start === -1 ? [] : [...below(table, start)];
  if (body.length === 0) throw new InputError('No row holds a point. Write name,x,y,z.');

  // Any row of several cells just above the data is a header, whether or not we know its titles.
  const above = start > 0 && widthOf(sample[start - 1]) > 1 ? sample[start - 1] : undefined;
  noteSkipped(sample.slice(0, above ? start - 1 : start), { notes });
  const commented = commentAbove(text, body[0], delimiter);
  const header = above ? withIndexTitle(above, body, false) : [commented].find((row) => row && hasAxes(row));
  const rows = body.filter(({ cells }) => cells.join() !== header?.cells.join());
  const width = header && !spaced ? header.cells.length : (rows[0] ?? body[0]).cells.length;
  for (const row of rows) {
    const surplus = row.cells.slice(width);
    if (!surplus.some(header && !spaced ? Boolean : looksNumeric)) continue;
    throw errorOnLine(
      row.line,
      `there are ${counted(widthOf(row), 'value')} here and ${width} above. Give every row the same columns, and put a value that holds the delimiter in double quotes.`,
    );
  }
  const mention = unitMentioned(text.split(/\r\n?|\n/, (header ?? body[0]).line - 1).join('\n'));
  return { header, rows, width, delimiter, mention };
}

/** Survex's .pos file has lines such as `( 12.50, 3.10, 812.00 ) cave.1`, and no title for the names. */
function withoutSurvexBrackets(text: string): string {
  if (!/^\( *\p{L}+, *\p{L}+, *\p{L}+ *\)/u.test(text)) return text;
  return text.replace(/^.*/, 'x_m,y_m,z_m,name').replace(/^\((.*?)\) ?/gm, '$1,');
}

/** NumPy and gnuplot keep the titles in a comment. */
function commentAbove(text: string, first: Row, delimiter: string): Row | undefined {
  const line = first.line - 1;
  const comment = /^\s*[#%;/]+(.*)/.exec(text.split(/\r\n?|\n/, line).at(-1) ?? '')?.[1].trim();
  const cells = comment?.split(delimiter === ' ' ? /[\s,]+/ : delimiter).map((cell) => cell.trim());
  return cells?.length === first.cells.length ? { line, cells } : undefined;
}

export function cellsIn({ rows }: PointTable, column: number): string[] {
  return rows.map(({ cells }) => cells[column] ?? '');
}

/** Most of the column's values are numbers, perhaps with a unit behind them. */
export function isNumeric(table: PointTable, column: number): boolean {
  const values = cellsIn(table, column).filter((cell) => !isMissing(cell));
  return 2 * values.filter((cell) => looksNumeric(cell.replace(/ ?(m|ft|')$/, ''))).length > values.length;
}
