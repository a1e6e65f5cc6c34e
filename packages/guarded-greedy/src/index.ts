import type { Strategy } from '@treemax/core';
import { steerGreedily } from './greedy.ts';
import { guard } from './guard.ts';

export { guard, type Heuristic } from './guard.ts';

export const guardedGreedy: Strategy = guard({
  id: 'guarded-greedy',
  name: 'Guarded greedy',
  description:
    'Agents walk to the closest unexplored vertices, except when a guard needs them to keep the ratio below 3. The guard sends them on depth-first searches, much as Divide & Explore does.',
  steer: steerGreedily,
});

export default guardedGreedy;
