import { InputError } from '@treemax/core';
import { counted, grouped } from '@treemax/core/internal';
import { textOf } from '../decode.ts';
import type { Point } from '../graph.ts';
import { errorOnLine, listed, quoted } from '../messages.ts';
import { decimalMarkIn, isMissing, looksNumeric, numberOn } from '../numbers.ts';
import { isWhole } from '../table/rows.ts';
import { pointFrom, unitOfAxis } from '../titles/axes.ts';
import { NAME_THE_UNIT, unitOfRows } from '../units.ts';
import type { NetworkFile } from './network.ts';
import { pointColumns, stationsNamed } from './point-columns.ts';
import { cellsIn, type PointTable, pointTable } from './point-table.ts';

export interface CoordinateOptions {
  readonly encoding?: string;
  /** `NAME,X,Y` or `NAME,X,Y,Z`, by title or by number from 1. */
  readonly coordinateColumns?: string;
}

/** The values with which elevation models mark missing data. */
const noHeight = /^-(9999|99999|3276[78])([.,]0*)?$|e\+?38$/i;

/** Adds coordinates from a table of `name x y z`. The notes of the result are about that table only. */
export async function addCoordinates(
  network: NetworkFile,
  input: Uint8Array | string,
  { encoding, coordinateColumns }: CoordinateOptions = {},
): Promise<NetworkFile> {
  const { names, passages } = network;
  const notes: string[] = [];
  const table = pointTable(await textOf(input, encoding, notes), notes);
  const { name, axes, heightDoubt, isTooDoubtful } = pointColumns(table, names, coordinateColumns);
  const mustMeasure = passages.some(({ length }) => length === undefined);
  if (isTooDoubtful && mustMeasure) throw new InputError(heightDoubt);
  if (heightDoubt !== undefined) notes.push(heightDoubt);

  const stations = stationsNamed(
    name === undefined ? rowNumbers(table, names, notes) : cellsIn(table, name),
    names,
  );
  const coordinates: (Point | undefined)[] = names.map(() => undefined);
  pointsIn(table, axes).forEach((point, i) => {
    const v = stations[i];
    if (v === undefined) return;
    if (coordinates[v]) throw errorOnLine(table.rows[i].line, `${quoted(names[v])} has a point already.`);
    coordinates[v] = point;
  });
  const missing = coordinates.filter((point) => point === undefined).length;
  if (missing === names.length)
    throw new InputError(`No row names a station, such as ${quoted(names[0])}. Write name,x,y,z.`);
  if (missing > 0)
    notes.push(`${grouped(missing)} of ${counted(names.length, 'station')} have no coordinates.`);

  // If there are more or fewer titles than columns, they cannot be matched up, so they give no units.
  const titles = table.header?.cells.length === table.width ? table.header.cells : [];
  const units = axes.map(
    (column) => unitOfAxis(titles[column] ?? '') ?? unitOfRows(titles, table.rows, titles[column]),
  );
  if (table.mention && mustMeasure && !units.some(Boolean) && coordinateColumns === undefined)
    throw new InputError(
      `${quoted(table.mention)} leaves the unit of the coordinates in doubt. ${NAME_THE_UNIT}`,
    );
  const title = (column: number): string =>
    titles[column] ? quoted(titles[column]) : `column ${column + 1}`;
  const source = `${listed(axes.map(title))} by ${name === undefined ? 'the order of the rows' : title(name)}`;
  return { ...network, coordinates, axes: { units, source }, notes };
}

/** Rows without names are the stations 1, 2, 3 and so on, or from 0 if there is one of that name. */
function rowNumbers({ rows }: PointTable, names: readonly string[], notes: string[]): string[] {
  const first = names.includes('0') ? 0 : 1;
  if (!names.every((name) => isWhole(name) && Number(name) - first < rows.length)) {
    throw new InputError(
      `No column names the vertices, and they are not numbered from ${first} as the ${counted(rows.length, 'row')} are. Write name,x,y,z.`,
    );
  }
  notes.push(`No column names the vertices, so the rows were taken for ${first}, ${first + 1} and so on.`);
  return rows.map((_, i) => String(first + i));
}

function pointsIn(table: PointTable, axes: readonly number[]): Point[] {
  const marks = {
    decimalMark: decimalMarkIn(
      axes.flatMap((column) => cellsIn(table, column)),
      table.delimiter,
    ),
  };
  return table.rows.map(({ line, cells }) => {
    const values = axes.map((column, axis) => {
      const cell = cells[column] ?? '';
      if (axis === 2 && (isMissing(cell) || noHeight.test(cell))) return undefined;
      return looksNumeric(cell) ? numberOn(line, cell, 'coordinate', marks) : Number.NaN;
    });
    const point = pointFrom(values);
    if (point && values.every((value) => Number.isFinite(value ?? 0))) return point;
    throw errorOnLine(
      line,
      `${quoted(cells.join(' ').trim())} is no point. Coordinates are plain numbers, and their unit goes in the titles, as in x_m.`,
    );
  });
}
