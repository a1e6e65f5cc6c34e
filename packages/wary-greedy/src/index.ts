import type { Strategy } from '@treemax/core';
import { exploreWarily, parameters } from './algorithm.ts';

export const waryGreedy: Strategy = {
  id: 'wary-greedy',
  name: 'Wary greedy',
  description:
    'Agents finish the branch that they are in, closest vertex first, but turn back for a nearby port that they passed.',
  reference: 'The README of @treemax/wary-greedy',
  parameters,
  explore: exploreWarily,
};

export default waryGreedy;
