import { childCount, preorder, type Tree, treeFromParents } from '@treemax/core';

/** A corridor of `length` edges with whatever hangs from its end, repeated on `copies` adjacent ports. */
export interface Part {
  /** 0 for a part that hangs from the root, and one more than its parent's for any other. */
  readonly level: number;
  readonly length: number;
  readonly copies: number;
}

/**
 * A compressed tree: its parts in preorder. One change to a part changes every copy, so the search can
 * take steps whose size does not shrink as k and B grow.
 */
export type Shape = readonly Part[];

/** The index just after a part and all that hangs from it. */
export function endOf(shape: Shape, index: number): number {
  let end = index + 1;
  while (end < shape.length && shape[end].level > shape[index].level) end++;
  return end;
}

/** The depth at which each part starts. */
export function startDepths(shape: Shape): number[] {
  const byLevel = [0];
  return shape.map(({ level, length }) => {
    byLevel[level + 1] = byLevel[level] + length;
    return byLevel[level];
  });
}

/** Drops what nobody can see. The port to a vertex just out of reach still shows. */
export function withinSight(shape: Shape, reach: number): Shape {
  const depths = startDepths(shape);
  const cut: Part[] = [];
  shape.forEach((part, i) => {
    const room = reach + 1 - depths[i];
    if (room > 0) cut.push(part.length > room ? { ...part, length: room } : part);
  });
  return cut;
}

export function vertexCount(shape: Shape): number {
  const copiesByLevel = [1];
  let count = 1;
  for (const { level, length, copies } of shape) {
    copiesByLevel[level + 1] = copiesByLevel[level] * copies;
    count += copiesByLevel[level + 1] * length;
  }
  return count;
}

export function expand(shape: Shape): Tree {
  const parents = new Int32Array(vertexCount(shape));
  parents[0] = -1;
  let size = 1;
  // A part is written once with all that hangs from it, and that block is then repeated.
  const open: { readonly start: number; readonly part: Part }[] = [];
  const closeDownTo = (level: number): void => {
    for (const { start, part } of open.splice(level).reverse())
      size = repeat(parents, start, size, part.copies);
  };
  for (const part of shape) {
    if (part.level < open.length) closeDownTo(part.level);
    const above = open.at(-1);
    open.push({ start: size, part });
    parents[size] = above ? above.start + above.part.length - 1 : 0;
    for (let v = size + 1, end = size + part.length; v < end; v++) parents[v] = v - 1;
    size += part.length;
  }
  closeDownTo(0);
  return treeFromParents(parents);
}

/** Follows the subtree from `start` to `end` with copies of it, until there are `copies` in all. Returns the new end. */
function repeat(parents: Int32Array, start: number, end: number, copies: number): number {
  const block = end - start;
  const newEnd = start + copies * block;
  for (let top = end; top < newEnd; top += block) {
    parents[top] = parents[start];
    for (let v = top + 1; v < top + block; v++) parents[v] = parents[v - block] + block;
  }
  return newEnd;
}

/** The smallest shape that expands to this tree. */
export function compress(tree: Tree): Shape {
  const { size, parents, childStart, children } = tree;
  // Subtrees are equal exactly when their kinds are. `copies` is 0 on all but the first of a run of equals.
  const kinds = new Int32Array(size);
  const copies = new Int32Array(size);
  const known = new Map<string | number, number>();
  for (let v = size - 1; v >= 0; v--) {
    const below = children.subarray(childStart[v], childStart[v + 1]);
    const key = below.length === 1 ? kinds[below[0]] : below.map((child) => kinds[child]).join();
    if (!known.has(key)) known.set(key, known.size);
    kinds[v] = known.get(key) as number;
    let first = below[0];
    for (const child of below) {
      if (kinds[child] !== kinds[first]) first = child;
      copies[first]++;
    }
  }

  const shape: { level: number; length: number; copies: number }[] = [];
  const SKIPPED = -1;
  const partsAbove = new Int32Array(size);
  for (const v of preorder(tree).subarray(1)) {
    const parent = parents[v];
    const level = partsAbove[parent];
    if (level === SKIPPED || copies[v] === 0) {
      partsAbove[v] = SKIPPED;
    } else if (parent > 0 && childCount(tree, parent) === 1) {
      shape[shape.length - 1].length++;
      partsAbove[v] = level;
    } else {
      shape.push({ level, length: 1, copies: copies[v] });
      partsAbove[v] = level + 1;
    }
  }
  return shape;
}
