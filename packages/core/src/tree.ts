import { InputError } from './errors.ts';
import { limits } from './limits.ts';
import { grouped } from './text.ts';

export type Vertex = number;

/**
 * A rooted, ordered tree. The root is vertex 0 and every parent is numbered below its children, so a
 * rising loop runs top-down and a falling one bottom-up. Treat the arrays as read-only.
 */
export interface Tree {
  readonly size: number;
  /** -1 at the root. */
  readonly parents: Int32Array;
  readonly depths: Int32Array;
  /** Port p of v leads to `children[childStart[v] + p - 1]`. It has `size + 1` entries. */
  readonly childStart: Int32Array;
  readonly children: Int32Array;
}

/** Builds the tree in which `parents[v]` is the parent of v. Siblings take ports in index order. */
export function treeFromParents(parents: ArrayLike<number>): Tree {
  checkSize(parents.length);
  const copy = new Int32Array(parents);
  // The copy would turn a parent such as 0.5 or "0" into a valid one.
  if (!(parents instanceof Int32Array))
    for (let v = 0; v < copy.length; v++) if (copy[v] !== parents[v]) refuseParent(v, parents[v]);
  return treeAround(copy);
}

/** Returns an array of zeros. */
export type Allocate = (length: number) => Int32Array;

/**
 * `treeFromParents` without the copy: the tree keeps this array.
 *
 * Each pass over the vertices has its own function. V8 compiles a long loop while it runs, and would throw that code
 * away on reaching a second loop that has not run yet.
 */
export function treeAround(
  parents: Int32Array,
  allocate: Allocate = (length) => new Int32Array(length),
): Tree {
  const size = parents.length;
  checkSize(size);
  if (parents[0] !== -1) refuseParent(0, parents[0]);
  const tree = {
    size,
    parents,
    depths: allocate(size),
    childStart: allocate(size + 1),
    children: allocate(size - 1),
  };
  countChildren(tree);
  accumulate(tree.childStart);
  placeChildren(tree);
  return tree;
}

/** Fills in the depths, and leaves each vertex's number of children in `childStart`. */
function countChildren({ size, parents, depths, childStart }: Tree): void {
  for (let v = 1; v < size; v++) {
    const parent = parents[v];
    if (parent < 0 || parent >= v) refuseParent(v, parent);
    depths[v] = depths[parent] + 1;
    childStart[parent]++;
  }
}

function accumulate(counts: Int32Array): void {
  for (let i = 0, sum = 0, { length } = counts; i < length; i++) {
    sum += counts[i];
    counts[i] = sum;
  }
}

/** Each entry of `childStart` first marks the end of its block, and reaches the start as the block fills backwards. */
function placeChildren({ size, parents, childStart, children }: Tree): void {
  for (let v = size - 1; v > 0; v--) children[--childStart[parents[v]]] = v;
}

function checkSize(size: number): void {
  if (size > limits.vertices)
    throw new InputError(`A tree may have ${grouped(limits.vertices)} vertices, not ${grouped(size)}.`);
}

function refuseParent(v: Vertex, parent: number): never {
  if (v === 0) throw new InputError('Vertex 0 must be the root, with parent -1.');
  throw new InputError(`The parent of vertex ${v} must be a vertex from 0 to ${v - 1}, not ${parent}.`);
}

export function childCount(tree: Tree, v: Vertex): number {
  return tree.childStart[v + 1] - tree.childStart[v];
}

/** The neighbour of v through a port that exists. */
export function neighbour(tree: Tree, v: Vertex, port: number): Vertex {
  return port === 0 ? tree.parents[v] : tree.children[tree.childStart[v] + port - 1];
}

/** The vertices in the order in which a left depth-first search meets them. */
export function preorder(tree: Tree): Int32Array {
  const order = new Int32Array(tree.size);
  const stack = new Int32Array(tree.size);
  for (let top = 1, count = 0; top > 0; ) {
    const v = stack[--top];
    order[count++] = v;
    for (let i = tree.childStart[v + 1] - 1; i >= tree.childStart[v]; i--) stack[top++] = tree.children[i];
  }
  return order;
}

export interface TreeSummary {
  readonly vertices: number;
  /** Vertices without children, so a lone root is one. */
  readonly leaves: number;
  readonly height: number;
}

export function summarize(tree: Tree): TreeSummary {
  let leaves = 0;
  let height = 0;
  for (let v = 0; v < tree.size; v++) {
    if (childCount(tree, v) === 0) leaves++;
    height = Math.max(height, tree.depths[v]);
  }
  return { vertices: tree.size, leaves, height };
}
