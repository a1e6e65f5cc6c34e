import { readFileSync } from 'node:fs';
import { duel, InputError } from '@treemax/core';
import { leftDfs } from '@treemax/dfs-baselines';
import { nearestFrontier } from '@treemax/nearest-frontier';
import { expect, test } from 'vitest';
import { Dice } from '../src/hunt/dice.ts';
import { adopted, withField } from '../src/hunt/recipe-edit.ts';
import { borrowRule, mutateRecipe } from '../src/hunt/recipe-mutate.ts';
import { leap, nudge } from '../src/hunt/recipe-rescale.ts';
import { fixedAdversaries, hunt, huntRecipe, recipeAdversary } from '../src/index.ts';
import { parseRecipe } from '../src/stored.ts';

const shipped = (id: string) =>
  parseRecipe(
    JSON.parse(readFileSync(new URL(`../../../benchmarks/recipes/${id}.json`, import.meta.url), 'utf8')),
  );
const lure = shipped('lure');
const star = { ...lure, root: { ports: { kB: 1 } }, rules: {} };
const ideas = [star, lure, shipped('sinking-lure'), shipped('diving-board'), shipped('baited-board')];
const resources = { agents: 12, budget: 200 };

function ratioOf(strategy, recipe) {
  const { lower, run } = duel(strategy, recipeAdversary(recipe), resources);
  return lower / run.visited;
}

test('a hunt is at least as bad as the recipe that it starts from', () => {
  const found = (startRecipes) =>
    hunt(nearestFrontier, resources, { effort: 0.004, startRecipes }).bestRecipe.ratio;
  expect(found([lure])).toBeGreaterThanOrEqual(ratioOf(nearestFrontier, lure));
  expect(found([])).toBeLessThan(ratioOf(nearestFrontier, lure));
});

test('an idea with a wrong number is retuned', () => {
  const mistuned = withField(lure, ['rules', 'lure', 'padding', 'reach'], 0.7);
  const { recipe, ratio } = huntRecipe(nearestFrontier, resources, {
    effort: 0.03,
    startRecipes: [mistuned],
  });
  expect(ratioOf(nearestFrontier, mistuned)).toBeLessThan(2);
  expect(ratio).toBeGreaterThan(0.97 * ratioOf(nearestFrontier, lure));
  expect(ratioOf(nearestFrontier, parseRecipe(JSON.parse(JSON.stringify(recipe))))).toBe(ratio);
});

test('a start may have any number of rules, and every step leaves a recipe that can be stored', () => {
  const dice = new Dice(0, resources);
  const field = ideas.map(adopted);
  for (const [i, idea] of ideas.entries()) expect(ratioOf(leftDfs, field[i])).toBe(ratioOf(leftDfs, idea));
  const steps = [mutateRecipe, nudge, leap, (recipe) => borrowRule(recipe, dice.pick(field), dice)];
  for (let step = 0; step < 500; step++) {
    const i = step % field.length;
    field[i] = parseRecipe(JSON.parse(JSON.stringify(dice.pick(steps)(field[i], dice))));
  }
  expect(field).not.toEqual(ideas.map(adopted));
});

test.each(fixedAdversaries)(
  '$id plays from the least B that it names, with routes that reach depth B',
  (fixed) => {
    for (const agents of [1, 2, 3, 8, 33]) {
      let least = 0;
      try {
        fixed.start(agents, 0);
      } catch (error) {
        least = Number(/at least (\d+)\.$/.exec(error.message)[1]);
      }
      expect(() => fixed.start(agents, least - 1)).toThrow(InputError);
      for (const budget of [least, least + 1, 3 * least + 200]) {
        const { routes } = duel(leftDfs, fixed, { agents, budget });
        expect(routes.map(({ length }) => length)).toEqual(Array(agents).fill(budget));
      }
    }
  },
);
