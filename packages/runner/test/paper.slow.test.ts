import { anchorAdversary, hangPaths, lowerBoundAdversary, starAdversary } from '@treemax/adversaries';
import { type Adversary, treeFromParents } from '@treemax/core';
import { leftDfs } from '@treemax/dfs-baselines';
import { divideExplore } from '@treemax/divide-explore';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { arbitraryParents, enumerateOptimum } from '../../../test-support/trees.ts';
import { anchorClaim, belowThreeClaim } from '../src/paper/beyond.ts';
import { measureClaims } from '../src/paper/claims.ts';
import { adaptiveBoundClaim, starClaim } from '../src/paper/duels.ts';
import { optimaByAgents, unorderedKey, withOneMoreVertex } from '../src/paper/enumerate.ts';
import { tightFamilyClaim } from '../src/paper/tight-family.ts';

const verdicts = (claims) => Object.fromEntries(claims.map(({ id, holds }) => [id, holds]));

test("the paper's claims and ours hold, with the published figures", () => {
  const claims = measureClaims();
  expect(verdicts(claims)).toEqual({
    'tight-family': true,
    star: true,
    'adaptive-bound': true,
    'small-trees': true,
    'below-three': true,
    'anchor-bound': true,
  });
  expect(claims.filter(({ beyondPaper }) => beyondPaper).map(({ id }) => id)).toEqual([
    'below-three',
    'anchor-bound',
  ]);
  const [tight, , adaptive, small, guarded] = claims;
  expect(guarded.points.at(-1).measured).toBeGreaterThan(2.94);
  expect(tight.points.at(-1).measured).toBe(269_101 / 90_895);
  expect(adaptive.points.find(({ size }) => size === 2 ** 16).measured).toBeCloseTo(1.93, 2);
  expect(adaptive.statement).toContain('approached slowly');
  expect(small.points.at(-1).label).toBe('10 vertices, 4,862 trees');
});

test('a strategy that never moves fails the claims about the algorithm', () => {
  expect(verdicts(measureClaims({ id: 'idle', name: 'Idle', explore() {} }))).toEqual({
    'tight-family': false,
    star: true,
    'adaptive-bound': true,
    'small-trees': false,
    'below-three': true,
    'anchor-bound': true,
  });
});

test('another search does not match the formula of the tight family', () => {
  expect(tightFamilyClaim(leftDfs).holds).toBe(false);
});

test('Divide & Explore breaks the ceiling of the guard', () => {
  expect(belowThreeClaim(divideExplore).holds).toBe(false);
});

test('an adversary that hides nothing fails the lower bounds', () => {
  const weakened = (adversary: Adversary): Adversary => ({
    ...adversary,
    start: (agents, budget) =>
      Object.assign(adversary.start(agents, budget), { finish: (map) => hangPaths(map, budget, []) }),
  });
  expect(starClaim(divideExplore, weakened(starAdversary)).holds).toBe(false);
  expect(adaptiveBoundClaim(divideExplore, weakened(lowerBoundAdversary)).holds).toBe(false);
  expect(anchorClaim(divideExplore, weakened(anchorAdversary)).holds).toBe(false);
});

test('there are 429 ordered trees of 8 vertices, and 115 up to the order of ports', () => {
  let trees = [[-1]];
  while (trees[0].length < 8) trees = withOneMoreVertex(trees);
  expect(new Set(trees.map(String)).size).toBe(429);
  expect(new Set(trees.map((parents) => unorderedKey(treeFromParents(parents)))).size).toBe(115);
});

test('the optima of small trees are exact for every k', async () => {
  await fc.assert(
    fc.property(
      arbitraryParents(10),
      fc.integer({ min: 1, max: 6 }),
      fc.nat(12),
      (parents, agents, budget) => {
        const optima = optimaByAgents(treeFromParents(parents), budget);
        expect(optima[agents - 1] ?? optima.at(-1)).toBe(enumerateOptimum(parents, agents, budget));
      },
    ),
    { numRuns: 300 },
  );
});
