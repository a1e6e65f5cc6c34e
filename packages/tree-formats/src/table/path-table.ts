import { InputError, type Vertex } from '@treemax/core';
import { counted } from '@treemax/core/internal';
import { Edges, type Graph } from '../graph.ts';
import { checkVertexCount } from '../limits.ts';
import { errorOnLine, quoted } from '../messages.ts';
import { NameIndex } from '../name-index.ts';
import { isNumber } from '../numbers.ts';
import { pickRoot, type Reading } from '../reading.ts';
import { knownHeaders } from './columns.ts';
import type { Fields } from './rows.ts';

/** A row for each vertex, with its path from the root: `a.b.c`, or `a/b/c` if any path has a slash. */
export function graphOfPaths(table: Iterable<Fields>, reading: Reading): Graph {
  const rows = Array.from(table, ({ line, first: path, length }, v) => {
    if (!path) throw errorOnLine(line, 'this row has no path.');
    checkVertexCount(v + 1);
    return { line, path, length };
  });
  const separator = separatorOf(rows.map(({ path }) => path));
  // Each vertex is keyed by its parent's number and its last step, so that a long path is not hashed again at each
  // step.
  const index = new NameIndex();
  const names: string[] = [];
  const lines: number[] = [];
  const edgeTo: number[] = [];
  const roots: Vertex[] = [];
  const edges = new Edges();
  for (const { line, path, length } of rows) {
    let v: Vertex = -1;
    for (let start = 0, end = 0; start < path.length; start = end + 1) {
      end = path.indexOf(separator, start);
      if (end === -1) end = path.length;
      if (end === start && start > 0) throw errorOnLine(line, `the path ${quoted(path)} has an empty step.`);
      const parent = v;
      v = index.add(`${parent} ${path.slice(start, end)}`);
      if (v < names.length) continue;
      checkVertexCount(names.push(path.slice(0, end) || separator));
      lines.push(0);
      edgeTo.push(parent === -1 ? -1 : edges.count);
      if (parent === -1) roots.push(v);
      else edges.add(parent, v);
    }
    if (lines[v] !== 0) throw errorOnLine(line, `the path ${quoted(path)} is already on line ${lines[v]}.`);
    lines[v] = line;
    if (edgeTo[v] !== -1) edges.setLength(edgeTo[v], length);
  }
  // Ordinary names may contain dots too. Split as paths, they give several roots that have no row of their own.
  if (separator === '.' && roots.length > 1 && roots.some((root) => lines[root] === 0)) throw notPaths();
  const implied = names.length - rows.length;
  if (implied > 0) {
    reading.notes.push(
      `Added ${counted(implied, 'vertex', 'vertices')} that paths pass through but no row lists.`,
    );
  }
  return { size: names.length, edges, root: pickRoot(roots, reading), nameOf: (v) => names[v] };
}

function separatorOf(paths: readonly string[]): string {
  const separator = ['/', '\\', '.'].find((candidate) => paths.some((path) => path.includes(candidate)));
  // 1.1 and 1.2 are paths in an outline that also lists 1. If every id has a dot, they are decimal numbers.
  const justNumbers = paths.every(isNumber) && paths.every((path) => path.includes('.'));
  if (paths.length === 0 || (separator !== undefined && !justNumbers)) return separator ?? '.';
  throw notPaths();
}

function notPaths(): InputError {
  return new InputError(
    `The table has no parent column, and its ids are not paths from one root, such as a.b.c. Give --columns PARENT,CHILD, or title its columns ${knownHeaders}.`,
  );
}
