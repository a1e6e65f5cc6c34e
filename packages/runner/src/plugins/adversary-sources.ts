// The three places that adversaries come from, each described in the same terms: treemax, a recipe, and a module.
import { basename, resolve } from 'node:path';
import { explainRecipe, fixedAdversaries } from '@treemax/adversaries';
import { builtInAdversaries, recipeAdversary } from '@treemax/adversaries/internal';
import type { Adversary, Resources } from '@treemax/core';
import { refusalsOf } from '@treemax/core/internal';
import type { AdversaryEntry } from '@treemax/results';
import { hashBuiltModules } from '../files/code-hash.ts';
import { digest } from '../files/digest.ts';
import { readRecipe } from '../instances/recipes.ts';
import type { PluginModule } from '../isolation/host/open-module.ts';
import { describeAdversaries } from '../isolation/host/open-module.ts';
import type { PlayableAdversary } from '../isolation/host/play-duel.ts';
import type { Supervision } from '../isolation/host/run-limits.ts';
import type { AdversaryInfo } from '../isolation/protocol/messages.ts';
import { installedPackage, ownPackage } from './packages.ts';
import type { Source } from './resolver.ts';

/** An adversary that has been found: what the results record of it, and how to play it. */
export interface FoundAdversary extends Omit<AdversaryEntry, 'sizes'>, Pick<Adversary, 'plays'> {
  readonly playable: PlayableAdversary;
  /** Those of the sizes asked about that it plays. */
  readonly sizes: readonly Resources[];
  /** Why it declines the first of the other sizes. */
  readonly refusal?: string;
}

const LIBRARY = '@treemax/adversaries';

let libraryHash: string | undefined;

/** A hash of the code that plays the built-in adversaries and recipes. The hunter is no part of it. */
export function adversaryLibraryHash(): string {
  libraryHash ??= hashBuiltModules([import.meta.resolve(`${LIBRARY}/internal`)]);
  return libraryHash;
}

export function builtInSource(sizes: readonly Resources[]): Source<FoundAdversary> {
  const load = async (): Promise<FoundAdversary[]> =>
    builtInAdversaries.map((adversary) => ({
      ...described({ ...adversary, refusals: refusalsOf(adversary, sizes) }, sizes),
      fixed: fixedAdversaries.includes(adversary),
      origin: LIBRARY,
      version: installedPackage(LIBRARY, ownPackage.folder)?.manifest.version,
      codeHash: digest([adversary.id, adversaryLibraryHash()]),
      playable: { kind: 'built-in', id: adversary.id },
    }));
  return { origin: LIBRARY, entry: LIBRARY, ids: builtInAdversaries.map(({ id }) => id), load };
}

interface RecipeOrigin extends Pick<AdversaryEntry, 'target' | 'forUnhunted'> {
  readonly isShipped?: boolean;
  readonly id?: string;
}

/** `duel` finds a shipped recipe by its id, and any other by its file. */
export function recipeSource(
  file: string,
  sizes: readonly Resources[],
  { isShipped = false, id = idOfFile(basename(file)), target, forUnhunted }: RecipeOrigin = {},
): Source<FoundAdversary> {
  const origin = isShipped ? '@treemax/benchmarks' : basename(file);
  const load = async (): Promise<FoundAdversary[]> => {
    const recipe = await readRecipe(file);
    const name =
      target === undefined ? id.replace(/^./u, (first) => first.toUpperCase()) : `Hunted for ${target}`;
    const adversary = recipeAdversary(recipe, id);
    return [
      {
        ...described({ ...adversary, name, refusals: refusalsOf(adversary, sizes) }, sizes),
        explanation: explainRecipe(recipe, sizes[0]),
        origin,
        target,
        forUnhunted,
        codeHash: digest([id, recipe.root, recipe.rules, adversaryLibraryHash()]),
        argument: isShipped ? id : file,
        playable: { kind: 'recipe', recipe },
      },
    ];
  };
  return { origin, entry: resolve(file), ids: [id], load };
}

export function moduleSource(
  { origin, version, entry }: PluginModule,
  sizes: readonly Resources[],
  supervision: Supervision,
): Source<FoundAdversary> {
  const load = async (): Promise<FoundAdversary[]> => {
    const { adversaries, codeHash } = await describeAdversaries(
      { entry, defaultId: idOfFile(origin), sizes },
      supervision,
    );
    return adversaries.map((info) => ({
      ...described(info, sizes),
      origin,
      version,
      codeHash: digest([info.id, codeHash, adversaryLibraryHash()]),
      playable: { kind: 'module', id: info.id, entry },
    }));
  };
  return { origin, entry, load };
}

/** Only a built-in adversary can count as `fixed`, as nothing shows that another's tree ignores the strategy's moves. */
function described(
  { id, name, description, plays, refusals }: AdversaryInfo,
  sizes: readonly Resources[],
): Omit<FoundAdversary, 'origin' | 'codeHash' | 'playable'> {
  return {
    id,
    name,
    explanation: description ? [description] : [],
    plays,
    fixed: false,
    argument: id,
    sizes: sizes.filter((_, i) => refusals[i] === undefined),
    refusal: refusals.find((refusal) => refusal !== undefined),
  };
}

function idOfFile(name: string): string {
  return name.replace(/(?<=.)\.\w+$/, '').replace(/[\s\p{Cc}]+/gu, '-');
}
