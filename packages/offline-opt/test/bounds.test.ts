// The proofs of docs/optimum.md as properties: whatever the prices, no bound falls below the optimum.
import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { chainBound } from '../src/check/chain-bound.ts';
import { priceBound } from '../src/check/price-bound.ts';
import { canBeat } from '../src/check/search.ts';
import { vertexMarket } from '../src/check/vertex-market.ts';
import { searchExhaustively } from '../src/exhaustive.ts';
import { Incumbent } from '../src/incumbent.ts';
import { Knapsack } from '../src/knapsack.ts';
import { Meter } from '../src/meter.ts';
import { cutTree } from '../src/problem.ts';
import { arbitraryInstance, optimumOf } from './instances.ts';

const small = arbitraryInstance(12, 3, 10);
const numbers = (min, max) => fc.array(fc.integer({ min, max }), { minLength: 12, maxLength: 12 });
const boundOf = (instance, proof) => priceBound(instance.agents, vertexMarket(instance), proof);
const forAll = (...args) => fc.assert(fc.property(...args), { numRuns: 300 });
const newMeter = () => new Meter(Infinity, () => false);
const sum = (values) => values.reduce((a, b) => a + b, 0);

/** Every set of vertices that one agent can visit, without the root. */
function walkableShares({ size, parents, depths, budget, roundTrip }) {
  const parts = [[]];
  for (let v = 1; v < size; v++) {
    for (const part of parts.slice())
      if (parents[v] === 0 || part.includes(parents[v])) parts.push([...part, v]);
  }
  return parts.filter(
    (part) => 2 * part.length - (roundTrip ? 0 : Math.max(0, ...part.map((v) => depths[v]))) <= budget,
  );
}

const bestPrize = (problem, prizes) =>
  Math.max(...walkableShares(problem).map((part) => sum(part.map((v) => prizes[v]))));

it('the knapsack finds a best route, also among negative prizes', async () => {
  await forAll(small, numbers(-4, 9), (instance, prizes) => {
    const problem = cutTree(instance);
    const knapsack = new Knapsack(problem, newMeter());
    const part = [...knapsack.trace(knapsack.run(Int32Array.from(prizes)))].sort((a, b) => a - b);
    expect(walkableShares(problem)).toContainEqual(part);
    expect(sum(part.map((v) => prizes[v]))).toBe(bestPrize(problem, prizes));
  });
});

it('the checker computes the price bound as it is defined', async () => {
  await forAll(small, numbers(0, 4), (instance, numerators) => {
    const problem = cutTree(instance);
    const prices = [0, ...numerators].slice(0, problem.size);
    const bound = Math.floor(problem.size + (instance.agents * bestPrize(problem, prices) - sum(prices)) / 4);
    expect(boundOf(instance, { kind: 'prices', denominator: 4, prices })).toBe(bound);
    expect(bound).toBeGreaterThanOrEqual(optimumOf(instance));
  });
});

it('no split proves less than the optimum', async () => {
  await forAll(
    small,
    numbers(0, 4),
    numbers(-12, 12),
    fc.nat(),
    fc.nat(),
    (instance, numerators, tolls, where, count) => {
      const { size } = cutTree(instance);
      fc.pre(size > 1);
      const position = 1 + (where % (size - 1));
      const [atMost, more] = tolls.map((toll) => ({
        kind: 'prices',
        denominator: 4,
        prices: [0, ...numerators].slice(0, size).with(position, toll),
      }));
      const proof = { kind: 'split', position, visitors: count % instance.agents, atMost, more };
      expect(boundOf(instance, proof)).toBeGreaterThanOrEqual(optimumOf(instance));
    },
  );
});

it('no rising prices of levels prove less than the optimum', async () => {
  await forAll(small, numbers(0, 6), fc.nat(6), (instance, numerators, levels) => {
    const prices = numerators.slice(0, levels).sort();
    expect(chainBound(instance, { denominator: 6, prices })).toBeGreaterThanOrEqual(optimumOf(instance));
  });
});

it('both searches find the optimum unaided', async () => {
  await forAll(small, (instance) => {
    const optimum = optimumOf(instance);
    expect([canBeat(instance, optimum - 1), canBeat(instance, optimum)]).toEqual([true, false]);
    const best = new Incumbent(Infinity, () => {});
    searchExhaustively({ problem: cutTree(instance), meter: newMeter(), best, random: () => 0 });
    expect(best).toMatchObject({ lower: optimum, upper: optimum });
  });
});
