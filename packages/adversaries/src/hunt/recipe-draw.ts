// Random parts of recipes. Every choice is a fraction of k or B, or a small count, so nothing here depends on a size.
import type { Amount, Baits, Fallback, Hub, Recipe, Rule } from '../recipe/recipe.ts';
import type { Dice } from './dice.ts';

export const RULE_NAMES = ['first', 'second', 'third', 'fourth'] as const;

type Draw<T> = (dice: Dice) => T;

/** The largest factor that a recipe's file may hold. */
const MOST_FACTOR = 1e9;

/** To the digits that an explanation shows. */
export const rounded = (factor: number): number =>
  Math.max(-MOST_FACTOR, Math.min(MOST_FACTOR, Number(factor.toPrecision(4))));

const few: Draw<Amount> = (dice) => ({ plus: 1 + dice.below(4) });
const fraction =
  (unit: keyof Amount, most = 1): Draw<Amount> =>
  (dice) => ({ [unit]: rounded(most * dice.random()) });
const oneOf =
  <T>(...draws: Draw<T>[]): Draw<T> =>
  (dice) =>
    dice.pick(draws)(dice);

/** By the name of the field that holds the amount. */
export const AMOUNTS = {
  ports: oneOf(few, few, fraction('k', 2), fraction('B'), fraction('kB')),
  padding: oneOf(fraction('reach'), fraction('reach', 0.5), fraction('k', 5)),
  length: oneOf(few, fraction('B'), fraction('reach', 0.5)),
  after: oneOf(few, few, fraction('B', 0.5)),
  uses: oneOf(few, fraction('k')),
  energy: fraction('B'),
} as const;

/** A rule's name, or none for a leaf. */
export const target: Draw<string | undefined> = (dice) =>
  dice.chance(0.3) ? undefined : dice.pick(RULE_NAMES);

export const repeat: Draw<Baits['repeat']> = (dice) => dice.pick([undefined, 'evenly', 'doubling'] as const);

export const hub: Draw<Hub> = (dice) => ({ ports: AMOUNTS.ports(dice), rule: target(dice) });
export const baits: Draw<Baits> = (dice) => ({
  after: AMOUNTS.after(dice),
  repeat: repeat(dice),
  rule: target(dice),
});
const fallback: Draw<Fallback> = (dice) => {
  const cause = dice.pick(['uses', 'energy'] as const);
  return { [cause]: AMOUNTS[cause](dice), rule: target(dice) };
};

/** Each part of a rule: how often a fresh rule has it, and how it is drawn. */
export const PARTS: { readonly [Part in keyof Rule]-?: readonly [number, Draw<Rule[Part]>] } = {
  padding: [0.5, AMOUNTS.padding],
  length: [0.35, AMOUNTS.length],
  turn: [0.3, (dice) => dice.pick(['top', 'root'] as const)],
  owned: [0.5, () => true],
  baits: [0.65, baits],
  end: [0.35, hub],
  fallback: [0.2, fallback],
};

export const drawRule: Draw<Rule> = (dice) =>
  Object.fromEntries(
    Object.entries(PARTS).flatMap(([part, [odds, draw]]) => (dice.chance(odds) ? [[part, draw(dice)]] : [])),
  );

export const drawRecipe: Draw<Recipe> = (dice) => ({
  format: 'treemax-recipe',
  version: 1,
  root: { ports: AMOUNTS.ports(dice), rule: RULE_NAMES[0] },
  rules: Object.fromEntries(RULE_NAMES.map((name) => [name, drawRule(dice)])),
});
