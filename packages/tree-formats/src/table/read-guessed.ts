import type { Graph } from '../graph.ts';
import { errorOnLine } from '../messages.ts';
import { isNumber } from '../numbers.ts';
import type { Reading } from '../reading.ts';
import { findAdjacency } from './adjacency.ts';
import { withRootRow } from './build.ts';
import { checkGuess, checkNotGrid } from './check-guess.ts';
import { type Columns, columnsOf, explainColumns, knownHeaders } from './columns.ts';
import { guessColumns } from './guess-edges.ts';
import { noteSkipped } from './header.ts';
import { readBody } from './read-body.ts';
import { type Row, widthOf } from './rows.ts';
import { areSerial, type Top } from './top.ts';
import { isPlain } from './widths.ts';

/** Reads a table that has no known titles, by guessing its layout. */
export function readGuessed(top: Top, reading: Reading): Graph {
  const { titles, body } = top;
  const [start] = body.sample;
  checkNotGrid(top);
  const adjacency = titles || top.counts ? undefined : findAdjacency(body);
  if (adjacency !== undefined) {
    noteSkipped(top.skipped, reading);
    noteShape('an adjacency list', 'as each row is a new vertex with its neighbours', reading);
    return adjacency;
  }
  checkStart(top);
  const columns = guessColumns(top);
  const what = explainColumns(columns, titles?.cells ?? [], 'a guess, as no title says which', reading);
  if (body.sample.every((row) => widthOf(row) < 3)) reading.lengthSource = undefined;
  const graph = readBody(top, titles ? withRootRow(columns, body) : columns, reading);
  checkGuess(graph, top, columns, reading);

  const isUsual = body.delimiter === ' ';
  const isEven = body.sample.every((row) => widthOf(row) === widthOf(start));
  const isEvident =
    body.sample.every(isPlain) && (isUsual || (isEven && start.cells.slice(0, 2).every(isNumber)));
  if (titles || columns.first > 0 || !isEvident) {
    const lengths =
      reading.measured && reading.lengthSource ? `, with lengths in ${reading.lengthSource}` : '';
    reading.notes.push(
      `The table has no header that treemax knows, so it was read from line ${start.line} as ${what}${lengths}; --columns chooses others.`,
    );
  }
  if (titles === undefined) noteFirstRow(graph, start, body.delimiter, reading);
  noteRootMark(graph, columns, reading);
  return graph;
}

/** Refuses a table that starts with a single cell, or whose skipped first rows name a vertex and so may be data. */
function checkStart({ skipped, body }: Top): void {
  const named = skipped.find(
    (row) =>
      body.delimiter !== ' ' &&
      row.cells[0] !== '' &&
      body.sample.some(({ cells }) => cells[1] === row.cells[0]),
  );
  if (named === undefined && body.sample[0].cells.length > 1) return;
  throw errorOnLine(
    (named ?? body.sample[0]).line,
    `this is neither an edge nor a header with the titles ${knownHeaders}.`,
  );
}

function noteFirstRow({ edges }: Graph, row: Row, delimiter: string, { notes }: Reading): void {
  const doubt = (why: string): void => {
    notes.push(`Line ${row.line} was read as an edge, ${why}. If it is a header, put "# " before it.`);
  };
  const others = edges.ends.subarray(2, 2 * edges.count);
  const meets = (v: number): boolean => others.length === 0 || others.includes(v);
  if (columnsOf(row.cells)?.kind === 'edges') doubt('since its names occur again in other rows');
  else if (!row.cells.slice(0, 2).every(isNumber) && !meets(0) && !meets(1))
    doubt('although it shares no vertex with another edge');
  else if (areSerial(row) && (row.cells.length > 2 || !meets(0)) && delimiter !== ' ') {
    doubt('though a data frame titles its columns so');
  }
}

/**
 * An untitled table of ids and parents is read as edges, which makes the root's parent -1 a vertex. This warns of that.
 */
function noteRootMark(graph: Graph, { first }: Columns, { notes }: Reading): void {
  if (graph.find?.('-1') === undefined || graph.find('-2') !== undefined) return;
  notes.push(
    `-1 was read as a vertex. If it marks the root's parent, give --columns ${first + 1},${first + 2}.`,
  );
}

export function noteShape(layout: string, why: string, reading: Reading): void {
  reading.layout = `${layout}, ${why}`;
  reading.notes.push(`Read the table as ${layout}. If its rows are edges, give --columns.`);
}
