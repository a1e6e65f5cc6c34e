import { readFileSync } from 'node:fs';
import {
  createRandom,
  descentsLeft,
  duel,
  InputError,
  type KnownTree,
  play,
  replay,
  treeFromParents,
} from '@treemax/core';
import corridorSweep from '@treemax/corridor-sweep';
import { leftDfs, rightDfs } from '@treemax/dfs-baselines';
import { nearestFrontier } from '@treemax/nearest-frontier';
import { solve } from '@treemax/offline-opt';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { arbitraryCase, enumerateOptimum, spiderParents } from '../../../test-support/trees.ts';
import { BestEnding } from '../src/best-ending.ts';
import { Dice } from '../src/hunt/dice.ts';
import { drawRecipe } from '../src/hunt/recipe-draw.ts';
import { explainRecipe, recipeAdversary, spiderAdversary } from '../src/index.ts';
import { parseRecipe } from '../src/stored.ts';
import { deterministic } from './strategies.ts';

const read = (path: string) => JSON.parse(readFileSync(new URL(`../../../${path}`, import.meta.url), 'utf8'));
const trips = (agents: number, budget: number) => ({ agents, budget, roundTrip: true });
const strategyOf = (explore) => ({ id: 'test', name: 'Test', roundTrips: true, explore });
const field = [...deterministic.filter(({ roundTrips }) => roundTrips), corridorSweep];

/** Random agents make random moves, mostly down. */
const stroller = (seed: number) =>
  strategyOf((team) => {
    const random = createRandom(seed);
    for (let move = 0; move < team.agents * team.budget; move++) {
      const agent = Math.floor(random() * team.agents);
      const v = team.position(agent);
      const ports = descentsLeft(team, agent) > 0 ? team.map.childCount(v) : 0;
      if (ports > 0 && random() < 0.9) team.move(agent, 1 + Math.floor(random() * ports));
      else if (v > 0) team.move(agent, 0);
    }
  });

function mapAfter(strategy, instance) {
  let map: KnownTree;
  play(
    strategyOf((team) => {
      map = team.map;
      strategy.explore(team);
    }),
    instance,
  );
  return map;
}

function ratioOf(strategy, adversary, resources) {
  const { lower, run } = duel(strategy, adversary, resources);
  return lower / run.visited;
}

/** The tree of Theorem 1. */
function lureTree(m: number, L: number) {
  let q = 0;
  while (2 ** q + q <= L) q++;
  const parents = spiderParents(new Array(m).fill(L));
  const baits = new Set([...Array.from({ length: q - 1 }, (_, i) => 2 ** (i + 1) - 1), L - q]);
  for (let path = 0; path < m - 1; path++) for (const depth of baits) parents.push(path * L + depth);
  const hub = parents.push((m - 1) * L + 1) - 1;
  return { q, tree: treeFromParents(parents.concat(new Array((m - 1) * (L - 2)).fill(hub))) };
}

describe('Theorem 1', () => {
  test('on its tree the greedy rule misses the hub, and so does corridor-sweep', async () => {
    await fc.assert(
      fc.property(fc.integer({ min: 2, max: 6 }), fc.integer({ min: 3, max: 70 }), (m, L) => {
        const { q, tree } = lureTree(m, L);
        const instance = { tree, ...trips(2 * m - 1, 2 * L) };
        const { visited } = play(nearestFrontier, instance);
        expect(visited).toBe(tree.size - 1 - (m - 1) * (L - 2));
        expect(visited - 1).toBeLessThanOrEqual(m * L + (m - 1) * q);
        expect(play(corridorSweep, instance).visited).toBe(visited);
      }),
    );
  });

  test.each([
    [3, 10, 54, 48, 37],
    [8, 64, 990, 948, 555],
    [16, 256, 8028, 7908, 4217],
  ])('m = %i and L = %i give the figures of the table', (m, L, vertices, optimum, visited) => {
    const instance = { tree: lureTree(m, L).tree, ...trips(2 * m - 1, 2 * L) };
    expect(instance.tree.size).toBe(vertices);
    expect(solve(instance)).toMatchObject({ lower: optimum, upper: optimum });
    expect(play(nearestFrontier, instance).visited).toBe(visited);
  });

  const lure = recipeAdversary(parseRecipe(read('benchmarks/recipes/round-trip-lure.json')));
  test.each([
    [31, 512, 1.85],
    [32, 513, 1.8],
    [33, 4000, 1.9],
  ])('at k = %i and B = %i the recipe takes nearest-frontier to %f', (agents, budget, ratio) => {
    expect(ratioOf(nearestFrontier, lure, trips(agents, budget))).toBeGreaterThanOrEqual(ratio);
  });

  test('the recipe does the same to the mirror image', () => {
    const mirrored = strategyOf((team) => {
      const { reachable: map } = team;
      const flip = (v, port) => port && map.childCount(v) + 1 - port;
      const methods = {
        child: (v, port) => map.child(v, flip(v, port)),
        portFromParent: (v) => flip(map.parent(v), map.portFromParent(v)),
        move: (agent, port) => team.move(agent, flip(team.position(agent), port)),
      };
      const view = (object) =>
        new Proxy(
          {},
          {
            get: (_, key) =>
              methods[key] ??
              (key === 'reachable' ? view(map) : (object[key]?.bind?.(object) ?? object[key])),
          },
        );
      nearestFrontier.explore(view(team));
    });
    const { run, lower } = duel(mirrored, lure, trips(31, 512));
    expect(run.log[0]).toBe(16);
    expect(lower / run.visited).toBe(ratioOf(nearestFrontier, lure, trips(31, 512)));
  });
});

describe('Theorem 3', () => {
  test('the spider forces 1.49 on every deterministic strategy, and no more on the greedy one', () => {
    for (const strategy of field)
      expect(ratioOf(strategy, spiderAdversary, trips(100, 798))).toBeGreaterThan(1.49);
    const { run, lower, forcedRatio } = duel(nearestFrontier, spiderAdversary, trips(100, 798));
    expect([run.visited, lower, forcedRatio]).toEqual([20_200, 30_101, 30_101 / 20_200]);
  });

  test('no strategy visits more than V, and the routes visit N, which is the optimum', async () => {
    const sizes = [fc.integer({ min: 2, max: 7 }), fc.integer({ min: 10, max: 30 }), fc.nat()] as const;
    await fc.assert(
      fc.property(...sizes, (k, B, seed) => {
        const strategy = seed % 2 ? stroller(seed) : field[(seed / 2) % field.length];
        const { run, tree, lower, forcedRatio } = duel(strategy, spiderAdversary, trips(k, B));
        const V = duel(nearestFrontier, spiderAdversary, trips(k, B)).run.visited;
        expect(run.visited).toBeLessThanOrEqual(V);
        expect(lower / V).toBe(forcedRatio);
        expect(solve({ tree, ...trips(k, B) })).toMatchObject({ lower, upper: lower });
        expect(play(strategy, { tree, ...trips(k, B) }).log.join()).toBe(run.log.join());
      }),
      { numRuns: 60 },
    );
  });

  test.each([trips(1, 10), trips(2, 9), trips(9_000_000, 22), { agents: 2, budget: 10 }])(
    'the spider declines %o',
    (size) => expect(() => duel(nearestFrontier, spiderAdversary, size)).toThrow(InputError),
  );
});

test('Theorem 4: two greedy agents explore three quarters of the optimum', async () => {
  await fc.assert(
    fc.property(arbitraryCase(13, 1, 13), ({ parents, budget }) => {
      const { visited } = play(nearestFrontier, { tree: treeFromParents(parents), ...trips(2, budget) });
      expect(3 * (enumerateOptimum(parents, 2, budget, true) - 1)).toBeLessThanOrEqual(4 * (visited - 1));
    }),
    { numRuns: 300 },
  );
});

describe('the ending', () => {
  test('its routes are legal and visit what it says, between straight descents and the bound of the Lemma', async () => {
    await fc.assert(
      fc.property(arbitraryCase(60, 8, 24), fc.nat(), ({ parents, agents, budget }, seed) => {
        const [resources, L] = [trips(agents, budget), budget >> 1];
        const strategy = seed % 2 ? stroller(seed) : nearestFrontier;
        const map = mapAfter(strategy, { tree: treeFromParents(parents), ...resources });
        const ending = new BestEnding(map, resources);
        const { tree, routes } = ending.freeze();
        expect(replay({ tree, ...resources }, routes).visited).toBe(ending.lower);
        expect(tree.size).toBe(ending.vertices);
        expect(ending.lower).toBeGreaterThanOrEqual(1 + agents * Math.max(0, L - ending.frontier - 1));
        expect(ending.lower).toBeLessThanOrEqual(map.size + agents * (L - ending.frontier));
      }),
      { numRuns: 500 },
    );
  });

  test('after small games it comes within 1% of the exact optimum of its tree, on average', async () => {
    const cases = await fc.sample(arbitraryCase(12, 3, 9), { numRuns: 200, seed: 1 });
    const shares = cases.map(({ parents, agents, budget }) => {
      const resources = trips(agents, budget);
      const ending = new BestEnding(
        mapAfter(leftDfs, { tree: treeFromParents(parents), ...resources }),
        resources,
      );
      return ending.lower / solve({ tree: ending.freeze().tree, ...resources }).upper;
    });
    expect(shares.reduce((sum, share) => sum + share) / shares.length).toBeGreaterThan(0.99);
  });

  test('a finished subtree costs one step an edge', () => {
    const instance = { tree: treeFromParents(spiderParents([2, 2, 2, 1, 1])), ...trips(2, 8) };
    expect(new BestEnding(mapAfter(nearestFrontier, instance), instance).lower).toBe(9);
  });
});

describe('recipes', () => {
  const sample = read('test/fixtures/recipe-2/recipe.json');

  test('a recipe of version 2 opens whole, and counts in steps', () => {
    expect(parseRecipe(sample)).toEqual(sample);
    // Of 20 steps, one reaches the padding and 10 its leaves. That leaves 5 for the corridor, and 4 for the stub.
    const { tree, run } = duel(leftDfs, recipeAdversary(sample), trips(1, 41));
    const children = (depth: number) => tree.depths.filter((other) => other === depth + 1).length;
    expect([run.visited, children(1), children(5), children(6)]).toEqual([21, 11, 1, 2]);
    expect(explainRecipe(sample).join()).toContain('B below stands for half the budget');
  });

  test.each([
    ['a corridor turns at the last step', { turn: 'top' }, 7],
    ['a rule holds for an agent with enough steps', { fallback: { energy: { plus: 5 } } }, 8],
    ['a rule gives way for an agent with too few', { fallback: { energy: { plus: 6 } } }, 2],
  ])('%s', (_, rule, shown) => {
    const recipe = { ...sample, rules: { trap: rule } };
    const { run, tree } = duel(leftDfs, recipeAdversary(recipe), trips(1, 12));
    expect([run.visited, tree.size]).toEqual([Math.min(shown, 7), shown]);
  });

  test('plays needs version 2, and keeps a recipe from the other rule', () => {
    expect(() => parseRecipe({ ...sample, version: 1 })).toThrow(/at plays: .*"version": 2/);
    expect(() => duel(leftDfs, recipeAdversary(sample), { agents: 2, budget: 20 })).toThrow(
      /only round trips/,
    );
  });

  test('any recipe is a fair game, which a strategy and its mirror image lose alike', () => {
    const resources = trips(5, 40);
    const dice = new Dice(0, resources);
    for (let i = 0; i < 100; i++) {
      const adversary = recipeAdversary(drawRecipe(dice));
      const { run, tree, lower } = duel(leftDfs, adversary, resources);
      expect(play(leftDfs, { tree, ...resources }).log.join()).toBe(run.log.join());
      expect(ratioOf(rightDfs, adversary, resources)).toBe(lower / run.visited);
    }
  });
});
