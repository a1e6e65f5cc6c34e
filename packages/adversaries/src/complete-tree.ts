import { InputError, type KnownTree, type Tree, type Vertex } from '@treemax/core';
import { treeAround } from '@treemax/core/internal';

/** A port of a visited vertex that nobody has taken. */
export interface UnexploredPort {
  readonly vertex: Vertex;
  readonly port: number;
}

export interface Graft extends UnexploredPort {
  /** The subtree behind the port, as for `treeFromParents`: its vertex 0 is where the port leads. */
  readonly parents: ArrayLike<number>;
}

/** The tree that agrees with the map and has the grafts. Every other unexplored port leads to a leaf. */
export function completeTree(map: KnownTree, grafts: readonly Graft[] = []): Tree {
  // The map numbers siblings in order of discovery, and a tree in order of their ports.
  const firstChild = firstChildren(map);
  let next = firstChild[map.size];
  const parents = new Int32Array(
    grafts.reduce((sum, graft) => sum + Math.max(0, graft.parents.length - 1), next),
  );
  copyMap(map, firstChild, parents);

  const taken = new Set<Vertex>();
  for (const { vertex, port, parents: subtree } of grafts) {
    const top = firstChild[vertex] + port - 1;
    if (map.child(vertex, port) !== undefined || taken.has(top)) {
      throw new InputError(`Port ${port} of vertex ${vertex} is explored, or already has a graft.`);
    }
    if (subtree[0] !== -1) throw new InputError('Vertex 0 of a graft must be its root, with parent -1.');
    taken.add(top);
    copyGraft(subtree, top, next - 1, parents);
    next += subtree.length - 1;
  }
  return treeAround(parents);
}

/** For each visited vertex, the tree's number for its first child. One more entry ends the last vertex's children. */
function firstChildren(map: KnownTree): Int32Array {
  const { size } = map;
  const firstChild = new Int32Array(size + 1).fill(1, 0, 1);
  for (let v = 0; v < size; v++) firstChild[v + 1] = firstChild[v] + map.childCount(v);
  return firstChild;
}

function copyMap(map: KnownTree, firstChild: Int32Array, parents: Int32Array): void {
  parents[0] = -1;
  for (let v = 1, { size } = map; v < size; v++) {
    const self = firstChild[map.parent(v) as Vertex] + (map.portFromParent(v) as number) - 1;
    for (let child = firstChild[v]; child < firstChild[v + 1]; child++) parents[child] = self;
  }
}

/** The graft's vertex 0 is `top` in the tree, and its vertex v is `offset + v`. */
function copyGraft(subtree: ArrayLike<number>, top: Vertex, offset: number, parents: Int32Array): void {
  for (let v = 1, size = subtree.length; v < size; v++) {
    const parent = subtree[v];
    if (!Number.isInteger(parent) || parent < 0 || parent >= v) {
      throw new InputError(`The parent of a graft's vertex ${v} must be from 0 to ${v - 1}, not ${parent}.`);
    }
    parents[offset + v] = parent === 0 ? top : offset + parent;
  }
}
