import { InputError, play, preorder, RuleError, replay, type Tree, treeFromParents } from '@treemax/core';
import { leftDfs, randomDfs } from '@treemax/dfs-baselines';
import { divideExplore } from '@treemax/divide-explore';
import { nearestFrontier } from '@treemax/nearest-frontier';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { arbitraryParents, spiderParents } from '../../../test-support/trees.ts';
import { BestEnding } from '../src/best-ending.ts';
import { Dice } from '../src/hunt/dice.ts';
import { deterministicJudge } from '../src/hunt/judges.ts';
import { mutate } from '../src/hunt/mutate.ts';
import { compress, expand, type Shape, vertexCount, withinSight } from '../src/hunt/shape.ts';
import { shrink } from '../src/hunt/shrink.ts';
import { Trials } from '../src/hunt/trials.ts';
import { HuntError, hunt } from '../src/index.ts';
import { builtIn, deterministic, strategyOf } from './strategies.ts';

const resources = { agents: 8, budget: 18 };
const outline = (tree: Tree) => [...preorder(tree)].map((v) => tree.depths[v]);

test.each([
  { strategy: divideExplore, target: 2.35 },
  { strategy: leftDfs, target: 5.5 },
])('$strategy.id is driven to a ratio of $target at k = 8, B = 18', ({ strategy, target }) => {
  expect(hunt(strategy, resources, { effort: 0.5 }).ratio).toBeGreaterThanOrEqual(target);
});

test("at k = 32, B = 99 it beats the paper's own family against divide-explore", () => {
  const d = 34;
  const tight = (32 * 99 + 1) / (5 * d - 5 + 30 * d);
  expect(hunt(divideExplore, { agents: 32, budget: 99 }, { effort: 0.3 }).ratio).toBeGreaterThan(tight);
});

test("the paper's game in miniature takes nearest-frontier beyond the star's ratio of 2", () => {
  expect(hunt(nearestFrontier, { agents: 32, budget: 100 }, { effort: 0.3 }).ratio).toBeGreaterThan(2);
});

test.each(builtIn)('the ratio reported for $id can be checked, at any k and B', (strategy) => {
  for (const [agents, budget] of [
    [1, 0],
    [5, 0],
    [1, 1],
    [9, 1],
    [1, 9],
    [3, 7],
  ]) {
    const { tree, routes, visited, lower, ratio, seeds } = hunt(
      strategy,
      { agents, budget },
      { effort: 0.005 },
    );
    const instance = { tree, agents, budget };
    const total = seeds.reduce((sum, seed) => sum + play(strategy, instance, { seed }).visited, 0);
    expect(visited).toBe(total / seeds.length);
    expect(lower).toBe(replay(instance, routes).visited);
    expect(ratio).toBe(lower / visited);
    expect(ratio).toBeGreaterThanOrEqual(1);
  }
});

test.each([nearestFrontier, randomDfs])(
  'on round trips, the ratio for $id rests on routes that return',
  (strategy) => {
    for (const budget of [0, 1, 2, 7, 12]) {
      const size = { agents: 3, budget, roundTrip: true };
      const { tree, routes, visited, lower, seeds } = hunt(strategy, size, { effort: 0.005 });
      const instance = { tree, ...size };
      const total = seeds.reduce((sum, seed) => sum + play(strategy, instance, { seed }).visited, 0);
      expect([visited, lower]).toEqual([total / seeds.length, replay(instance, routes).visited]);
      expect(lower).toBeGreaterThanOrEqual(visited);
    }
  },
);

test('a strategy that does not play round trips is refused, and not blamed for a tree', () => {
  expect(() => hunt(divideExplore, { ...resources, roundTrip: true })).toThrow(InputError);
});

test('the strategy is hunted with its parameters', () => {
  const seen = new Set();
  const explore = (team) => void seen.add(team.parameters.alpha);
  hunt({ id: 'idle', name: 'Idle', parameters: { alpha: 2 }, explore }, resources, { effort: 0.001 });
  expect([...seen]).toEqual([2]);
});

test('the seed and the effort decide the result', () => {
  const steps = (seed: number) => {
    const improvements = [];
    const result = hunt(leftDfs, resources, {
      seed,
      effort: 0.01,
      onImprove: (best) => improvements.push(best),
    });
    expect(result.ratio).toBeGreaterThanOrEqual(improvements.at(-1).ratio);
    expect(result.tree.size).toBe(improvements.at(-1).vertices);
    return { improvements, result };
  };
  expect(steps(1)).toEqual(steps(1));
  expect(steps(1).improvements).not.toEqual(steps(2).improvements);
});

test('progress replaces effort, and the hunt ends when it reaches 1', () => {
  let runs = 0;
  const counted = strategyOf((team) => {
    runs++;
    leftDfs.explore(team);
  });
  hunt(counted, resources, { effort: 1000, progress: () => runs / 1000 });
  expect(runs).toBeGreaterThan(900);
  expect(runs).toBeLessThanOrEqual(1000);
  expect(hunt(leftDfs, resources, { progress: () => 1 }).ratio).toBeGreaterThanOrEqual(1);
});

test('a randomized strategy is confirmed on seeds that the search did not use', () => {
  // A run's first random number tells its seed.
  const firstDraws: number[] = [];
  const spy = {
    ...randomDfs,
    explore(team) {
      firstDraws.push(team.random());
      randomDfs.explore(team);
    },
  };
  const { seeds, ratio } = hunt(spy, resources, { effort: 0.3 });
  const confirming = new Set(firstDraws.splice(-seeds.length));
  expect(confirming.size).toBe(32);
  expect(firstDraws.filter((draw) => confirming.has(draw))).toEqual([]);
  expect(ratio).toBeGreaterThan(1.9);
});

test('a start tree is never lost', () => {
  const tree = treeFromParents(spiderParents([...Array(8).fill(7), ...Array(8).fill(18)]));
  const { ratio } = hunt(divideExplore, resources, { effort: 0, startTrees: [tree] });
  expect(ratio).toBeGreaterThanOrEqual(145 / 73);
  expect(hunt(divideExplore, resources, { effort: 0 }).ratio).toBeLessThan(145 / 73);
});

test.each([
  { fault: 'throws', act: () => JSON.parse(''), cause: SyntaxError, rootPorts: 3 },
  { fault: 'moves illegally', act: (team) => team.move(0, 0), cause: RuleError, rootPorts: 80 },
])('when a strategy $fault, the error carries the tree', ({ act, cause, rootPorts }) => {
  const brittle = strategyOf((team) =>
    team.map.childCount(0) === rootPorts ? act(team) : leftDfs.explore(team),
  );
  expect.assertions(3);
  try {
    hunt(brittle, resources, { effort: 0.05 });
  } catch (error) {
    expect(error).toBeInstanceOf(HuntError);
    expect(error.cause).toBeInstanceOf(cause);
    expect(() => play(brittle, { tree: error.tree, ...resources }, { seed: error.seed })).toThrow(cause);
  }
});

test('bad input is refused', () => {
  expect(() => hunt(leftDfs, { agents: 0, budget: 5 })).toThrow(InputError);
  expect(() => hunt(leftDfs, { agents: 10_000, budget: 10_000 })).toThrow('more than a tree may have');
  expect(() => hunt(leftDfs, resources, { effort: Number.NaN })).toThrow('The effort must be');
  expect(() => hunt(leftDfs, resources, { seed: -1 })).toThrow('The seed must be');
});

test('shrinking keeps the ratio and drops what it does not need', () => {
  const judge = deterministicJudge(new Trials(leftDfs, resources));
  const broom = [
    { level: 0, length: 17, copies: 1 },
    { level: 1, length: 1, copies: 500 },
    { level: 0, length: 3, copies: 40 },
  ];
  const start = judge.score(broom, 0);
  const shrunk = shrink(judge, start, () => false);
  expect(shrunk.ratio).toBeGreaterThanOrEqual(start.ratio);
  expect(start.vertices).toBeGreaterThan(600);
  expect(shrunk.vertices).toBeLessThanOrEqual(1 + 17 + 8 + 8 * 18);
});

test('the best ending is real: its routes visit what it says, and the strategy does not notice', async () => {
  const cases = [arbitraryParents(40), fc.constantFrom(...deterministic), fc.nat(5), fc.nat(12)] as const;
  await fc.assert(
    fc.property(...cases, (parents, strategy, others, budget) => {
      const team = { agents: others + 1, budget };
      const original = treeFromParents(parents);
      const ending = new BestEnding(new Trials(strategy, team).play(original, 0), team);
      const { tree, routes } = ending.freeze();
      expect(replay({ tree, ...team }, routes).visited).toBe(ending.lower);
      expect(tree.size).toBe(ending.vertices);
      expect(play(strategy, { tree, ...team }).log).toEqual(play(strategy, { tree: original, ...team }).log);
    }),
    { numRuns: 500 },
  );
});

test('compressing a tree keeps its shape and the order of its ports', async () => {
  await fc.assert(
    fc.property(arbitraryParents(40), (parents) => {
      const tree = treeFromParents(parents);
      expect(outline(expand(compress(tree)))).toEqual(outline(tree));
    }),
    { numRuns: 500 },
  );
  expect(compress(treeFromParents(spiderParents([3, 3, 100_000])))).toEqual([
    { level: 0, length: 3, copies: 2 },
    { level: 0, length: 100_000, copies: 1 },
  ]);
});

test('mutations keep a shape well formed', () => {
  const dice = new Dice(0, resources);
  let shape: Shape = [];
  for (let step = 0; step < 5000; step++) {
    const next = mutate(shape, dice);
    const flawed = next.filter(
      ({ level, length, copies }, i) =>
        level < 0 || level > (next[i - 1]?.level ?? -1) + 1 || !(length >= 1 && copies >= 1),
    );
    expect(flawed).toEqual([]);
    if (next.length < 30 && vertexCount(next) < 5000) shape = withinSight(next, 18);
  }
});

test.each([leftDfs, nearestFrontier])(
  'the two searches, run apart, find what one hunt of $id finds',
  (strategy) => {
    const run = (only?: 'recipes' | 'trees') =>
      hunt(strategy, { agents: 6, budget: 120 }, { effort: 0.01, seed: 3, only });
    const [whole, recipes, trees] = [run(), run('recipes'), run('trees')];
    expect([recipes.fixedTreeRatio, trees.bestRecipe]).toEqual([1, undefined]);
    const winner = recipes.ratio > trees.ratio ? recipes : trees;
    expect(whole).toEqual({ ...winner, fixedTreeRatio: trees.ratio, bestRecipe: recipes.bestRecipe });
  },
);
