// Finds the fans that would take up a drawing's whole width, such as a hub with thousands of leaves.
import { childCount, type Tree, type Vertex } from '@treemax/core';

/** A folded fan is drawn as this many branches. */
const SPOKES = 5;
const FEWEST_LEAVES = 12;
/** Dozens of long paths are often the point of a tree, so paths are folded much later than leaves. */
const FEWEST_PATHS = 100;

/** Siblings on neighbouring ports that are all leaves, or all the tops of bare paths of one length. */
export interface Fan {
  readonly tops: Int32Array;
  /** The vertices in each branch: 1 for leaves. */
  readonly length: number;
}

export function fansOf(tree: Tree): Fan[] {
  const { size, children, childStart } = tree;
  // The length of the bare path from each vertex down to a leaf, or 0 if the way down forks.
  const lengths = new Int32Array(size);
  const fans: Fan[] = [];
  for (let v = size - 1; v >= 0; v--) {
    const [first, end] = [childStart[v], childStart[v + 1]];
    if (first === end) lengths[v] = 1;
    else if (first + 1 === end && lengths[children[first]] > 0) lengths[v] = lengths[children[first]] + 1;
    for (let from = first, to = first; from < end; from = to) {
      const length = lengths[children[from]];
      while (to < end && lengths[children[to]] === length) to++;
      if (length > 0 && to - from >= (length === 1 ? FEWEST_LEAVES : FEWEST_PATHS))
        fans.push({ tops: children.subarray(from, to), length });
    }
  }
  return fans;
}

/** For each vertex, the one in whose place it is drawn: itself, or its twin on one of a fan's spokes. */
export function standInsOf(tree: Tree, fans: readonly Fan[]): Int32Array {
  const standIns = new Int32Array(tree.size).map((_, v) => v);
  const below = (v: Vertex): Vertex => (childCount(tree, v) > 0 ? tree.children[tree.childStart[v]] : -1);
  for (const { tops } of fans) {
    tops.forEach((top, index) => {
      const spoke = Math.floor((index * SPOKES) / tops.length);
      let twin = tops[Math.ceil((spoke * tops.length) / SPOKES)];
      for (let v = top; v >= 0; [v, twin] = [below(v), below(twin)]) standIns[v] = twin;
    });
  }
  return standIns;
}
