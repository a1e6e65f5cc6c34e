import { assertConforms } from '@treemax/conformance';
import { createRandom, play, treeFromParents } from '@treemax/core';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { arbitraryCase, enumerateOptimum, spiderParents } from '../../../test-support/trees.ts';
import corridorSweep from '../src/index.ts';
import { literalSweep } from './literal.ts';
import { checkProof } from './proof.ts';

const roundTrips = (parents, agents, budget) => ({
  tree: treeFromParents(parents),
  agents,
  budget,
  roundTrip: true,
});

/** Long paths with small side branches before and after the way on, where agents become content or lost. */
function thickets(count: number) {
  const random = createRandom(1);
  const below = (limit: number) => Math.floor(random() * limit);
  return Array.from({ length: count }, () => {
    const [L, parents, depths] = [3 + below(14), [-1], [0]];
    const addPath = (from: number, length: number) => {
      let v = from;
      for (let left = length; left > 0 && depths[v] < L; left--, v = parents.length - 1) {
        parents.push(v);
        depths.push(depths[v] + 1);
      }
    };
    const longShare = random() / 2;
    for (let branch = 5 + below(60); branch > 0; branch--)
      addPath(below(parents.length), parents.length === 1 || random() < longShare ? L : 1 + below(3));
    return roundTrips(parents, 2 + below(14), 2 * L + below(2));
  });
}

test('obeys the laws, one way and on round trips', () => assertConforms(corridorSweep));

test('each step of the proof of Theorem 2 holds, on games with agents of all three kinds', () => {
  const games = thickets(1500).map(checkProof);
  expect(games.filter(({ diggers, content, lost }) => diggers && content && lost).length).toBeGreaterThan(50);
});

test('the bound of step 2 is at least the optimum', async () => {
  await fc.assert(
    fc.property(arbitraryCase(13, 3, 11), ({ parents, agents, budget }) => {
      const { bound } = checkProof(roundTrips(parents, agents, budget));
      expect(bound + 1e-9).toBeGreaterThanOrEqual(enumerateOptimum(parents, agents, budget, true) - 1);
    }),
    { numRuns: 300 },
  );
});

test('it makes the moves that the text prescribes', () => {
  const literal = { ...corridorSweep, explore: literalSweep };
  for (const instance of thickets(600))
    expect(play(corridorSweep, instance).log.join()).toBe(play(literal, instance).log.join());
});

test('the replay shows each turn, and the moment of banking', () => {
  const { marks } = play(corridorSweep, roundTrips(spiderParents([3, 3, 3]), 3, 6));
  expect(marks.map(({ label, vertices }) => [label, ...vertices].join(' '))).toEqual([
    'corridor 0',
    'out of steps 0 3',
    'corridor 0',
    'out of steps 0 6',
    'banked',
  ]);
});
