import type { Tree } from '@treemax/core';
import type { Timeline } from './timeline.ts';

export const DRAWN_WHOLE = 20_000;
const LEAST_SURROUNDINGS = 500;

/**
 * The vertices worth drawing, in rising order. In a large tree the unexplored part would squeeze the runs
 * into a few pixels, so only what they visit is kept, with the unexplored vertices nearest to it.
 */
export function excerptOf(tree: Tree, timelines: readonly Timeline[]): Int32Array {
  const all = new Int32Array(tree.size).map((_, v) => v);
  if (tree.size <= DRAWN_WHOLE) return all;

  const kept = new Uint8Array(tree.size);
  const queue = new Int32Array(tree.size);
  let count = 0;
  const keep = (v: number): void => {
    kept[v] = 1;
    queue[count++] = v;
  };
  for (const v of all) if (v === 0 || timelines.some(({ foundAt }) => foundAt[v] >= 0)) keep(v);
  const limit = count + Math.min(DRAWN_WHOLE, Math.max(LEAST_SURROUNDINGS, 2 * count));
  for (let head = 0; head < count; head++) {
    const v = queue[head];
    for (let i = tree.childStart[v]; i < tree.childStart[v + 1] && count < limit; i++) {
      if (kept[tree.children[i]] === 0) keep(tree.children[i]);
    }
  }
  return queue.slice(0, count).sort();
}

/** The parents of an excerpt's vertices, numbered by their places in it. */
export function parentsWithin(tree: Tree, kept: Int32Array): Int32Array {
  const renumbered = new Int32Array(tree.size);
  kept.forEach((v, index) => {
    renumbered[v] = index;
  });
  return kept.map((v) => (v === 0 ? -1 : renumbered[tree.parents[v]]));
}
