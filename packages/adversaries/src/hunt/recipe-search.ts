import type { Resources, Strategy } from '@treemax/core';
import { playsRule } from '@treemax/core/internal';
import type { Recipe } from '../recipe/recipe.ts';
import { Dice } from './dice.ts';
import { breedRecipes } from './recipe-breed.ts';
import { adopted } from './recipe-edit.ts';
import type { ScoredRecipe } from './recipe-judge.ts';
import { retuneRecipes } from './recipe-retune.ts';
import { Stages } from './recipe-stages.ts';
import { tidy } from './recipe-tidy.ts';

export interface RecipeSearch {
  readonly strategy: Strategy;
  readonly resources: Resources;
  readonly seed: number;
  readonly startRecipes: readonly Recipe[];
  /** Given the moves charged so far. It rises from 0, and the search ends at 1. */
  progress(moves: number): number;
  /** Told of each better recipe at the full size. */
  onImprove(best: ScoredRecipe): void;
}

/** The fractions of the work after which each phase ends, if there are recipes to start from. */
const TRYING_ENDS = 0.5;
const BREEDING_ENDS = 0.25;
const RETUNING_ENDS = 0.97;

/** Tries the starts as they are, breeds new recipes, retunes the starts and the best so far, and tidies the winner. */
export function searchRecipes(search: RecipeSearch): ScoredRecipe | undefined {
  const { strategy, resources } = search;
  const dice = new Dice(search.seed, resources);
  const stages = new Stages(strategy, resources, search.onImprove);
  const progress = (): number => search.progress(stages.moves);
  const starts = distinct(
    search.startRecipes.filter((recipe) => !recipe.plays || playsRule(recipe, resources)).map(adopted),
  );

  for (const start of starts) if (progress() < TRYING_ENDS) stages.score(stages.last, start);
  const tried = starts.length > 0 ? progress() : 0;
  const between = (from: number, to: number) => (): number =>
    tried >= 1 ? 1 : ((progress() - tried) / (1 - tried) - from) / (to - from);
  breedRecipes(stages, starts, dice, between(0, starts.length > 0 ? BREEDING_ENDS : 1));
  if (starts.length > 0) {
    const ideas = distinct([...(stages.best ? [stages.best.recipe] : []), ...starts]);
    retuneRecipes(stages, ideas, dice, between(BREEDING_ENDS, RETUNING_ENDS));
  }
  return stages.best && tidy(stages.judges[stages.last], stages.best, () => progress() >= 1);
}

function distinct(recipes: readonly Recipe[]): Recipe[] {
  return [...new Map(recipes.map((recipe) => [JSON.stringify(recipe), recipe])).values()];
}
