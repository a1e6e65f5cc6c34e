import { type Adversary, checkResources, type Game, InputError, type Resources } from '@treemax/core';
import { grouped, resourcesOf } from '@treemax/core/internal';
import { explainRecipe } from './explain.ts';
import { mostPorts, RecipeGame } from './game.ts';
import { amountAt, type Recipe, rulesInUse } from './recipe.ts';

/** With the ports shown and the optimum's paths, the frozen tree then stays within `limits.vertices`. */
const MOST_MOVES = 10_000_000;

export function recipeAdversary(recipe: Recipe, id = 'recipe'): Adversary {
  return {
    id,
    name: id,
    description: explainRecipe(recipe).join(' '),
    plays: recipe.plays ?? ['one-way', 'round-trip'],
    start(agents, budget, roundTrip): Game {
      const resources = resourcesOf({ agents, budget, roundTrip });
      checkResources(resources);
      const problem = whyTooLarge(recipe, resources);
      if (problem === undefined) return new RecipeGame(recipe, resources);
      throw new InputError(
        `The recipe is too large to play with k = ${agents} and B = ${budget}: ${problem}.`,
      );
    },
  };
}

export function whyTooLarge(recipe: Recipe, resources: Resources): string | undefined {
  if (resources.agents * resources.budget > MOST_MOVES) return `kB may be up to ${grouped(MOST_MOVES)}`;
  const hubs = [recipe.root, ...rulesInUse(recipe).flatMap((name) => recipe.rules[name].end ?? [])];
  const widest = Math.max(...hubs.map(({ ports }) => amountAt(ports, resources, 0)));
  const most = mostPorts(resources);
  if (widest > most)
    return `one hub has ${grouped(widest)} ports, and a whole game may show ${grouped(most)}`;
  return undefined;
}
