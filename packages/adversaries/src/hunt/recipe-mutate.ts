import { type Amount, type Baits, type Hub, type Recipe, type Rule, rulesInUse } from '../recipe/recipe.ts';
import type { Dice } from './dice.ts';
import { AMOUNTS, baits, drawRule, PARTS, RULE_NAMES, repeat, rounded, target } from './recipe-draw.ts';
import { type Field, fieldsOf, withField } from './recipe-edit.ts';

type Step = (recipe: Recipe, dice: Dice) => Recipe;

/** The smallest and the largest change to a number, relative to that number. Every order of magnitude between is as likely. */
const FINEST = 0.002;
const COARSEST = 0.7;
/** A larger constant would fit one size only. */
const MOST_PLUS = 8;

/** Changes one number a little. */
export const retune: Step = (recipe, dice) => {
  const { path, value } = anyAmount(recipe, dice);
  const amount = value as Amount;
  const unit = (Object.keys(amount) as (keyof Amount)[]).find((key) => key !== 'plus');
  const sign = dice.pick([-1, 1]);
  if (unit !== undefined && dice.chance(0.8)) {
    const step = FINEST * (COARSEST / FINEST) ** dice.random();
    return withField(recipe, [...path, unit], rounded((amount[unit] as number) * Math.exp(sign * step)));
  }
  const plus = Math.min(MOST_PLUS, (amount.plus ?? 0) + sign * dice.scale(3));
  return withField(recipe, [...path, 'plus'], Math.max(unit ? -MOST_PLUS : 1, plus) || undefined);
};

const redrawAmount: Step = (recipe, dice) => {
  const { path, name } = anyAmount(recipe, dice);
  return withField(recipe, path, AMOUNTS[name as keyof typeof AMOUNTS](dice));
};

const togglePart: Step = (recipe, dice) => {
  const name = anyRule(recipe, dice);
  const [part, [, draw]] = dice.pick(Object.entries(PARTS));
  const goes = part in recipe.rules[name] && dice.chance(0.7);
  return withField(recipe, ['rules', name, part], goes ? undefined : draw(dice));
};

const redirect: Step = (recipe, dice) => {
  const pointers = fieldsOf(recipe).filter(({ name }) => ['baits', 'end', 'fallback'].includes(name));
  if (pointers.length === 0) return togglePart(recipe, dice);
  const { path, name } = dice.pick(pointers);
  return name === 'baits' && dice.chance(0.4)
    ? withField(recipe, [...path, 'repeat'], repeat(dice))
    : withField(recipe, [...path, 'rule'], target(dice));
};

const redrawRule: Step = (recipe, dice) =>
  withField(recipe, ['rules', anyRule(recipe, dice)], drawRule(dice));

/** Turns one pointer to a rule that was not in use, which `make` derives from the rule that it pointed to. */
const withSpareRule =
  (make: (old: string, recipe: Recipe, dice: Dice) => Rule): Step =>
  (recipe, dice) => {
    const spare = spareName(recipe);
    if (spare === undefined) return redirect(recipe, dice);
    const { path, value } = dice.pick(
      fieldsOf(recipe).filter((field) => field.name === 'rule' && field.value),
    );
    return withField(withField(recipe, ['rules', spare], make(value as string, recipe, dice)), path, spare);
  };

/** The copy can then go its own way. */
const copyRule = withSpareRule((old, { rules }) => rules[old]);

const hideBehindBaits = withSpareRule((old, _, dice) => ({
  ...drawRule(dice),
  baits: { ...baits(dice), rule: old },
}));

/** Strings the ports of a hub out along a corridor. */
const stretchHub: Step = (recipe, dice) => {
  const spare = spareName(recipe);
  if (spare === undefined) return redirect(recipe, dice);
  const ends = fieldsOf(recipe).filter(({ name }) => name === 'end');
  const { path, value } = dice.pick([{ path: ['root'], value: recipe.root }, ...ends]);
  const [part, [, draw]] = dice.pick(Object.entries(PARTS));
  const sides: Baits = { after: AMOUNTS.after(dice), repeat: 'evenly', rule: (value as Hub).rule };
  const corridor = { [part]: draw(dice), baits: sides };
  return withField(withField(recipe, ['rules', spare], corridor), path, { ports: { plus: 1 }, rule: spare });
};

const STEPS = [
  retune,
  retune,
  retune,
  redrawAmount,
  togglePart,
  togglePart,
  redirect,
  redrawRule,
  copyRule,
  hideBehindBaits,
  stretchHub,
];

/** One step of any kind, and often more. */
export const mutateRecipe: Step = (recipe, dice) => {
  const changed = dice.pick(STEPS)(recipe, dice);
  return dice.chance(0.4) ? mutateRecipe(changed, dice) : changed;
};

function spareName(recipe: Recipe): string | undefined {
  const used = rulesInUse(recipe);
  return RULE_NAMES.find((name) => !used.includes(name));
}

function anyAmount(recipe: Recipe, dice: Dice): Field {
  return dice.pick(fieldsOf(recipe).filter(({ name }) => name in AMOUNTS));
}

function anyRule(recipe: Recipe, dice: Dice): string {
  return dice.pick(rulesInUse(recipe));
}

/** Replaces one rule by a rule of another recipe, whose ports then lead to this recipe's rules. */
export function borrowRule(recipe: Recipe, lender: Recipe, dice: Dice): Recipe {
  // The borrowed rule may lead to a name that only the lender has.
  const complete = { ...recipe, rules: { ...lender.rules, ...recipe.rules } };
  return withField(complete, ['rules', anyRule(recipe, dice)], lender.rules[anyRule(lender, dice)]);
}
