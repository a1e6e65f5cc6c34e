import type { Strategy } from '@treemax/core';
import { exploreWarily, parameters } from './algorithm.ts';

export const waryGreedy: Strategy = {
  id: 'wary-greedy',
  name: 'Wary greedy',
  description:
    'An agent finishes the branch that it is in, closest vertex first, but goes only a little way past a fork that has an unexplored vertex very near it.',
  reference: 'The README of @treemax/wary-greedy',
  parameters,
  explore: exploreWarily,
};

export default waryGreedy;
