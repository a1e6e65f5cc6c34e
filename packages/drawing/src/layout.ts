import { childCount, preorder, type Tree, treeFromParents, type Vertex } from '@treemax/core';
import { type HierarchyNode, hierarchy, tree as tidyTree } from 'd3-hierarchy';
import { DRAWN_WHOLE, excerptOf, parentsWithin } from './excerpt.ts';
import { type Fan, fansOf, standInsOf } from './fans.ts';
import type { Timeline } from './timeline.ts';

/** The tidy layout takes two objects a vertex, which is too much memory for larger trees. */
const LARGEST_TIDY = 100_000;
/** The room that is kept free below a fan for its count, as a part of the tree's height. */
const LABEL_HEIGHT = 0.1;

/** The root on top, one row for each depth, and ports from left to right. No edges cross. */
export interface Layout {
  readonly tree: Tree;
  /** The vertices that are drawn, in preorder. */
  readonly drawn: Int32Array;
  /** From 0 to `width`; neighbours in a row are at least 1 apart. NaN for a vertex that is left out. */
  readonly columns: Float64Array;
  readonly width: number;
  /** The greatest depth drawn. */
  readonly height: number;
  /** The folded fans. Only a few branches of each are in `drawn`, and the others share their columns. */
  readonly fans?: readonly Fan[];
}

/**
 * Of a large tree, only the part around the given runs is laid out. With `fold`, each fan of like branches takes
 * only a few columns, unless the tree is too large to be drawn whole even then.
 */
export function layoutOf(tree: Tree, timelines: readonly Timeline[], { fold = false } = {}): Layout {
  return (fold && foldedLayout(tree)) || layoutWithin(tree, excerptOf(tree, timelines), []);
}

function foldedLayout(tree: Tree): Layout | undefined {
  const fans = fansOf(tree);
  if (fans.length === 0) return undefined;
  const standIns = standInsOf(tree, fans);
  const kept = standIns.filter((standIn, v) => standIn === v);
  if (kept.length > DRAWN_WHOLE) return undefined;
  const edgesOfFans = fans.flatMap(({ tops, length }) =>
    length > 1 ? [] : [tops[0], standIns[tops[tops.length - 1]]],
  );
  const layout = layoutWithin(tree, kept, edgesOfFans);
  return { ...layout, fans, columns: layout.columns.map((_, v) => layout.columns[standIns[v]]) };
}

/** An unseen path hangs from each of the leaves in `spaced`, so that no other branch passes close below them. */
function layoutWithin(tree: Tree, kept: Int32Array, spaced: readonly Vertex[]): Layout {
  const height = kept.reduce((most, v) => Math.max(most, tree.depths[v]), 0);
  const rows = Math.floor(Math.min(LABEL_HEIGHT * height, DRAWN_WHOLE / spaced.length));
  const parents = new Int32Array(kept.length + spaced.length * rows).map((_, v) => v - 1);
  parents.set(parentsWithin(tree, kept));
  if (rows > 0)
    for (const [index, v] of spaced.entries()) parents[kept.length + index * rows] = kept.indexOf(v);
  const part = treeFromParents(parents);
  const order = preorder(part);
  const placed = part.size <= LARGEST_TIDY ? tidyColumns(part) : leafColumns(part, order);

  const left = placed.reduce((least, column) => Math.min(least, column));
  const width = placed.reduce((most, column) => Math.max(most, column)) - left;
  const columns = new Float64Array(tree.size).fill(Number.NaN);
  kept.forEach((v, index) => {
    columns[v] = placed[index] - left;
  });
  const drawn = order.filter((index) => index < kept.length).map((index) => kept[index]);
  return { tree, drawn, columns, width, height };
}

/** How many vertices the layout has no place for. */
export function omittedFrom({ tree, drawn, fans }: Layout): number {
  return fans ? 0 : tree.size - drawn.length;
}

function tidyColumns({ size, parents, depths }: Tree): Float64Array {
  // The nodes are linked here because `hierarchy` takes quadratic time to find the heights along a path.
  const nodes: HierarchyNode<number>[] = [];
  for (let v = 0; v < size; v++) {
    const parent = nodes[parents[v]] ?? null;
    nodes.push(Object.assign(hierarchy(v), { parent, depth: depths[v] }));
    if (parent === null) continue;
    parent.children ??= [];
    parent.children.push(nodes[v]);
  }
  tidyTree<number>()
    .nodeSize([1, 1])
    .separation(() => 1)(nodes[0]);
  return Float64Array.from(nodes, (node) => node.x as number);
}

/** Each leaf has a column to itself. A parent stands above its largest child, so that long paths run straight. */
function leafColumns(tree: Tree, order: Int32Array): Float64Array {
  const columns = new Float64Array(tree.size);
  let leaves = 0;
  for (const v of order) if (childCount(tree, v) === 0) columns[v] = leaves++;
  const sizes = new Int32Array(tree.size).fill(1);
  const largest = new Int32Array(tree.size);
  for (let v = tree.size - 1; v > 0; v--) {
    const parent = tree.parents[v];
    sizes[parent] += sizes[v];
    if (sizes[v] <= largest[parent]) continue;
    largest[parent] = sizes[v];
    columns[parent] = columns[v];
  }
  return columns;
}
