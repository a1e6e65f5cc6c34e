import { refuseForeignText } from '../foreign.ts';
import type { Graph } from '../graph.ts';
import { errorOnLine } from '../messages.ts';
import { type NamedTree, pickIndex, type Reading, takeColumns } from '../reading.ts';
import { adjacencyGraph } from '../table/adjacency.ts';
import { buildGraph, type SparseRow, withRootRow } from '../table/build.ts';
import { chosenColumns, columnsOf, explainColumns, noSuchColumns } from '../table/columns.ts';
import { findMatrix } from '../table/matrix.ts';
import { readTable } from '../table/read-table.ts';
import { type Row, tableOf } from '../table/rows.ts';
import { field, lengthField, objectsIn, textOf } from './json-fields.ts';
import { childrenOf, readNested } from './json-nested.ts';
import { readNodeLink } from './json-node-link.ts';
import { isObject, type JsonArray, type JsonObject, lineKey, parseJson } from './json-parser.ts';

type Found = Graph | NamedTree | Promise<Graph | NamedTree>;

export function readJson(text: string, reading: Reading): Found {
  const values = parseJson(text);
  const [first] = values;
  if (
    isObject(first) &&
    (first.type === 'FeatureCollection' || (first.type === 'Feature' && 'geometry' in first))
  )
    refuseForeignText('', 'geojson');
  if (values.length === 1 && isObject(first)) return readObject(first, reading);
  return readList(values.length === 1 && Array.isArray(first) ? first : values, reading);
}

function readObject(object: JsonObject, reading: Reading): Found {
  if (isOurs(object)) return import('./json-stored.ts').then(({ readStored }) => readStored(object, reading));
  if (childrenOf(object) !== undefined) return readNested(object, reading);
  const nodes = field(object, 'nodes');
  const lists = [field(object, 'edges'), field(object, 'links')].filter((list) => Array.isArray(list));
  if (lists.length > 1) {
    throw errorOnLine(object[lineKey], 'the graph has both "edges" and "links". Remove one.');
  }
  const [links] = lists;
  if (links !== undefined) {
    return Array.isArray(nodes) && links.every(isObject)
      ? readNodeLink(nodes, links, reading)
      : readList(links, reading);
  }
  const rows = adjacencyRows(object);
  if (rows !== undefined) {
    reading.layout = 'an adjacency list, as each key has a list of names';
    return adjacencyGraph(rows);
  }
  // An object with a name and nothing nested is a tree of one vertex. Any other object has an unknown layout.
  const flat = Object.values(object).every((value) => typeof value !== 'object' || value === null);
  if (flat && field(object, 'name', 'id') !== undefined) return readNested(object, reading);
  throw errorOnLine(
    object[lineKey],
    'this object is no tree. It needs "children", or "nodes" with "edges" or "links".',
  );
}

/** Reads `{"a": ["b", "c"], "b": []}`. If the lists rarely name the keys, they are probably a table's columns instead. */
function adjacencyRows(object: JsonObject): Row[] | undefined {
  const rows: Row[] = [];
  for (const [key, list] of Object.entries(object)) {
    if (!Array.isArray(list) || list.some((item) => typeof item === 'object')) return undefined;
    rows.push({ line: list[lineKey], cells: [key, ...list.map(String)] });
  }
  const unlisted = new Set(Object.keys(object));
  for (const { cells } of rows) for (const cell of cells.slice(1)) unlisted.delete(cell);
  const isClosed = rows.every(({ cells }) => cells.every((cell) => Object.hasOwn(object, cell)));
  return rows.length > 1 && (isClosed || unlisted.size <= 1) ? rows : undefined;
}

function isOurs({ format }: JsonObject): boolean {
  return typeof format === 'string' && format.startsWith('treemax-');
}

function readList(list: JsonArray, reading: Reading): Found {
  if (list.length === 0) throw errorOnLine(list[lineKey], 'the list is empty.');
  if (Array.isArray(list[0])) return readLists(list, reading);
  const rows = objectsIn(list);
  // The root often has no key for its parent, so collect the keys of all rows, up to a limit.
  const keys = new Set<string>();
  for (const row of rows) for (const key in row) if (keys.size < 1000) keys.add(key);
  const header = [...keys];
  const known = columnsOf(header);

  const isWholeTree = (row: JsonObject): boolean => {
    const children = childrenOf(row);
    const nests = Array.isArray(children) && (children.some(isObject) || known?.kind !== 'parents');
    return nests || isOurs(row) || Array.isArray(field(row, 'nodes'));
  };
  if (rows.some(isWholeTree)) return readObject(rows[pickIndex(rows.length, reading)], reading);
  const wanted = takeColumns(reading);
  const columns = wanted ? chosenColumns(wanted, header) : known;
  if (columns === undefined) {
    if (wanted) throw noSuchColumns(wanted, header);
    throw errorOnLine(
      list[lineKey],
      'the objects of this list need "id" and "parent", "source" and "target", "path" or "children". --columns names other keys.',
    );
  }
  explainColumns(columns, header, wanted ? 'as --columns says' : 'by their keys', reading);
  // Only these columns are converted to text, because the others may hold any JSON value.
  const used = [columns.first, columns.second, !reading.measured ? undefined : columns.length];
  function* sparseRows(): Generator<SparseRow> {
    for (const row of rows) {
      const line = row[lineKey];
      yield {
        line,
        cells: header.map((key, column) => (used.includes(column) ? textOf(row[key], line) : undefined)),
      };
    }
  }
  return buildGraph(sparseRows(), wanted ? withRootRow(columns, sparseRows()) : columns, reading);
}

/** Lists of `[from, to, length]`, unless they are the rows of a matrix or the user names columns. */
function readLists(list: JsonArray, reading: Reading): Graph {
  function* sparseRows(): Generator<SparseRow> {
    for (const [position, item] of list.entries()) {
      if (!Array.isArray(item)) throw notAnEdge(position);
      const line = item[lineKey];
      yield {
        line,
        cells: item.map((cell, i) =>
          textOf(i >= 2 && isObject(cell) ? lengthField(cell, reading) : cell, line),
        ),
      };
    }
  }
  const notAnEdge = (position: number): Error =>
    errorOnLine(
      list[lineKey],
      `item ${position + 1} of this list should be [from, to] or [from, to, length].`,
    );
  const table = tableOf(function* () {
    for (const { line, cells } of sparseRows()) yield { line, cells: cells.map((cell) => cell ?? '') };
  }, ',');
  if (reading.columns !== undefined || findMatrix(table)) return readTable(table, reading);
  const wide = list.findIndex((item) => Array.isArray(item) && item.length > 3);
  if (wide !== -1) throw notAnEdge(wide);
  return buildGraph(sparseRows(), { kind: 'edges', first: 0, second: 1, length: 2 }, reading);
}
