// Refuses a guess about a table's columns if the result is implausible, and names the option that settles the doubt.
import { InputError } from '@treemax/core';
import { counted, grouped } from '@treemax/core/internal';
import type { Graph } from '../graph.ts';
import { quoted } from '../messages.ts';
import type { Reading } from '../reading.ts';
import { type Columns, plainTitle } from './columns.ts';
import { connectsMost, type Fit, fitOf, fitOfColumns, isConvincing } from './fit.ts';
import { edgeColumns, indexWidth } from './guess-edges.ts';
import { isDecimal, type Row, widthOf } from './rows.ts';
import { areSerial, type Top } from './top.ts';
import { isPlain } from './widths.ts';

/** Refuses a table that has only a few distinct numbers, or mostly zeros: it is probably an occupancy grid. */
export function checkNotGrid(top: Top): void {
  const rows = top.body.sample.map((row) => row.cells.slice(indexWidth(top), widthOf(row)));
  const cells = rows.flat();
  const width = rows[0].length;
  // A stray word or a second row of titles does not make it another kind of table.
  const numbers = cells.filter(isDecimal);
  if (width < 3 || rows.length < (width > 3 ? 2 : 3) || numbers.length < 0.8 * cells.length) return;
  const values = new Set(numbers);
  const zeros = numbers.filter((cell) => Number(cell) === 0).length;
  const startsAlike = rows.filter(([first, second]) => first === second).length;
  const isMostlyOpen = width > 3 && startsAlike > 0 && 2 * zeros >= rows.length * width;
  if (values.size > Math.min(3, width - 1, rows.length) && !isMostlyOpen) return;
  throw new InputError(
    'This table looks like an occupancy grid. If 0 marks its open cells, give --format map. If it is an adjacency matrix, give --format matrix, and if its rows are edges, --columns 1,2.',
  );
}

/**
 * Refuses the guessed edges if most are loops, if they leave most vertices unconnected, or if other columns fit better.
 */
export function checkGuess(graph: Graph, top: Top, { first, length }: Columns, { root }: Reading): void {
  const { titles, body } = top;
  const fit = fitOf(graph);
  const rows = body.sample.map(({ line, cells }) => ({ line, cells: cells.slice(first) }));
  const refusal = (fault: string, advice: string): InputError =>
    new InputError(
      `No title says which columns hold the edges. Columns ${first + 1} and ${first + 2} were tried, from ${quoted(rows[0].cells.slice(0, 2).join(' '))} on line ${rows[0].line}, but ${fault}. ${advice}`,
    );
  if (arePoints(fit, rows, top, first)) {
    throw refusal(
      'they look like coordinates',
      `Give the file of edges, and this one to the --coordinates of plan. If these are edges, give --columns ${first + 1},${first + 2}${length !== undefined && widthOf(body.sample[0]) > length ? `,${length + 1}` : ''}.`,
    );
  }
  const hasSpareTitles = titles !== undefined && !areSerial(titles) && widthOf(titles) > first + 2;
  const areAlike = fit.chained || rows.some(({ cells }) => isDecimal(cells[0]) === isDecimal(cells[1] ?? ''));
  // Rows of two names and perhaps a length can only be edges. So a forest is accepted, unless it is mostly lone edges.
  const hasOneReading = !hasSpareTitles && rows.every(isPlain) && (areAlike || widthOf(rows[0]) === 2);
  const isScattered = 2 * fit.parts > fit.edges && root === undefined;
  const fitsBadly =
    (!connectsMost(fit) && (!hasOneReading || isScattered)) || (2 * fit.loops > fit.edges && fit.edges > 2);
  if (!fitsBadly && (hasOneReading || isConvincing(fit))) return;

  // In a short table, small lengths can match the names of vertices by chance, so other columns prove nothing.
  const better = hasOneReading && fit.edges < 8 ? undefined : betterColumns(top, first);
  if (!fitsBadly && better === undefined && !hasSpareTitles) return;
  throw refusal(
    faultOf(fit),
    better === undefined
      ? 'Name the columns with --columns FROM,TO[,LENGTH], even if they are these. For an adjacency list, give --format adjlist.'
      : `Other columns fit better: give --columns ${better.join()}.`,
  );
}

function faultOf(fit: Fit): string {
  const rows = counted(fit.edges, 'row');
  if (!connectsMost(fit))
    return `${rows} join at most ${grouped(fit.joined)} of their ${counted(fit.vertices, 'name')}`;
  return fit.loops > 0
    ? `${grouped(fit.loops)} of ${rows} would be loops`
    : 'no row starts where another ends';
}

function arePoints(fit: Fit, rows: readonly Row[], top: Top, first: number): boolean {
  const isFraction = (cell: string): boolean =>
    isDecimal(cell) && !Number.isInteger(Number(cell.replace(',', '.')));
  const hasFractions = rows.some(({ cells }) => cells.slice(0, 2).some(isFraction));
  const titles = top.titles?.cells.map(plainTitle) ?? [];
  // x and y may also title the two ends of an edge.
  if (titles.includes('x') && titles.includes('y'))
    return hasFractions || !fit.isTree || titles[first] !== 'x' || titles.includes('z');
  // Stations may have names such as 1.1, but those are never negative, and one leg starts where another ends.
  // Coordinates read as edges are either unconnected or, if rounded, full of cycles.
  const isSigned = rows.some(({ cells }) =>
    cells.slice(0, 2).some((cell) => cell[0] === '-' && isDecimal(cell)),
  );
  const cycles = fit.edges - fit.vertices + fit.parts;
  const isTangled = 10 * cycles > fit.edges && (fit.parts > 1 || fit.loops > 0);
  const isUnlikeLegs = isSigned || isTangled || (!fit.chained && !fit.isTree);
  return hasFractions && isUnlikeLegs && !(top.titles && betterColumns(top, first));
}

/** The first other pair of columns, adjacent or one apart, that forms a network. Returns column numbers from 1. */
function betterColumns(top: Top, tried: number): number[] | undefined {
  const width = Math.min(12, widthOf(top.body.sample[0]));
  for (const gap of [1, 2]) {
    for (let first = indexWidth(top); first + gap < width; first++) {
      if (first === tried && gap === 1) continue;
      const fit = fitOfColumns(top.body, first, first + gap);
      if (!isConvincing(fit) || 2 * fit.joined <= fit.edges) continue;
      const { length } = edgeColumns(top, first, first + gap);
      return [first + 1, first + gap + 1, ...(length === undefined ? [] : [length + 1])];
    }
  }
  return undefined;
}
