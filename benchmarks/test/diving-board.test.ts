import { readFileSync } from 'node:fs';
import { fixedAdversaries, recipeAdversary } from '@treemax/adversaries';
import { parseRecipe } from '@treemax/adversaries/stored';
import { duel, play } from '@treemax/core';
import { mirrorTree } from '@treemax/instance-zoo';
import { waryGreedy } from '@treemax/wary-greedy';
import { expect, test } from 'vitest';

const topRung = { agents: 65, budget: 16_000 };

test('the recipe takes wary-greedy past 3.55', () => {
  const file = new URL('../recipes/diving-board.json', import.meta.url);
  const recipe = parseRecipe(JSON.parse(readFileSync(file, 'utf8')));
  const { lower, run } = duel(waryGreedy, recipeAdversary(recipe), topRung);
  expect(lower / run.visited).toBeGreaterThan(3.55);
});

test('so does the fixed tree, in both orientations, so that a coin which picks one does not help', () => {
  const board = fixedAdversaries.find(({ id }) => id === 'diving-board-tree');
  const { lower, run, tree } = duel(waryGreedy, board, topRung);
  const mirrored = play(waryGreedy, { tree: mirrorTree(tree), ...topRung });
  expect(lower / Math.max(run.visited, mirrored.visited)).toBeGreaterThan(3.55);
});
