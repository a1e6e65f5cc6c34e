// Steps that keep a recipe's idea, and change only its proportions.
import type { Amount, Recipe } from '../recipe/recipe.ts';
import type { Dice } from './dice.ts';
import { AMOUNTS, rounded } from './recipe-draw.ts';
import { type Field, fieldsOf, withField } from './recipe-edit.ts';
import { retune } from './recipe-mutate.ts';

/** Multiplies one of a recipe's proportions by a factor. */
type Knob = (recipe: Recipe, factor: number) => Recipe;

/** The smallest and the largest nudge, relative to the proportion. Finer ones seldom change a game. */
const FINEST = 0.015;
const COARSEST = 0.4;
/** A leap multiplies or divides by up to this much. */
const LONGEST_LEAP = 3;
/** The distance between baits must grow. */
const LEAST_REPEAT = 1.001;

/** Scales one proportion a little, or several by one factor, as lengths must often keep their ratio to each other. */
export function nudge(recipe: Recipe, dice: Dice): Recipe {
  const knobs = fieldsOf(recipe).flatMap(knobsOf);
  if (knobs.length === 0 || dice.chance(0.1)) return retune(recipe, dice);
  const factor = Math.exp(dice.pick([-1, 1]) * FINEST * (COARSEST / FINEST) ** dice.random());
  return someOf(knobs, dice).reduce((draft, knob) => knob(draft, factor), recipe);
}

/** Scales a few proportions far, each by a factor of its own. */
export function leap(recipe: Recipe, dice: Dice): Recipe {
  const knobs = someOf(fieldsOf(recipe).flatMap(knobsOf), dice);
  return knobs.reduce((draft, knob) => knob(draft, LONGEST_LEAP ** (2 * dice.random() - 1)), recipe);
}

function someOf(knobs: readonly Knob[], dice: Dice): Knob[] {
  const left = [...knobs];
  const chosen: Knob[] = [];
  do chosen.push(...left.splice(dice.below(left.length), 1));
  while (dice.chance(0.45));
  return chosen;
}

function knobsOf({ path, name, value }: Field): Knob[] {
  if (name === 'repeat' && typeof value === 'number')
    return [(recipe, factor) => withField(recipe, path, Math.max(LEAST_REPEAT, rounded(value ** factor)))];
  if (!(name in AMOUNTS)) return [];
  const amount = value as Amount;
  const units = (['kB', amount.B ? 'B' : 'reach', 'k'] as const).filter((unit) => amount[unit]);
  return units.map((unit) => {
    // `B` and `reach` form one fraction of the budget. With a `reach` of 1 and a `B` of -0.9, that fraction is 0.1.
    const rest = unit === 'B' ? (amount.reach ?? 0) : 0;
    return (recipe, factor) =>
      withField(recipe, [...path, unit], rounded(((amount[unit] as number) + rest) * factor - rest));
  });
}
