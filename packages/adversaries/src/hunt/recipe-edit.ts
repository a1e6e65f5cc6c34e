// Reaches into a recipe by a path of field names, such as rules.first.baits.after.
import { type Recipe, rulesInUse } from '../recipe/recipe.ts';
import { RULE_NAMES } from './recipe-draw.ts';

export type Path = readonly string[];

export interface Field {
  readonly path: Path;
  /** The last name of the path. */
  readonly name: string;
  readonly value: unknown;
}

/** Every field that a game can come to, at any depth, each before those inside it. */
export function fieldsOf(recipe: Recipe): Field[] {
  const fields: Field[] = [];
  const addWithin = (outer: Path, holder: object): void => {
    for (const [name, value] of Object.entries(holder)) {
      const path = [...outer, name];
      fields.push({ path, name, value });
      if (typeof value === 'object') addWithin(path, value);
    }
  };
  addWithin(['root'], recipe.root);
  for (const name of rulesInUse(recipe)) addWithin(['rules', name], recipe.rules[name]);
  return fields;
}

/** A copy with one field changed, or without it if `value` is undefined. */
export function withField<T extends object>(holder: T, [name, ...rest]: Path, value: unknown): T {
  const copy = { ...holder } as Record<string, unknown>;
  const changed = rest.length === 0 ? value : withField(copy[name] as object, rest, value);
  if (changed === undefined) delete copy[name];
  else copy[name] = changed;
  return copy as T;
}

/** Keeps the rules in use, and names them in the order in which a reader meets them. */
export function inReadingOrder(recipe: Recipe): Recipe {
  const used = rulesInUse(recipe);
  const names = new Map(used.map((name, i) => [name, RULE_NAMES[i] ?? `rule-${i + 1}`]));
  const renamed = fieldsOf(recipe)
    .filter(({ name }) => name === 'rule')
    .reduce((draft, { path, value }) => withField(draft, path, names.get(value as string)), recipe);
  return {
    ...renamed,
    rules: Object.fromEntries([...names].map(([old, name]) => [name, renamed.rules[old]])),
  };
}

/**
 * The same game as a stored recipe, in the form that the mutations expect: the root leads to a rule, and each of
 * `RULE_NAMES` is one. Its description and `plays` go, as they may not fit what the search makes of it.
 */
export function adopted(stored: Recipe): Recipe {
  const { format, root, rules } = inReadingOrder(stored);
  const leaves = Object.fromEntries(RULE_NAMES.map((name) => [name, { length: { plus: 1 } }]));
  return { format, version: 1, root: { ...root, rule: RULE_NAMES[0] }, rules: { ...leaves, ...rules } };
}
