import { type Graph, NamedGraph } from '../graph.ts';
import { errorOnLine } from '../messages.ts';
import { fitOf, fitOfColumns } from './fit.ts';
import { isWhole, type Row, type Table, widthOf } from './rows.ts';
import { isPlain } from './widths.ts';

/** Each row is a vertex and then its neighbours. */
export function adjacencyGraph(rows: Iterable<Row>): NamedGraph {
  const graph = new NamedGraph();
  for (const { line, cells } of rows) {
    if (cells[0] === '')
      throw errorOnLine(line, 'this row of an adjacency list does not begin with a vertex.');
    if (cells.some((cell) => /^\{['}]/.test(cell))) {
      throw errorOnLine(
        line,
        'an adjacency list holds no attributes. From networkx, use write_edgelist or write_graphml.',
      );
    }
    const from = graph.vertex(cells[0]);
    for (const cell of cells.slice(1)) if (cell !== '') graph.edges.add(from, graph.vertex(cell));
  }
  return graph;
}

/** Reads the table as an adjacency list, if no vertex begins two rows and the rows fit that better than an edge list. */
export function findAdjacency(table: Table): Graph | undefined {
  const { sample, delimiter } = table;
  const widths = new Set(sample.map(widthOf));
  const heads = new Set(sample.map(({ cells }) => cells[0]));
  if (heads.size < sample.length || heads.has('') || sample.length < 2) return undefined;
  if (sample.some(({ cells }) => cells[2]?.[0] === '{')) return undefined;
  const couldBeEdges = widths.size === 1 || sample.every(isPlain);
  if (couldBeEdges && (Math.max(...widths) < 3 || sample.length < 3 || fitOfColumns(sample, 0, 1).isTree))
    return undefined;

  const graph = adjacencyGraph(table);
  const hasRow = new Uint8Array(graph.size);
  let last = sample[0];
  for (last of table) if (hasRow[graph.vertex(last.cells[0])]++ > 0) return undefined;
  const { parts, loops, isTree } = fitOf(graph);
  const listings = new Int32Array(graph.size);
  for (let edge = 0; edge < graph.edges.count; edge++) listings[graph.edges.ends[2 * edge + 1]]++;
  const growsFromOneVertex = parts === 1 && loops === 0 && listings.indexOf(0) === listings.lastIndexOf(0);
  const edgesFallApart = fitOfColumns(table, 0, 1).parts > 1;
  const allHaveRows = !hasRow.includes(0);
  if (couldBeEdges) {
    return growsFromOneVertex && edgesFallApart && (isTree || allHaveRows || widths.size > 1)
      ? graph
      : undefined;
  }
  // A last row with a single name may also be an edge list that was cut short.
  if (Math.max(...widths) < 3 && table.unfinished && widthOf(last) === 1) return undefined;
  // In a space-separated file, a long row of words could also be an edge whose names contain spaces.
  const areNames = delimiter !== ' ' || sample.every(({ cells }) => cells.every(isWhole));
  return allHaveRows || (areNames && growsFromOneVertex && (isTree || edgesFallApart)) ? graph : undefined;
}
