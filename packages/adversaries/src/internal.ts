// Everything needed to play a duel, without the hunter. The runner hashes what this entry point loads, to know when stored
// duels are out of date. It is no promise: any release may change it.
import type { Adversary } from '@treemax/core';
import { anchorAdversary } from './anchor/game.ts';
import { fixedAdversaries } from './fixed-trees.ts';
import { lowerBoundAdversary } from './lower-bound/game.ts';
import { spiderAdversary } from './spider.ts';
import { starAdversary } from './star.ts';

export { completeTree } from './complete-tree.ts';
export { recipeAdversary } from './recipe/adversary.ts';

/** The adversaries that `duel` and the ladder know by id. */
export const builtInAdversaries: readonly Adversary[] = [
  starAdversary,
  lowerBoundAdversary,
  anchorAdversary,
  spiderAdversary,
  ...fixedAdversaries,
];
export { splitExplanation } from './recipe/explain.ts';
