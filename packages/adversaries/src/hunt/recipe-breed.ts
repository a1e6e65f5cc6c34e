/**
 * Most recipes force a ratio of about 2, as the star does, and a plain climb ends among them. So this keeps the best
 * recipe for each way of wasting energy and breeds from all of those (MAP-Elites; Mouret and Clune, 2015). It begins
 * at a size where games are cheap, and carries the field up to the full size in stages, favouring the leaders more.
 */
import type { Recipe } from '../recipe/recipe.ts';
import type { Dice } from './dice.ts';
import { drawRecipe } from './recipe-draw.ts';
import { leadOf, outranks, type ScoredRecipe } from './recipe-judge.ts';
import { borrowRule, mutateRecipe, retune } from './recipe-mutate.ts';
import type { Stages } from './recipe-stages.ts';

/** The fractions of the work after which each phase ends. */
const DRAWING_ENDS = 0.08;
const SKETCHING_ENDS = 0.6;
const BREEDING_ENDS = 0.95;
/** The most that a stage spends on replaying the field of the stage before. */
const CARRYING = 0.15;
/** What each part costs a sketch's ratio. Parts that gain less tend to fit one size, and crowd out simple ideas. */
const SKETCH_CHARGE = 0.02;

/** Breeds from random recipes and from `starts`, until `progress` has almost reached 1. */
export function breedRecipes(
  stages: Stages,
  starts: readonly Recipe[],
  dice: Dice,
  progress: () => number,
): void {
  const { last } = stages;
  let elites: ScoredRecipe[] = [];
  for (let stage = 0; stage <= last; stage++) {
    const from = progress();
    const until = SKETCHING_ENDS + (BREEDING_ENDS - SKETCHING_ENDS) * (last === 0 ? 1 : stage / last);
    if (from >= until) continue;
    const charge = stage === 0 && stage < last ? SKETCH_CHARGE : 0;
    const offer = (recipe: Recipe): void => {
      const scored = stages.score(stage, recipe);
      if (scored) elites = admit(elites, scored, charge);
    };
    const carried = stage === 0 ? starts : elites.map(({ recipe }) => recipe);
    elites = [];
    for (const recipe of carried) if (progress() < from + CARRYING * (until - from)) offer(recipe);
    for (let now = progress(); now < until; now = progress()) {
      const isDrawing = now < DRAWING_ENDS || elites.length === 0;
      offer(
        isDrawing
          ? drawRecipe(dice)
          : breed(elites, (now - SKETCHING_ENDS) / (BREEDING_ENDS - SKETCHING_ENDS), dice),
      );
    }
    // A hunt that is cut short still has something to show.
    if (stage < last && elites.length > 0) stages.score(last, elites[0].recipe);
  }
}

/** As `ripeness` rises from 0 to 1, the parents come from nearer the top, and only their numbers change. */
function breed(elites: readonly ScoredRecipe[], ripeness: number, dice: Dice): Recipe {
  const greed = 2 * 15 ** Math.max(0, ripeness);
  const { recipe } = elites[Math.floor(elites.length * dice.random() ** greed)];
  if (dice.chance(0.8 * ripeness)) return retune(recipe, dice);
  return dice.chance(0.15) ? borrowRule(recipe, dice.pick(elites).recipe, dice) : mutateRecipe(recipe, dice);
}

/** The field, best first, with the newcomer unless its niche has a better recipe. */
function admit(elites: ScoredRecipe[], newcomer: ScoredRecipe, charge: number): ScoredRecipe[] {
  const rival = elites.find(({ niche }) => niche === newcomer.niche);
  if (rival && outranks(rival, newcomer, charge)) return elites;
  return [newcomer, ...elites.filter((elite) => elite !== rival)].sort((a, b) => leadOf(b, a, charge));
}
