// Guesses which columns hold the edges, in a table without known titles.
import { type Columns, lengthColumn, plainTitle } from './columns.ts';
import { connectsMost, fitOfColumns, isOneNetwork } from './fit.ts';
import { isDecimal, isNumbered, isWhole, type Row, widthOf } from './rows.ts';
import { areSerial, type Top } from './top.ts';

/** The first two columns, after any that number the rows. */
export function guessColumns(top: Top): Columns {
  const first = indexWidth(top) || (hasUntitledIndex(top) ? 1 : 0);
  return edgeColumns(top, first, first + 1);
}

/**
 * The length comes from a column with a known title. Otherwise it is the next column, unless several titled ones
 * follow.
 */
export function edgeColumns({ titles, body }: Top, first: number, second: number): Columns {
  const next = second + 1;
  const isLength = ({ cells }: Row): boolean => isDecimal(cells[next] ?? '') || cells[next]?.[0] === '{';
  const isOnlyChoice = titles === undefined || areSerial(titles) || widthOf(titles) === next + 1;
  // In a list of pairs, lengths may still turn up below the first rows.
  const arePairs = titles === undefined && body.sample.every((row) => widthOf(row) <= 2);
  const hasNext = arePairs || (isOnlyChoice && body.sample.some(isLength));
  return {
    kind: 'edges',
    first,
    second,
    length: lengthColumn(titles?.cells ?? []) ?? (hasNext ? next : undefined),
  };
}

/** How many leading columns have the title of a pandas index. Each round of saving and loading adds one. */
export function indexWidth({ titles }: Top): number {
  const width = titles?.cells.findIndex((title) => !/^(|index|unnamed\d+)$/.test(plainTitle(title))) ?? 0;
  return titles !== undefined && width > 0 && width + 2 <= widthOf(titles) ? width : 0;
}

/** Whether the first column only numbers the rows. Real ids may count up too, so the next two columns must fit better. */
function hasUntitledIndex({ titles, body }: Top): boolean {
  const { sample } = body;
  if (widthOf(sample[0]) < 3 || sample.length < 2) return false;
  const isBesideWords = sample.every(
    ({ cells }) => isWhole(cells[0]) && !isDecimal(cells[1] ?? '0') && !isDecimal(cells[2] ?? '0'),
  );
  if (!isBesideWords && (!isNumbered(sample) || (!titles && fitOfColumns(sample, 0, 1).isTree))) return false;
  const [plain, shifted] = [fitOfColumns(body, 0, 1), fitOfColumns(body, 1, 2)];
  if (isBesideWords) return connectsMost(shifted) && (isNumbered(sample) || shifted.chained);
  if (!isOneNetwork(shifted)) return false;
  if (!isOneNetwork(plain) || /^(id|no|nr|row|edge|leg)$/.test(plainTitle(titles?.cells[0] ?? '')))
    return true;
  return shifted.isTree && (titles !== undefined || (!plain.isTree && shifted.edges > 4));
}
