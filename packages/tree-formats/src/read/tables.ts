import { counted } from '@treemax/core/internal';
import type { Graph } from '../graph.ts';
import { firstLines, isComment, type Line, linesOf } from '../lines.ts';
import { quoted } from '../messages.ts';
import type { Reading } from '../reading.ts';
import { adjacencyGraph } from '../table/adjacency.ts';
import { columnsOf } from '../table/columns.ts';
import { matrixGraph, requireMatrix } from '../table/matrix.ts';
import { readTable } from '../table/read-table.ts';
import type { Table } from '../table/rows.ts';
import { cellsOf, spacedTable } from '../table/spaced.ts';
import { splitTable } from '../table/split.ts';
import { unitMentioned } from '../units.ts';

export function readCsv(text: string, reading: Reading): Graph {
  return readTable(splitTable(withHeader(text, reading), 'csv'), reading);
}

export function readTsv(text: string, reading: Reading): Graph {
  return readTable(splitTable(withHeader(text, reading), 'tsv'), reading);
}

export function readEdgeList(text: string, reading: Reading): Graph {
  const table = spacedTable(withHeader(text, reading));
  const graph = readTable(table, reading);
  if (/[#%;][\p{L}\d]/u.test(text)) noteHiddenEdges(text, table, reading);
  return graph;
}

/** In a survey, turns a comment just above the data into the header, if it titles every column and one is a length. */
function withHeader(text: string, { survey }: Reading): string {
  if (survey === undefined) return text;
  const [first] = firstLines(text, isComment);
  const above = text.slice(0, first?.offset ?? 0).trimEnd();
  survey.mention = unitMentioned(above);
  const start = Math.max(above.lastIndexOf('\n'), above.lastIndexOf('\r')) + 1;
  const comment = above.slice(start).replace(/^[\s#%/]+/, '');
  const [titles, cells] = [comment, first?.text ?? ''].map((line) => line.split(/\s*[,;\t]\s*| +/));
  const isHeader = titles.length === cells.length && columnsOf(titles)?.length !== undefined;
  return isHeader && !columnsOf(cells) ? text.slice(0, start) + comment + text.slice(above.length) : text;
}

/** Warns of comments that look like edges, since a vertex named `#caves` turns its line into a comment. */
function noteHiddenEdges(text: string, { sample }: Table, { notes }: Reading): void {
  const hidden: Line[] = [];
  for (const line of linesOf(text)) {
    const cells = /^[#%;][\p{L}\d]/u.test(line.text) ? cellsOf(line.text) : [];
    if (cells.length === sample.at(-1)?.cells.length && columnsOf(cells) === undefined) hidden.push(line);
  }
  if (hidden.length === 0) return;
  notes.push(
    `Skipped ${counted(hidden.length, 'comment')} in the shape of an edge, such as ${quoted(hidden[0].text)} on line ${hidden[0].number}. A name that begins with #, % or ; needs double quotes.`,
  );
}

export function readMatrix(text: string, reading: Reading): Graph {
  return matrixGraph(requireMatrix(splitTable(text)), reading);
}

/** A colon or an arrow may follow each row's vertex. In that case, commas may separate the neighbours. */
export function readAdjacencyList(text: string): Graph {
  const isMarked = firstLines(text, isComment).every((line) => /^[^\s:]+ ?(:|->)(\s|$)/.test(line.text));
  return adjacencyGraph(
    isMarked ? spacedTable(text.replace(/(:|->)(?=\s|$)|[,;[\]]/g, ' ')) : splitTable(text),
  );
}
