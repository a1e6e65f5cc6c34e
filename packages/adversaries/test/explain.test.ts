import { expect, test } from 'vitest';
import { explainRecipe, splitExplanation } from '../src/recipe/explain.ts';

const recipeOf = (rules, more = {}) => ({
  format: 'treemax-recipe',
  version: 1,
  root: { ports: { k: 0.37 }, rule: Object.keys(rules)[0] },
  rules,
  ...more,
});
const ideaOf = (...recipe) => splitExplanation(explainRecipe(recipeOf(...recipe))).idea.join(' ');

test("a recipe's idea follows its first two rules, and has no numbers", () => {
  expect(
    ideaOf({
      supply: { baits: { after: { B: 0.00229 }, repeat: 'evenly', rule: 'lure' } },
      lure: { padding: { reach: 0.319 }, owned: true, baits: { after: { plus: 1 }, repeat: 1.174 } },
    }),
  ).toBe(
    'An agent that leaves the root meets an endless corridor with side branches. Down a side branch, it meets a fan of leaves that tires it, and then a corridor that no other agent can extend, with ever farther leaves as bait.',
  );
  expect(ideaOf({ only: { length: { B: 0.2 }, end: { ports: { k: 1 }, rule: 'only' } } })).toMatch(
    /Past that end, the same begins again\.$/,
  );
  expect(ideaOf({}, { description: 'A star.' })).toMatch(
    /^A star\. Every port that an agent tries leads to a leaf/,
  );
});

test('an explanation loses no line in the split, and the note on round trips goes with the numbers', () => {
  const explanation = explainRecipe(recipeOf({ only: {} }), { roundTrip: true });
  const { idea, numbers } = splitExplanation(explanation);
  expect([...idea, ...numbers]).toEqual(explanation);
  expect(numbers[0]).toMatch(/^On round trips/);
});

test('explanations that earlier releases stored, and those of other adversaries, are split too', () => {
  const numbers = [
    'The root has 1 port, leading to a leaf.',
    "The optimum's long paths lie behind the highest ports.",
  ];
  expect(splitExplanation(['A lure.', ...numbers])).toEqual({ idea: ['A lure.'], numbers });
  expect(splitExplanation(numbers)).toEqual({ idea: [], numbers });
  expect(splitExplanation(['The root has k rays.'])).toEqual({ idea: ['The root has k rays.'], numbers: [] });
  expect(splitExplanation([])).toEqual({ idea: [], numbers: [] });
});
