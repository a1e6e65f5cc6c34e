import { nearestFirst, type Strategy } from '@treemax/core';
import { RATIO, sweep } from './sweep.ts';

export const corridorSweep: Strategy = {
  id: 'corridor-sweep',
  name: 'Corridor sweep',
  description:
    'Each agent in turn clears the side branches of the corridor with the highest unexplored port, from the top down. Once the guarantee for round trips is safe, all agents turn greedy.',
  reference: 'Theorem 2 of docs/proofs/round-trips.md in the treemax repository',
  roundTrips: true,
  roundTripGuarantee: RATIO,
  explore(team): void {
    sweep(team);
    nearestFirst(team);
  },
};

export default corridorSweep;
