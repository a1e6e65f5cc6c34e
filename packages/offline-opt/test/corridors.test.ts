// Theorem 5 of docs/optimum.md as properties, and the solver that rests on it.
import { createRandom } from '@treemax/core';
import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { spiderParents } from '../../../test-support/trees.ts';
import { corridorMarket } from '../src/check/corridor-market.ts';
import { priceBound } from '../src/check/price-bound.ts';
import { CorridorKnapsack } from '../src/corridors/corridor-knapsack.ts';
import { corridorTreeOf } from '../src/corridors/corridor-tree.ts';
import { Incumbent } from '../src/incumbent.ts';
import { solve } from '../src/index.ts';
import { Meter } from '../src/meter.ts';
import { cutTree } from '../src/problem.ts';
import { tightenOnCorridors } from '../src/tighten.ts';
import {
  arbitraryInstance,
  instanceOf,
  optimumOf,
  solveChecked,
  stretched,
  windowParents,
} from './instances.ts';

const sum = (values) => values.reduce((a, b) => a + b, 0);
const forAll = (...args) => fc.assert(fc.property(...args), { numRuns: 400 });
const toolsFor = (work) => ({ meter: new Meter(work, () => false), random: createRandom(0) });

/** Fractions of a corridor's worth. Many are full, as those are folded, and some are beyond 0 to 1, as at splits. */
const arbitraryRates = fc.array(
  fc.oneof(fc.constant(1), fc.constant(0), fc.double({ min: -2, max: 3, noNaN: true })),
  {
    minLength: 16,
    maxLength: 16,
  },
);

/** What an agent collects on some corridors: their prices, less 1 for each edge too many. */
function collected({ lengths, depths, budget, roundTrip }, prices, unit, set) {
  const capacity = Math.floor((budget + (roundTrip ? 0 : Math.max(0, ...set.map((c) => depths[c])))) / 2);
  return sum(set.map((c) => prices[c])) - unit * Math.max(0, sum(set.map((c) => lengths[c])) - capacity);
}

function bestOfAllSets(tree, prices, unit) {
  const sets = [[]];
  for (let c = 1; c < tree.size; c++) {
    for (const set of sets.slice())
      if (tree.parents[c] === 0 || set.includes(tree.parents[c])) sets.push([...set, c]);
  }
  return Math.max(...sets.map((set) => collected(tree, prices, unit, set)));
}

it('the solver and the checker each find the most that one agent collects', async () => {
  await forAll(arbitraryInstance(16, 1, 24), arbitraryRates, (instance, rates) => {
    const tree = corridorTreeOf(cutTree(instance));
    const knapsack = new CorridorKnapsack(tree, toolsFor(Infinity));
    const unit = knapsack.denominator;
    const prices = tree.lengths.map((length, c) => unit * length * rates[c]);
    const best = bestOfAllSets(tree, prices, unit);
    expect(corridorMarket(instance).bestPrize([...prices], unit)).toBe(best);
    const end = knapsack.run(prices);
    expect([knapsack.values[end], collected(tree, prices, unit, [...knapsack.trace(end)])]).toEqual([
      best,
      best,
    ]);
  });
});

it('no prices on corridors prove less than the optimum, with or without a split', async () => {
  await forAll(
    arbitraryInstance(13, 3, 14),
    arbitraryRates,
    fc.nat(),
    fc.nat(),
    (instance, rates, where, count) => {
      const market = corridorMarket(instance);
      const lengths = Array.from(market.lengths);
      fc.pre(lengths.length > 1);
      const position = 1 + (where % (lengths.length - 1));
      const prices = lengths.map((length, c) =>
        c === 0 ? 0 : Math.round(4 * length * Math.max(0, Math.min(1, rates[c]))),
      );
      const [plain, atMost, more] = [
        prices[position],
        ...rates.slice(-2).map((rate) => Math.round(8 * rate)),
      ].map((price) => ({
        kind: 'prices',
        denominator: 4,
        prices: prices.with(position, price),
      }));
      for (const proof of [
        plain,
        { kind: 'split', position, visitors: count % instance.agents, atMost, more },
      ]) {
        expect(priceBound(instance.agents, market, proof)).toBeGreaterThanOrEqual(optimumOf(instance));
      }
    },
  );
});

it('working on corridors gives the optimum that working on vertices proves', () => {
  let closed = 0;
  for (let seed = 0; seed < 40; seed++) {
    const parents = stretched(windowParents(12, 8, seed), 12, seed);
    const instance = instanceOf(parents, 2 + (seed % 3), 30 + (seed % 17), seed % 2 === 1);
    const known = solve(instance);
    const best = new Incumbent(Infinity, () => {});
    tightenOnCorridors({ problem: cutTree(instance), best, ...toolsFor(2e7) });
    expect([best.lower, best.upper >= known.lower]).toEqual([known.lower, true]);
    expect(priceBound(instance.agents, corridorMarket(instance), best.proof.cases)).toBeGreaterThanOrEqual(
      best.upper,
    );
    closed += Number(best.optimal);
  }
  expect(closed).toBeGreaterThan(36);
});

it.each([
  [false, 7501],
  [true, 6001],
])('three legs of 3,000 edges are solved for two agents (round trips: %s)', (roundTrip, optimum) => {
  const instance = instanceOf(spiderParents([3000, 3000, 3000]), 2, 6000, roundTrip);
  expect(solveChecked(instance)).toMatchObject({ lower: optimum, upper: optimum });
});

it.each([
  [9000, false],
  [14_000, true],
])('a cave of 200 passages is within a hundredth for B = %i (round trips: %s)', (budget, roundTrip) => {
  const instance = instanceOf(stretched(windowParents(200, 30, 1), 500, 1), 7, budget, roundTrip);
  const { lower, upper, certificate } = solveChecked(instance);
  expect(certificate).toMatchObject({ version: 2, proof: { kind: 'corridors' } });
  expect(upper / lower).toBeLessThan(1.01);
});
