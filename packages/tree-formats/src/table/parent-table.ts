import type { Vertex } from '@treemax/core';
import { grouped } from '@treemax/core/internal';
import { Edges, type Graph, namesIfAny } from '../graph.ts';
import { checkVertexCount } from '../limits.ts';
import { errorOnLine, quoted, repeatedId } from '../messages.ts';
import { NameIndex } from '../name-index.ts';
import { withoutZeroDecimals } from '../numbers.ts';
import { pickRoot, type Reading } from '../reading.ts';
import type { Fields } from './rows.ts';

/** The values that tables write as the parent of a root. If a row has such a value as its id, it is an ordinary id. */
const rootMark = /^(|-|#|0|-1|na|n\/a|#n\/a|nan|nil|none|null|\\n)$/i;

/**
 * Each row is a vertex, with its id and its parent's id. A row without an id is an unnamed leaf. The rows must form a
 * forest. `measure` gives the lengths of the edges, for formats whose rows have none.
 */
export function graphOfParents(
  rows: Iterable<Fields>,
  reading: Reading,
  measure?: (parent: Vertex, child: Vertex) => number,
): Graph {
  const index = new NameIndex();
  /** By the number of an id in the index. */
  const vertexOfId: Vertex[] = [];
  const ids: (string | undefined)[] = [];
  const parentIds: (string | undefined)[] = [];
  const lengths: (number | undefined)[] = [];
  const lines: number[] = [];
  for (const { line, first: id, second: parent, length } of rows) {
    checkVertexCount(ids.length + 1);
    if (id !== undefined) {
      const earlier: Vertex | undefined = vertexOfId[index.add(id)];
      if (earlier !== undefined) throw repeatedId(line, id, lines[earlier]);
      vertexOfId.push(ids.length);
    } else if (parent === undefined) {
      throw errorOnLine(line, 'this row has neither an id nor a parent.');
    }
    ids.push(id);
    parentIds.push(parent);
    lengths.push(length);
    lines.push(line);
  }

  const parents = new Int32Array(ids.length).map((_, v) => {
    const id = parentIds[v];
    if (id === undefined) return -1;
    const found = index.find(id) ?? index.find(withoutZeroDecimals(id));
    if (found !== undefined) return vertexOfId[found];
    if (rootMark.test(withoutZeroDecimals(id))) return -1;
    throw errorOnLine(lines[v], `the parent ${quoted(id)} is not the id of any row.`);
  });
  // Some tables make the root its own parent. If the table has another root, such a row is a cycle instead.
  if (!parents.includes(-1)) for (let v = 0; v < parents.length; v++) if (parents[v] === v) parents[v] = -1;
  checkAcyclic(parents, ids, lines);

  const edges = new Edges();
  const roots: Vertex[] = [];
  parents.forEach((parent, v) => {
    if (parent === -1) roots.push(v);
    else edges.add(parent, v, measure?.(parent, v) ?? lengths[v]);
  });
  const unnamed = ids.length - vertexOfId.length;
  if (unnamed > 0) {
    const line = lines[ids.indexOf(undefined)];
    reading.notes.push(`Rows without an id became unnamed leaves: ${grouped(unnamed)}, from line ${line}.`);
  }
  return { size: parents.length, edges, root: pickRoot(roots, reading), nameOf: namesIfAny(ids) };
}

function checkAcyclic(parents: Int32Array, ids: readonly (string | undefined)[], lines: number[]): void {
  const firstClimb = new Int32Array(parents.length).fill(-1);
  for (let start = 0; start < parents.length; start++) {
    let v = start;
    for (; v !== -1 && firstClimb[v] === -1; v = parents[v]) firstClimb[v] = start;
    if (v === -1 || firstClimb[v] !== start) continue;
    const cycle = [v];
    for (let u = parents[v]; u !== v; u = parents[u]) cycle.push(u);
    const shown = cycle.slice(0, 5).map((u) => quoted(ids[u] ?? ''));
    const rest = cycle.length > 5 ? `${grouped(cycle.length - 5)} more` : shown[0];
    throw errorOnLine(lines[v], `the parents form a cycle: ${[...shown, rest].join(' -> ')}.`);
  }
}
