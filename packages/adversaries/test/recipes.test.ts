import { readFileSync } from 'node:fs';
import { duel, InputError, type KnownTree, play } from '@treemax/core';
import { leftDfs, randomDfs, rightDfs } from '@treemax/dfs-baselines';
import { divideExplore } from '@treemax/divide-explore';
import { nearestFrontier } from '@treemax/nearest-frontier';
import { describe, expect, test } from 'vitest';
import { Dice } from '../src/hunt/dice.ts';
import { drawRecipe } from '../src/hunt/recipe-draw.ts';
import { RecipeJudge } from '../src/hunt/recipe-judge.ts';
import { mutateRecipe } from '../src/hunt/recipe-mutate.ts';
import { tidy } from '../src/hunt/recipe-tidy.ts';
import { explainRecipe, hunt, recipeAdversary } from '../src/index.ts';
import { parseRecipe } from '../src/stored.ts';
import { deterministic, strategyOf } from './strategies.ts';

const read = (path: string) => JSON.parse(readFileSync(new URL(`../../../${path}`, import.meta.url), 'utf8'));
const lure = parseRecipe(read('benchmarks/recipes/lure.json'));
const sample = read('test/fixtures/recipe-1/recipe.json');

function ratioOf(strategy, recipe, resources) {
  const { lower, run } = duel(strategy, recipeAdversary(recipe), resources);
  return lower / run.visited;
}

function randomRecipes(count: number, resources) {
  const dice = new Dice(0, resources);
  return Array.from({ length: count }, () => mutateRecipe(drawRecipe(dice), dice));
}

test.each([
  [16, 400, 2.48],
  [32, 3000, 2.8],
])('at k = %i and B = %i the lure takes nearest-frontier to %f', (agents, budget, ratio) => {
  expect(ratioOf(nearestFrontier, lure, { agents, budget })).toBeGreaterThanOrEqual(ratio);
});

test('baits lie at distances that grow by the given factor', () => {
  const withRepeat = (repeat) =>
    parseRecipe({
      ...lure,
      root: { ports: { plus: 1 }, rule: 'path' },
      rules: { path: { baits: { after: { plus: 2 }, repeat } } },
    });
  const baitDepths = (repeat) => {
    let map: KnownTree;
    const walker = strategyOf((team) => {
      map = team.map;
      while (team.energy(0) > 0) team.move(0, 1);
    });
    duel(walker, recipeAdversary(withRepeat(repeat)), { agents: 1, budget: 20 });
    return Array.from({ length: map.size }, (_, v) => v).filter((v) => map.childCount(v) === 2);
  };
  expect(baitDepths(1.5)).toEqual([2, 3, 5, 8, 12, 18]);
  expect(baitDepths('doubling')).toEqual([2, 4, 8, 16]);
  expect(explainRecipe(withRepeat(1.5)).join()).toContain('at 1.5 times the distance');
  expect(() => withRepeat(1)).toThrow(/baits.repeat/);
});

test('a recipe of version 1 opens whole, and keeps its meaning', () => {
  expect(parseRecipe(sample)).toEqual(sample);
  const { run, tree, lower } = duel(divideExplore, recipeAdversary(sample), { agents: 8, budget: 100 });
  expect([run.visited, lower, tree.size]).toMatchInlineSnapshot(`
    [
      520,
      798,
      1161,
    ]
  `);
  expect(explainRecipe(sample)).toMatchInlineSnapshot(`
    [
      "A sample with every field.",
      "An agent that leaves the root meets a fan of leaves that tires it, and then a corridor that no other agent can extend, with ever farther leaves as bait and a fork at its end. Past that end, it meets a corridor so long that it can only just get back, with side branches.",
      "The root has 0.5k + 1 ports, leading to "trap".",
      "The rule "trap" builds a hub of leaves that keeps the agent busy until it has 0.8(B - depth) - 1 moves left, then a corridor that ends after 0.4B edges, or when a second agent tries to extend it, in a hub of 0.01kB ports, leading to "stub". It leaves a side port behind after 1 edge and at each doubling of that, each leading to a leaf. It gives way to "stub" after 0.25k uses, and for an agent with fewer than 0.5B moves left.",
      "The rule "stub" builds a corridor that ends when its explorer could only just get back to its top. It leaves a side port behind every 0.1B edges, each leading to "trap".",
      "The optimum's long paths lie behind the highest ports that the strategy never took.",
    ]
  `);
});

test('any recipe is a fair game: it can be stored, and the strategy repeats its moves on the frozen tree', () => {
  const resources = { agents: 4, budget: 30 };
  randomRecipes(200, resources).forEach((recipe, i) => {
    const strategy = deterministic[i % deterministic.length];
    const { run, tree, lower } = duel(
      strategy,
      recipeAdversary(parseRecipe(JSON.parse(JSON.stringify(recipe)))),
      resources,
    );
    expect(play(strategy, { tree, ...resources }).log.join()).toBe(run.log.join());
    expect(new RecipeJudge(strategy, resources, false).score(recipe).ratio).toBe(lower / run.visited);
  });
});

test('a strategy and its mirror image lose alike', () => {
  const resources = { agents: 5, budget: 40 };
  for (const recipe of randomRecipes(100, resources))
    expect(ratioOf(rightDfs, recipe, resources)).toBe(ratioOf(leftDfs, recipe, resources));
});

test.each([
  [{ root: { ports: 3 } }, /at root\.ports: It must be an amount/],
  [{ root: { ports: { plus: 1 }, rule: 'toString' } }, /at root\.rule: There is no rule "toString"/],
  [{ rules: { ...sample.rules, stub: { lenght: { B: 1 } } } }, /at rules\.stub: .*"lenght"/],
  [{ rules: { ...sample.rules, stub: { fallback: { rule: 'trap' } } } }, /needs "uses" or "energy"/],
  [{ version: 3 }, /Upgrade treemax/],
])('a malformed recipe is refused by its field (%#)', (change, message) => {
  expect(() => parseRecipe({ ...sample, ...change })).toThrow(message);
});

test('a game too large to play is refused before it starts', () => {
  expect(() => recipeAdversary(lure).start(10_000, 10_000)).toThrow(InputError);
  const wide = { ...sample, root: { ports: { kB: 1e6 } } };
  expect(() => recipeAdversary(wide).start(4, 10)).toThrow(/one hub has 40,000,000 ports/);
});

test('fallbacks that go round in a circle end in a leaf', () => {
  const rules = { trap: { fallback: { uses: {}, rule: 'trap' } } };
  const { run } = duel(leftDfs, recipeAdversary({ ...sample, rules }), { agents: 2, budget: 10 });
  expect(run.visited).toBe(3);
});

describe('the hunt for recipes', () => {
  const resources = { agents: 8, budget: 60 };

  test('tidying drops what never matters, and keeps the ratio', () => {
    const judge = new RecipeJudge(nearestFrontier, resources, false);
    const rules = { second: { turn: 'root', length: { B: 5.123 } }, unused: {} };
    const start = judge.score({ ...lure, root: { ports: { kB: 1.0123 }, rule: 'second' }, rules });
    const { recipe, ratio } = tidy(judge, start, () => false);
    expect(ratio).toBe(start.ratio);
    expect([recipe.root, recipe.rules]).toEqual([
      { ports: { kB: 1 }, rule: 'first' },
      { first: { turn: 'root' } },
    ]);
  });

  test('its recipe forces the ratio that it reports, though it was bred at smaller sizes', () => {
    const large = { agents: 16, budget: 1000 };
    const { bestRecipe, ratio } = hunt(leftDfs, large, { effort: 0.1 });
    expect(ratioOf(leftDfs, bestRecipe.recipe, large)).toBe(bestRecipe.ratio);
    expect(bestRecipe.ratio).toBeGreaterThan(3);
    expect(ratio).toBeGreaterThanOrEqual(bestRecipe.ratio);
  });

  test('a randomized strategy meets no recipe', () => {
    expect(hunt(randomDfs, resources, { effort: 0.005 }).bestRecipe).toBeUndefined();
  });

  test('a failure at a size that nobody asked about does not end the hunt', () => {
    const picky = strategyOf((team) => (team.agents === 40 ? leftDfs.explore(team) : JSON.parse('')));
    expect(hunt(picky, { agents: 40, budget: 200 }, { effort: 0.02 }).ratio).toBeGreaterThan(1);
  });

  test('a hunt that is stopped keeps the best that it has reported', () => {
    let best = 0;
    const onImprove = ({ ratio }) => (best = ratio);
    const { ratio } = hunt(leftDfs, resources, { effort: 1e6, onImprove, shouldStop: () => best > 2 });
    expect(best).toBeGreaterThan(2);
    expect(ratio).toBeGreaterThanOrEqual(best);
  });
});
