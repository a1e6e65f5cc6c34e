import {
  childCount,
  createRandom,
  InputError,
  neighbour,
  play,
  preorder,
  replay,
  treeFromParents,
  VerificationError,
} from '@treemax/core';
import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { spiderParents } from '../../../test-support/trees.ts';
import { checkCertificate, offlineStrategy, solve } from '../src/index.ts';
import {
  arbitraryInstance,
  instanceOf,
  optimumOf,
  readCases,
  solveChecked,
  windowParents,
} from './instances.ts';
import { solveIntegerProgram } from './integer-program.ts';

const brackets = readCases('brackets');
/** Its bounds are not known to meet. */
const open = brackets.find(({ family, k }) => family === 'uniform' && k === 24).instance;

describe('the optimum', () => {
  it.each(['small', 'round-trips'])('is that of the reference cases (%s)', (name) => {
    for (const { instance, optimum } of readCases(name)) {
      expect(solveChecked(instance)).toMatchObject({ lower: optimum, upper: optimum, optimal: true });
    }
  });

  it('is that of enumeration, and lies in the bracket at no effort', async () => {
    await fc.assert(
      fc.property(arbitraryInstance(13, 4, 12), (instance) => {
        const optimum = optimumOf(instance);
        expect(solveChecked(instance)).toMatchObject({ lower: optimum, upper: optimum });
        const { lower, upper, optimal } = solveChecked(instance, { effort: 0 });
        expect([lower <= optimum, optimum <= upper, optimal]).toEqual([true, true, lower === upper]);
      }),
      { numRuns: 400 },
    );
  });

  it('is proven on trees of 24 vertices, with every kind of proof that they need', () => {
    const kinds = new Set();
    for (let seed = 0; seed < 1500; seed++) {
      const instance = instanceOf(windowParents(24, 3 + (seed % 5), seed), 2 + (seed % 3), 7 + (seed % 7));
      const { optimal, certificate } = solveChecked(instance);
      expect(optimal).toBe(true);
      kinds.add(certificate.proof.kind);
    }
    expect(kinds).toEqual(new Set(['chains', 'levels', 'prices', 'search']));
  });

  it.each([16, 20, 61])('is that of HiGHS on a tree of 36 vertices (seed %i)', (seed) => {
    const instance = instanceOf(windowParents(36, 6, seed), 3, 16);
    const { lower, optimal } = solveChecked(instance);
    expect(solveIntegerProgram(instance, 150)).toEqual({ visited: lower, proven: true });
    expect(optimal).toBe(true);
  });

  it('of one agent follows the formula, at no effort', () => {
    for (const [window, budget] of [
      [3, 30_001],
      [3, 150_000],
      [200, 5000],
      [1e5, 777],
      [1e5, 199_990],
    ]) {
      const instance = instanceOf(windowParents(1e5, window, 1), 1, budget);
      const depths = instance.tree.depths.filter((depth) => depth <= budget);
      const height = depths.reduce((a, b) => Math.max(a, b));
      const optimum = Math.min(depths.length, height + 1 + Math.floor((budget - height) / 2));
      expect(solveChecked(instance, { effort: 0 })).toMatchObject({ lower: optimum, upper: optimum });
    }
  });

  it.each([
    [2, 3],
    [7, 20],
    [300, 300],
  ])('of the tight family is 3k(d - 1) + 1 for k = %i, d = %i', (k, d) => {
    const budget = 3 * (d - 1);
    const instance = instanceOf(spiderParents([...Array(k).fill(d), ...Array(k).fill(budget)]), k, budget);
    expect(solveChecked(instance, { effort: 0 })).toMatchObject({ lower: k * budget + 1, optimal: true });
  });

  it.each([
    ['a lone root', [-1], 3, 5, 1],
    ['no energy', [-1, 0, 0], 3, 0, 1],
    ['far more agents and energy than needed', [-1, 0, 0, 1, 1], 1e6, 1e9, 5],
    ['far more agents than needed', [-1, 0, 0, 1, 1, 3], 1e6, 2, 5],
  ])('needs no effort with %s', (_, parents, agents, budget, optimum) => {
    const bracket = solveChecked(instanceOf(parents, agents, budget), { effort: 0 });
    expect(bracket).toMatchObject({ lower: optimum, upper: optimum });
  });
});

describe('a bracket', () => {
  it.each(brackets)('overlaps the reference, and is within 1% ($family, k = $k)', (known) => {
    const { lower, upper } = solveChecked(known.instance);
    expect(lower).toBeLessThanOrEqual(known.upper);
    expect(upper).toBeGreaterThanOrEqual(known.lower);
    expect(upper / lower).toBeLessThan(1.01);
  });

  it.each(brackets)('has routes within 2% of the reference at no effort ($family, k = $k)', (known) => {
    expect(solveChecked(known.instance, { effort: 0 }).lower / known.lower).toBeGreaterThan(0.98);
  });

  it('narrows from both sides beyond the reach of the knapsack', () => {
    const instance = instanceOf(windowParents(60_000, 250, 1), 80, 1500);
    const [first, later] = [0, 3].map((effort) => solveChecked(instance, { effort }));
    expect(later.certificate.proof.kind).toBe('levels');
    expect(later.lower).toBeGreaterThan(first.lower);
    expect(later.upper).toBeLessThan(first.upper);
  });

  it('has routes that the referee accepts', () => {
    const { routes, lower } = solve(open, { effort: 0 });
    expect(play(offlineStrategy(routes), open).visited).toBe(lower);
  });

  it('has a certificate that holds when the tree is numbered another way', () => {
    const instance = instanceOf(windowParents(200, 12, 3), 4, 40);
    const order = [...preorder(instance.tree)];
    const tree = treeFromParents(order.map((v) => order.indexOf(instance.tree.parents[v])));
    const { lower, upper, certificate } = solve(instance);
    expect(certificate.proof).toHaveProperty('prices');
    expect(checkCertificate({ ...instance, tree }, certificate)).toEqual({ lower, upper });
  });
});

describe('the options', () => {
  it('give the same result for the same seed and effort', () => {
    const [first, again, other] = [1, 1, 2].map((seed) => solve(open, { seed, effort: 0.3 }));
    expect(again).toEqual(first);
    expect(other.certificate).not.toEqual(first.certificate);
  });

  it.each([1, 2, 5, 17, 40])('leave a valid bracket after a stop at poll %i', (last) => {
    let polls = 0;
    const { lower, optimal } = solveChecked(open, { effort: Infinity, shouldStop: () => ++polls >= last });
    expect([polls, optimal]).toEqual([last, false]);
    expect(lower).toBeGreaterThan(500);
  });

  it('report bounds that only narrow, and end at the result', () => {
    const reports = [];
    const { lower, upper } = solve(open, { effort: 0.3, onProgress: (bounds) => reports.push(bounds) });
    expect(reports.at(-1)).toEqual({ lower, upper });
    reports.slice(1).forEach((now, i) => {
      const moves = [now.lower - reports[i].lower, reports[i].upper - now.upper];
      expect([Math.min(...moves), Math.max(...moves) > 0]).toEqual([0, true]);
    });
  });

  it('adopt better routes, however they wander', async () => {
    const better = solve(open);
    expect(better.lower).toBeGreaterThan(solve(open, { effort: 0 }).lower);
    expect(solveChecked(open, { effort: 0, startRoutes: better.routes }).lower).toBe(better.lower);
    await fc.assert(
      fc.property(arbitraryInstance(20, 5, 14), fc.nat(), (either, seed) => {
        const instance = { ...either, roundTrip: false };
        const random = createRandom(seed);
        const startRoutes = Array.from({ length: instance.agents }, () => wander(instance, random));
        const { lower } = solveChecked(instance, { effort: 0, startRoutes });
        expect(lower).toBeGreaterThanOrEqual(replay(instance, startRoutes).visited);
      }),
    );
  });

  it('are refused if they make no sense', () => {
    expect(() => solve(open, { effort: -1 })).toThrow(InputError);
    expect(() => solve(open, { effort: Number.NaN })).toThrow(/effort must be a number/);
    expect(() => solve(open, { seed: 0.5 })).toThrow(InputError);
    expect(() => solve({ ...open, agents: 0 })).toThrow(InputError);
    expect(() => solve(open, { startRoutes: [[0]] })).toThrow(VerificationError);
  });
});

function wander({ tree, budget }, random) {
  const route = [];
  for (let v = 0; route.length < budget && tree.size > 1; ) {
    const lowest = v === 0 ? 1 : 0;
    const port = lowest + Math.floor(random() * (childCount(tree, v) + 1 - lowest));
    route.push(port);
    v = neighbour(tree, v, port);
  }
  return route;
}
