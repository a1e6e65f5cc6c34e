import type { Recipe } from '@treemax/adversaries';
import { readJson, writeAtomically } from '../files/files.ts';
import type { Store } from './store.ts';

export async function readRecipe(file: string): Promise<Recipe> {
  const { parseRecipe } = await import('@treemax/adversaries/stored');
  return readJson(file, parseRecipe);
}

/** With a line for each rule, so that a person can read and edit it. */
export function writeRecipe(file: string, { rules, ...rest }: Recipe): void {
  const lines = (fields: object, indent: string): string[] =>
    Object.entries(fields).map(([key, value]) => `${indent}"${key}": ${JSON.stringify(value)}`);
  const ruleLines = `  "rules": {\n${lines(rules, '    ').join(',\n')}\n  }`;
  writeAtomically(file, `{\n${[...lines(rest, '  '), ruleLines].join(',\n')}\n}\n`);
}

/**
 * The recipes that a hunt starts from, by file: first those that all strategies meet, and then the common hunted ones.
 * So a hunt does not depend on which other entries have been hunted.
 */
export async function startingRecipes(stores: readonly Store[]): Promise<Map<string, Recipe>> {
  const files = [
    ...stores.flatMap((store) => store.recipeFiles()),
    ...stores
      .flatMap((store) => store.huntedRecipes())
      .flatMap(({ file, isCommon }) => (isCommon ? file : [])),
  ];
  const recipes = new Map<string, Recipe>();
  for (const file of files) recipes.set(file, await readRecipe(file));
  return recipes;
}
