import { createRandom, nearestWalker, type Team, treeFromParents } from '@treemax/core';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { steerGreedily } from '../src/greedy.ts';
import { audit } from './audit.ts';

const below = (random: () => number, count: number) => Math.floor(random() * count);

const heuristics = {
  greedy: steerGreedily,
  idle: () => () => {},
  /** Opens as much as it can and finishes little, so that the ledger gains nothing. */
  diving: (team: Team) => (agent: number) => {
    const map = team.reachable;
    while (team.energy(agent) > 0 && map.openPortCount(team.position(agent)) > 0) {
      team.move(agent, map.previousOpenPort(team.position(agent)));
    }
  },
  /** Holds agents back, and lets an earlier one finish ways at odd moments. */
  hoarding: (team: Team) => {
    const walk = nearestWalker(team);
    return (agent: number) => team.random() < 0.2 && walk(below(team.random, agent + 1));
  },
  /** Interleaves random moves of all the released agents. */
  stumbling: (team: Team) => (released: number) => {
    for (let moves = below(team.random, team.budget); moves > 0; moves--) {
      const agent = released - below(team.random, Math.min(3, released + 1));
      const at = team.position(agent);
      const port = below(team.random, team.map.childCount(at) + 1);
      if (team.energy(agent) > 0 && (port > 0 || at > 0)) team.move(agent, port);
    }
  },
};

/**
 * Corridors that end in bunches of leaves. The ledger is poorest, and so reaches phase 2, where the corridors are
 * between a fifth and a half of B long and each agent can spend all its energy on leaves.
 */
function mine(seed: number) {
  const random = createRandom(seed);
  const pick = (...choices: number[]) => choices[below(random, choices.length)];
  const agents = 1 + below(random, pick(6, 16, 48));
  const budget = 1 + below(random, pick(8, 24, 24));
  const [shortest, spread] = [pick(0, 0.2, 0.35), pick(0.1, 0.3, 1)];
  const [forking, mostLeaves] = [pick(0, 0.3, 0.8), pick(3, budget, 3 * budget)];
  const parents = [-1];
  const corridors = [0];
  for (let left = 1 + below(random, pick(4, agents, 2 * agents)); left > 0 && parents.length < 500; left--) {
    let tip = random() < forking ? corridors[below(random, corridors.length)] : 0;
    for (let length = Math.ceil(budget * (shortest + spread * random())); length > 0; length--) {
      tip = parents.push(tip) - 1;
      corridors.push(tip);
    }
    for (let leaves = below(random, mostLeaves + 1); leaves > 0; leaves--) parents.push(tip);
  }
  return { tree: treeFromParents(parents), agents, budget };
}

test('each lemma holds under any heuristic, in runs that reach every case of the proof', async () => {
  const seen = new Map<string, number>();
  const names = fc.constantFrom(...Object.keys(heuristics), 'idle');
  await fc.assert(
    fc.property(fc.noBias(fc.nat()), fc.noBias(names), (seed, name) => {
      for (const reached of audit(heuristics[name], mine(seed), seed)) {
        seen.set(reached, (seen.get(reached) ?? 0) + 1);
      }
    }),
    // The example is a rare game whose moves would change if the scale fell during phase 2.
    { numRuns: 2000, endOnFailure: true, examples: [[291_074_517, 'idle']] },
  );
  expect([...seen.keys()].filter((reached) => seen.get(reached) >= 10).sort()).toEqual([
    'all is explored',
    'an edge is pending',
    'an edge is pending after steps of phase 2',
    'credit',
    'no edge is pending',
    'no edge is pending after steps of phase 2',
    'one agent',
    'phase 1: follow fails',
    'phase 1: follow succeeds',
    'phase 1: split fails, fails',
    'phase 1: split fails, succeeds',
    'phase 1: split succeeds, succeeds',
    'phase 2: follow fails',
    'phase 2: follow succeeds',
    'safe in phase 1',
    'safe in phase 2',
    'the scale falls',
  ]);
});
