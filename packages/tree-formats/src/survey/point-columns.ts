// Finds the name and the axes among the columns of a table of coordinates. If they are unclear, the table is refused,
// and the message gives the option that settles the doubt.
import { InputError } from '@treemax/core';
import { listed, quoted, quotedList } from '../messages.ts';
import { withoutZeroDecimals } from '../numbers.ts';
import { plainTitle } from '../table/columns.ts';
import { isWhole } from '../table/rows.ts';
import { axisColumns, heightWord, unitOfAxis } from '../titles/axes.ts';
import { columnsOption } from '../titles/lengths.ts';
import { hasWord } from '../units.ts';
import { cellsIn, isNumeric, type PointTable } from './point-table.ts';

export interface PointColumns {
  /** Absent if the rows stand in the order of the stations' numbers. */
  readonly name?: number;
  /** x, y and perhaps z. */
  readonly axes: readonly number[];
  /** Says that the heights may be in another column than was read, and how to settle that. */
  readonly heightDoubt?: string;
  /** The doubt is too great for these coordinates to measure a passage. */
  readonly isTooDoubtful?: boolean;
}

const OPTION = '--coordinate-columns';
/** The user writes this in place of NAME if the rows have no names and are in the order of the stations. */
const BY_ORDER = 'row';

const nameTitle = /^(station|stn|node|vertex|point|pt|osm)?(name|id|label|key|no|nr|number)?$/;
/** Programs add these columns to number the rows. */
const counterTitle = /^(|index|unnamed\d+|row|rowid|(ogc)?fid|gid|oid|objectid|cat)$/;
/** A column with one of these words holds neither names nor heights. */
const otherQuantity = /^(radius|diam(eter)?|width|err(or)?|sd|std|sigma|accuracy|count|time|year)$/;
/** A column with one of these words may well hold the heights, though it does not say so for certain. */
const verticalWord = /^(z|h|height|höhe|elev\w*|alt\w*|depth|level|floor|dem|dtm|sample)\d*$/;

/** The station that each cell names. Spreadsheets turn 007 into 7 or 7.0, so those match too if no cell is exact. */
export function stationsNamed(cells: readonly string[], names: readonly string[]): (number | undefined)[] {
  const bare = (name: string): string => withoutZeroDecimals(name.normalize()).replace(/^0+(?=\d+$)/, '');
  const exact = new Map(names.map((name, v) => [name, v]));
  const present = new Set(cells);
  const loose = new Map<string, number | undefined>();
  names.forEach((name, v) => {
    if (!present.has(name)) loose.set(bare(name), loose.has(bare(name)) ? undefined : v);
  });
  return cells.map((cell) => exact.get(cell) ?? loose.get(bare(cell)));
}

function countNamed(table: PointTable, column: number, names: readonly string[]): number {
  return new Set(stationsNamed(cellsIn(table, column), names).filter((v) => v !== undefined)).size;
}

export function pointColumns(table: PointTable, names: readonly string[], wanted?: string): PointColumns {
  if (wanted !== undefined) return chosenColumns(table, wanted);
  return table.header ? titledColumns(table, table.header.cells, names) : untitledColumns(table, names);
}

function chosenColumns({ header, width }: PointTable, wanted: string): PointColumns {
  const titles = header?.cells ?? [];
  const parts = wanted.split(',').map((part) => part.trim());
  if (parts.length < 3 || parts.length > 4)
    throw new InputError(`${OPTION} is NAME,X,Y or NAME,X,Y,Z, not ${quoted(wanted)}.`);
  const [name, ...axes] = parts.map((part, i) => {
    if (isWhole(part) && Number(part) >= 1 && Number(part) <= width) return Number(part) - 1;
    const exact = titles.flatMap((title, column) => (title === part ? [column] : []));
    const close = titles.flatMap((title, column) => (plainTitle(title) === plainTitle(part) ? [column] : []));
    const found = exact.length > 0 ? exact : close;
    if (found.length === 1) return found[0];
    if (i === 0 && part === BY_ORDER) return -1;
    throw new InputError(
      `${OPTION} asks for ${quoted(part)}, but the table has ${header ? quotedList(titles) : 'no titles'}. Give a title that occurs only once, or a number from 1 to ${width}.`,
    );
  });
  if (new Set([name, ...axes]).size < parts.length) throw new InputError(`${OPTION} names one column twice.`);
  return { name: name === -1 ? undefined : name, axes };
}

function optionFor(name: number | undefined, axes: readonly number[], titles: readonly string[]): string {
  if (name !== undefined) return `${OPTION} ${columnsOption([name, ...axes], titles)}`;
  return `${OPTION} ${BY_ORDER},${columnsOption(axes, titles)}`;
}

const GENERAL_ADVICE = `Name the columns with ${OPTION} NAME,X,Y[,Z], by title or by number from 1.`;

function titledColumns(table: PointTable, titles: readonly string[], names: readonly string[]): PointColumns {
  const found = axisColumns(titles);
  if (found[0].length === 0 || found[1].length === 0)
    throw new InputError(
      `The titles ${quotedList(titles)} do not say which columns hold x and y. ${GENERAL_ADVICE} Without a known unit in their titles, they count as metres.`,
    );
  // In a space-separated file, a title of two words shifts all the titles after it.
  if (table.delimiter === ' ' && titles.length !== table.width) {
    throw new InputError(
      `There are ${titles.length} titles, ${quotedList(titles)}, over ${table.width} values. Name the columns by number from 1, with ${OPTION} NAME,X,Y[,Z].`,
    );
  }
  const axes = found.flatMap((columns) => columns.slice(0, 1));
  const others = titles.flatMap((title, column) =>
    found.flat().includes(column) || hasWord(title, otherQuantity) ? [] : [column],
  );
  const name = nameColumn(table, titles, others, names, (column) => optionFor(column, axes, titles));
  const rivals = found.find((columns) => new Set(columns.map((c) => cellsIn(table, c).join())).size > 1);
  if (rivals !== undefined) {
    const choices = rivals.map((rival) => optionFor(name, axes.with(found.indexOf(rivals), rival), titles));
    throw new InputError(
      `${quotedList(rivals.map((column) => titles[column]))} name the same axis. Give ${choices.join(' or ')}.`,
    );
  }

  return { name, axes, ...doubtOfHeight(table, titles, others, { name, axes }) };
}

function doubtOfHeight(
  table: PointTable,
  titles: readonly string[],
  others: readonly number[],
  { name, axes }: PointColumns,
): Pick<PointColumns, 'heightDoubt' | 'isTooDoubtful'> {
  const [x, y, z] = axes;
  const spare = others.filter(
    (column) =>
      column !== name &&
      !counterTitle.test(plainTitle(titles[column]) || (column > 0 ? 'untitled' : '')) &&
      !hasWord(titles[column], /^id$/) &&
      unitOfAxis(titles[column]) !== 'deg' &&
      isNumeric(table, column),
  );
  const likely = spare.filter((column) => hasWord(titles[column], verticalWord));
  const advice = (height: number): string =>
    `To read the heights in ${quoted(titles[height])} give ${optionFor(name, [x, y, height], titles)}, and for level terrain ${optionFor(name, [x, y], titles)}.`;

  // A GIS fills z with zeros where it has none, and puts sampled heights in another column.
  if (z === undefined || new Set(cellsIn(table, z)).size === 1) {
    if (spare.length === 0) return {};
    const found = z === undefined ? 'No title names the height' : 'All heights are the same';
    return {
      heightDoubt: `${found}, and there are numbers in ${quotedList(spare.map((column) => titles[column]))}. ${advice(likely[0] ?? spare[0])}`,
      isTooDoubtful: z === undefined || likely.length > 0,
    };
  }
  if (!hasWord(titles[z], heightWord)) return {};
  return {
    heightDoubt: `${quoted(titles[z])} is taken for the elevation of a station, but may be the height of the passage. ${advice(likely[0] ?? z)}`,
    isTooDoubtful: likely.length > 0 || titles.some((title) => hasWord(title, /^(width|w)$/)),
  };
}

/** The column among `others` that names the stations. If no column could hold ids, the order of the rows is used. */
function nameColumn(
  table: PointTable,
  titles: readonly string[],
  others: readonly number[],
  names: readonly string[],
  option: (column: number | undefined) => string,
): number | undefined {
  const filled = others.filter((column) => cellsIn(table, column).some(Boolean));
  const isCounter = (column: number): boolean => counterTitle.test(plainTitle(titles[column]));
  const isTitled = (column: number): boolean =>
    !isCounter(column) && nameTitle.test(plainTitle(titles[column]));
  const isDistinct = (column: number): boolean => new Set(cellsIn(table, column)).size === table.rows.length;
  const counts = new Map(filled.map((column) => [column, countNamed(table, column, names)]));
  const count = (column: number): number => counts.get(column) ?? 0;
  // Numbers under a title that we do not know may name a station or two by chance.
  const fits = (column: number): boolean =>
    isTitled(column) || !isNumeric(table, column)
      ? count(column) > 0
      : isDistinct(column) && 2 * count(column) > Math.min(names.length, table.rows.length);
  const fitting = filled.filter(fits).sort((a, b) => count(b) - count(a) || +isTitled(b) - +isTitled(a));
  const hasOwnIds = filled.some(
    (column) => isTitled(column) || (!isCounter(column) && isDistinct(column) && !isNumeric(table, column)),
  );
  const own = fitting.filter((column) => !isCounter(column));
  const candidates = hasOwnIds || own.some(isTitled) ? own : fitting;
  const [best] = candidates;
  if (best === undefined) {
    const mayBeIds = (column: number): boolean => {
      const cells = cellsIn(table, column);
      const isMeasure = isNumeric(table, column) && !cells.map(withoutZeroDecimals).every(isWhole);
      return column === 0 || isTitled(column) || (!isMeasure && 2 * new Set(cells).size > cells.length);
    };
    if (!filled.some(mayBeIds)) return undefined;
    const samples = filled
      .slice(0, 4)
      .map((c) => `${quoted(titles[c])} has ${quoted(table.rows[0].cells[c] ?? '')}`);
    throw new InputError(
      `No column names the stations, such as ${quoted(names[0])}: ${listed(samples)}. Spell the names as in the survey. If the rows do stand in the order of the stations' numbers, give ${option(fitting.at(0))}.`,
    );
  }
  const stationsIn = (column: number): string => stationsNamed(cellsIn(table, column), names).join();
  const rivals = candidates.filter(
    (column) =>
      column === best || (2 * count(column) > count(best) && stationsIn(column) !== stationsIn(best)),
  );
  if (rivals.length === 1) return best;
  throw new InputError(
    `${quotedList(rivals.map((column) => titles[column]))} may each name the stations. Give ${rivals.map(option).join(' or ')}.`,
  );
}

/** Without titles, a row is `name x y z`, `name x y`, `x y z` or `x y`. Words may follow. */
function untitledColumns(table: PointTable, names: readonly string[]): PointColumns {
  const later = Array.from({ length: table.width - 1 }, (_, i) => i + 1);
  const axes = later.filter((column) => isNumeric(table, column));
  const first = quoted(table.rows[0].cells.join(' '));
  const unclear = `No titles say what the values of ${first} are. ${GENERAL_ADVICE}`;
  if (axes.length > 3 || axes.some((column, i) => column !== i + 1)) throw new InputError(unclear);
  const ids = cellsIn(table, 0);
  const named = countNamed(table, 0, names);
  const isNamed = axes.length === 3 || !isNumeric(table, 0) || named === Math.min(ids.length, names.length);
  if (isNamed && axes.length > 1) return { name: 0, axes };
  if (axes.length < later.length || axes.length === 0 || !isNumeric(table, 0)) throw new InputError(unclear);
  const numbers = ids.map(Number).sort((a, b) => a - b);
  const mayBeIds =
    ids.every(isWhole) &&
    new Set(numbers).size === ids.length &&
    (2 * named > ids.length || numbers.every((number, i) => number === numbers[0] + i));
  if (axes.length === 2 && mayBeIds) {
    throw new InputError(
      `The first column may hold names or x, as in ${first}. Give ${OPTION} 1,2,3 for names, or ${OPTION} ${BY_ORDER},1,2,3 for x, y and z in the order of the stations' numbers.`,
    );
  }
  return { axes: [0, ...axes] };
}
