import { InputError, type Tree } from '@treemax/core';
import { generate } from './generators.ts';
import { loadRealTree } from './real/catalogue.ts';

/** A user's file, and how to read it. The path is as the suite gives it. */
export interface TreeFile {
  readonly path: string;
  readonly format?: string;
  readonly root?: string;
  readonly columns?: string;
  readonly unit?: number;
  readonly pick?: number;
  readonly encoding?: string;
}

/**
 * Where a tree of the zoo comes from: a generator, a real data set or a file. It is unrelated to an adversary's recipe.
 */
export type Recipe =
  | {
      readonly generator: string;
      readonly parameters: Readonly<Record<string, number>>;
      readonly seed: number;
    }
  | { readonly real: string; readonly seed: number }
  | { readonly file: TreeFile };

/** `readFile` is needed only for a tree from a file. Such a tree is returned as read, without shuffling its ports. */
export async function buildTree(recipe: Recipe, readFile?: (file: TreeFile) => Promise<Tree>): Promise<Tree> {
  if ('generator' in recipe) return generate(recipe.generator, recipe.parameters, recipe.seed);
  if ('real' in recipe) return loadRealTree(recipe.real, recipe.seed);
  if (readFile) return readFile(recipe.file);
  throw new InputError(
    `The tree is in the file "${recipe.file.path}", so buildTree needs a way to read files.`,
  );
}
