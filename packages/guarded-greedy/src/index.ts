import type { Strategy } from '@treemax/core';
import { steerGreedily } from './greedy.ts';
import { guard } from './guard.ts';

export { guard, type Heuristic } from './guard.ts';

export const guardedGreedy: Strategy = guard({
  id: 'guarded-greedy',
  name: 'Guarded greedy',
  description:
    'Agents walk to the closest unexplored vertices whenever a ledger shows that a ratio below 3 can spare them. Otherwise they search depth-first, much as in Divide & Explore.',
  steer: steerGreedily,
});

export default guardedGreedy;
