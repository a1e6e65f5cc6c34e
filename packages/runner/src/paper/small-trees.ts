import { play, type Strategy, type Tree, treeFromParents } from '@treemax/core';
import { counted } from '@treemax/core/internal';
import type { Claim, ClaimPoint } from '@treemax/results';
import { optimaByAgents, unorderedKey, withOneMoreVertex } from './enumerate.ts';

const MOST_VERTICES = 10;
const GUARANTEE = 3;

export function smallTreesClaim(strategy: Strategy): Claim {
  // The optimum does not depend on the order of ports, so it is cached by unordered tree, then budget, then agents.
  const optima = new Map<string, number[][]>();
  const points: ClaimPoint[] = [];
  let trees = [[-1]];
  for (let size = 1; size <= MOST_VERTICES; size++) {
    if (size > 1) trees = withOneMoreVertex(trees);
    let worst = 0;
    for (const tree of trees.map(treeFromParents)) {
      const key = unorderedKey(tree);
      const known = optima.get(key) ?? [];
      optima.set(key, known);
      worst = Math.max(worst, worstRatio(strategy, tree, known));
    }
    const label = size === 1 ? '1 vertex' : `${size} vertices, ${counted(trees.length, 'tree')}`;
    points.push({ size, label, claimed: GUARANTEE, measured: worst });
  }
  return {
    id: 'small-trees',
    title: 'Divide & Explore is 3-competitive',
    source: 'Theorem 2',
    statement: `The optimum never visits more than 3 times as many vertices as Divide & Explore. Here is the worst ratio to the exact optimum over every ordered tree of up to ${MOST_VERTICES} vertices, with every k and B that can matter.`,
    holds: points.every(({ measured = 0 }) => measured <= GUARANTEE),
    limit: GUARANTEE,
    sizeLabel: 'vertices',
    claimedLabel: 'proven ceiling',
    points,
  };
}

/**
 * The worst ratio over all k and B. For Divide & Explore, both ranges can be cut short. More agents only extend its
 * run, so k stops where the optimum stops growing. Its first agent does a plain depth-first search, so B stops where
 * that agent visits every vertex.
 */
function worstRatio(strategy: Strategy, tree: Tree, optima: number[][]): number {
  let worst = 0;
  for (let budget = 0; budget <= 2 * (tree.size - 1); budget++) {
    optima[budget] ??= optimaByAgents(tree, budget);
    for (const [i, optimum] of optima[budget].entries()) {
      const { visited } = play(strategy, { tree, agents: i + 1, budget });
      worst = Math.max(worst, optimum / visited);
      if (i === 0 && visited === tree.size) return worst;
    }
  }
  return worst;
}
