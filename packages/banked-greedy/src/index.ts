import type { Strategy } from '@treemax/core';
import { exploreOnCredit } from './algorithm.ts';

export const bankedGreedy: Strategy = {
  id: 'banked-greedy',
  name: 'Banked greedy',
  description:
    'Greedy while it is far enough ahead to keep a ratio of 3, and otherwise Divide & Explore. A greedy agent walks to the closest unexplored vertices.',
  reference:
    'The README of @treemax/banked-greedy proves the guarantee, after Lemma 1 of arXiv 1802.06636. Language models wrote it, and no person has refereed it',
  guarantee: 3,
  explore: exploreOnCredit,
};

export default bankedGreedy;
