import type { Graph } from '../graph.ts';
import { quoted } from '../messages.ts';
import { decimalMarkIn, isMissing } from '../numbers.ts';
import type { Reading } from '../reading.ts';
import { parseTitle, unitMentioned, unitOfRows } from '../units.ts';
import { buildGraph } from './build.ts';
import { type Columns, splayMark } from './columns.ts';
import { noteSkipped } from './header.ts';
import { widthOf } from './rows.ts';
import type { Top } from './top.ts';
import { titledRows, untitledRows } from './widths.ts';

const THERION_TITLES = 'From,To,Length(m),Azimuth(deg),Clino(deg)';

/** Reads the rows once their columns are chosen, and adds notes about any lines above them. */
export function readBody({ skipped, titles, counts, body }: Top, columns: Columns, reading: Reading): Graph {
  noteSkipped(skipped, reading);
  if (counts !== undefined) {
    reading.notes.push(
      `Took line ${counts.line}, ${quoted(counts.cells.join(' '))}, for the counts of vertices and edges.`,
    );
  }
  if (reading.survey)
    reading.survey.mention ??= unitMentioned(skipped.flatMap(({ cells }) => cells).join(' '));
  if (reading.survey && titles) {
    const title: string | undefined = titles.cells[columns.length ?? -1];
    if (title)
      reading.survey.rowUnit = parseTitle(title).unit ?? unitOfRows(titles.cells, body, title) ?? null;
    const lengths = Array.from(body, ({ cells }) => cells[columns.length ?? -1] ?? '');
    reading.decimalMark = decimalMarkIn(lengths, body.delimiter);
    if (titles.cells.join() === THERION_TITLES) {
      reading.notes.push(
        "Therion's export does not mark surface or duplicate legs, so they count as passages. Remove any such rows.",
      );
    }
  }
  // A dash marks a splay shot only in what may be a survey. Elsewhere it can be a name, as in a tree of arithmetic.
  const isSurvey =
    body.sample.some((row) => widthOf(row) > 2) ||
    (titles !== undefined && !body.sample.some(({ cells }) => cells[columns.first] === '-'));
  const splay = isSurvey ? splayMark(titles?.cells ?? []) : undefined;
  const { first, second = first } = columns;
  const allMatch = (column: number, pattern: RegExp): boolean =>
    body.sample.every(({ cells }) => isMissing(cells[column] ?? '') || pattern.test(cells[column]));
  const isPadded = (column: number, other: number): boolean =>
    allMatch(column, /^\d+[.,]0$/) && allMatch(other, /^\d+$/);
  const padded = titles !== undefined && (isPadded(first, second) || isPadded(second, first));
  const rows = titles ? titledRows(body, titles, columns, reading) : untitledRows(body, reading);
  return buildGraph(rows, { ...columns, splay, padded }, reading, '');
}
