// Recovers the subtrees of Divide & Explore from its `descend` and `split` marks.
import { childCount, type Tree, type Vertex } from '@treemax/core';
import type { Layout } from './layout.ts';
import type { Timeline } from './timeline.ts';

/** A root, with all that lies below its children from `firstChild` to `lastChild`. */
export interface MarkedSubtree {
  readonly root: Vertex;
  readonly firstChild: Vertex;
  readonly lastChild: Vertex;
  /** The subtree exists from this step on, and no longer at `until`. */
  readonly from: number;
  until: number;
}

/** Marks that do not fit are passed over: any strategy may use these labels in a sense of its own. */
export function subtreesOf({ tree, marks }: Timeline): MarkedSubtree[] {
  if (!marks.some(({ label }) => label === 'split' || label === 'descend')) return [];
  const all: MarkedSubtree[] = [];
  const byRoot = new Map<Vertex, MarkedSubtree[]>();
  // Siblings are numbered in port order, so a range of numbers stands for a range of ports.
  const add = (from: number, root: Vertex, firstChild = 0, lastChild = tree.size): void => {
    const subtree = { root, firstChild, lastChild, from, until: Number.POSITIVE_INFINITY };
    all.push(subtree);
    byRoot.set(root, [subtree, ...(byRoot.get(root) ?? []).filter(({ until }) => until > from)]);
  };
  add(0, 0);
  for (const { step, label, vertices } of marks) {
    if ((label !== 'split' && label !== 'descend') || vertices.length !== 2) continue;
    const [root, below] = vertices;
    const child = childTowards(tree, root, below);
    const old = byRoot
      .get(root)
      ?.find(({ firstChild, lastChild, until }) => until > step && firstChild <= child && child <= lastChild);
    if (old === undefined) continue;
    old.until = step;
    if (label === 'descend') {
      add(step, below);
    } else {
      add(step, root, old.firstChild, child - 1);
      add(step, root, child, child);
    }
  }
  // The first is the whole tree, which needs no outline.
  return all.slice(1);
}

/** -1 if `below` is not below `root`. */
function childTowards({ parents }: Tree, root: Vertex, below: Vertex): Vertex {
  let v = below;
  while (v >= 0 && parents[v] !== root) v = parents[v];
  return v;
}

export interface Outline {
  /** Down the leftmost vertices of the rows, and back up the rightmost. */
  readonly vertices: readonly Vertex[];
  /** The step at which the subtree is completely explored. */
  readonly exploredAt: number;
}

export function outlineOf(subtree: MarkedSubtree, { tree, columns }: Layout, { foundAt }: Timeline): Outline {
  const childrenOf = (v: Vertex): Vertex[] =>
    Array.from({ length: childCount(tree, v) }, (_, i) => tree.children[tree.childStart[v] + i]);
  const left = [subtree.root];
  const right: Vertex[] = [];
  let exploredAt = 0;
  let row = childrenOf(subtree.root).filter((v) => subtree.firstChild <= v && v <= subtree.lastChild);
  while (row.length > 0) {
    for (const v of row)
      exploredAt = foundAt[v] < 0 ? Number.POSITIVE_INFINITY : Math.max(exploredAt, foundAt[v]);
    const drawn = row.filter((v) => !Number.isNaN(columns[v]));
    if (drawn.length === 0) break;
    left.push(drawn[0]);
    right.push(drawn[drawn.length - 1]);
    row = drawn.flatMap(childrenOf);
  }
  return { vertices: left.concat(right.reverse()), exploredAt };
}
