import type { Strategy } from '@treemax/core';
import { exploreOnCredit } from './algorithm.ts';

export const bankedGreedy: Strategy = {
  id: 'banked-greedy',
  name: 'Banked greedy',
  description:
    'An agent walks to the closest unexplored vertices if the ratio of 3 would survive its finding nothing. Otherwise it takes a step of Divide & Explore.',
  reference:
    'The README of @treemax/banked-greedy proves the guarantee, after Lemma 1 of arXiv 1802.06636. Language models wrote it, and no person has refereed it',
  guarantee: 3,
  explore: exploreOnCredit,
};

export default bankedGreedy;
