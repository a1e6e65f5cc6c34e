import { play, treeFromParents } from '@treemax/core';
import { expect, test } from 'vitest';
import { enumerateOptimum } from '../../../test-support/trees.ts';
import corridorSweep from '../src/index.ts';

/** Each ordered tree once, numbered in preorder: the next vertex hangs from the path to the last one. */
function* orderedTrees(most: number, parents = [-1]) {
  yield parents;
  if (parents.length === most) return;
  for (let v = parents.length - 1; v >= 0; v = parents[v]) yield* orderedTrees(most, [...parents, v]);
}

test('the guarantee holds on all ordered trees of up to 10 vertices, for every k and B', () => {
  const ratio = corridorSweep.roundTripGuarantee;
  let trees = 0;
  for (const parents of orderedTrees(10)) {
    const [tree, edges] = [treeFromParents(parents), parents.length - 1];
    trees++;
    // The first agent explores L edges or the whole tree, and each other agent adds one while any is within reach.
    for (let L = 1; ratio * L < edges; L++) {
      for (let agents = 1; ratio * (L + agents - 1) < edges; agents++) {
        const A = play(corridorSweep, { tree, agents, budget: 2 * L, roundTrip: true }).visited - 1;
        const withinReach = tree.depths.filter((depth) => depth <= L).length - 1;
        if (A < Math.min(L + agents - 1, withinReach))
          expect.unreachable(`[${parents}], k = ${agents}, L = ${L}`);
        if (ratio * A < Math.min(withinReach, agents * L))
          expect(enumerateOptimum(parents, agents, 2 * L, true) - 1).toBeLessThanOrEqual(ratio * A);
      }
    }
  }
  expect(trees).toBe(6918);
});
