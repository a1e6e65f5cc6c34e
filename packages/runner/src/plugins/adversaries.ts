// Finds the adversary of a duel, and those of a bench.
import { InputError, type Resources } from '@treemax/core';
import type { Results } from '@treemax/results';
import { digest } from '../files/digest.ts';
import { type Store, storesWith } from '../instances/store.ts';
import type { Supervision } from '../isolation/host/run-limits.ts';
import { AdversaryFailure } from '../isolation/protocol/failure.ts';
import type { FoundAdversary } from './adversary-sources.ts';
import { builtInSource, moduleSource, recipeSource } from './adversary-sources.ts';
import { moduleNamed, moduleOfPackage } from './modules.ts';
import { packagesWithKeyword } from './packages.ts';
import type { PluginKind, Source } from './resolver.ts';
import { idTaken, onlyOne, Resolver } from './resolver.ts';

const KEYWORD = 'treemax-adversary';

export interface AdversaryOptions extends Supervision {
  /** Ids, recipes, packages or files that join the adversaries which are installed. */
  readonly adversaries?: readonly string[];
  /** A folder whose recipes join the shipped ones. */
  readonly store?: string;
  /** The sizes to ask each adversary about. */
  readonly sizes: readonly Resources[];
}

function adversaryKind({ sizes, store, ...supervision }: AdversaryOptions): PluginKind<FoundAdversary> {
  return {
    noun: 'adversary',
    installed: () => [
      builtInSource(sizes),
      ...storesWith(store, sizes[0] ?? {}).flatMap((found) => recipesIn(found, sizes)),
      ...packagesWithKeyword(KEYWORD).map((found) =>
        moduleSource(moduleOfPackage(found), sizes, supervision),
      ),
    ],
    named(name): Source<FoundAdversary> | undefined {
      if (/\.json$/i.test(name)) return recipeSource(name, sizes);
      const module = moduleNamed(name, KEYWORD);
      return module && moduleSource(module, sizes, supervision);
    },
  };
}

function recipesIn(store: Store, sizes: readonly Resources[]): Source<FoundAdversary>[] {
  const { isShipped } = store;
  return [
    ...store.recipeFiles().map((file) => recipeSource(file, sizes, { isShipped })),
    ...store.huntedRecipes().map(({ id, target, file, isCommon }) =>
      recipeSource(file, sizes, {
        isShipped,
        id: isShipped ? id : `${id}-own`,
        target,
        forUnhunted: isCommon || undefined,
      }),
    ),
  ];
}

/** The one adversary that the argument of `duel` stands for. It must play this size. */
export async function findAdversary(
  argument: string,
  size: Resources,
  supervision: Supervision,
): Promise<FoundAdversary> {
  const resolver = new Resolver(adversaryKind({ ...supervision, sizes: [size] }), 'one adversary');
  const [{ plugins, failure }] = await resolver.resolve(argument);
  if (failure)
    throw failure.kind === 'no-strategy' ? new InputError(failure.message) : new AdversaryFailure(failure);
  const adversary = onlyOne(plugins, argument, 'adversaries');
  if (adversary.refusal !== undefined) throw new InputError(adversary.refusal);
  return adversary;
}

/** `isNamed` is set for each one that the option `adversaries` names. */
export interface AssembledAdversaries {
  readonly adversaries: readonly (FoundAdversary & { readonly isNamed: boolean })[];
  readonly rejected: readonly (Results['rejected'][number] & { readonly isNamed: boolean })[];
}

/** The installed adversaries and the named ones. The first to claim an id keeps it. */
export async function assembleAdversaries(options: AdversaryOptions): Promise<AssembledAdversaries> {
  const resolver = new Resolver(adversaryKind(options), 'many adversaries');
  const assembly = await resolver.assemble(resolver.installed, options.adversaries ?? []);
  const byId = new Map<string, AssembledAdversaries['adversaries'][number]>();
  const rejected = [...assembly.rejected];
  for (const { plugin, argument } of assembly.members) {
    const { id, origin, codeHash, playable } = plugin;
    const isNamed = argument !== undefined;
    const adversary = { ...plugin, isNamed, ...(isNamed && playable.kind === 'module' && { argument }) };
    const owner = byId.get(id);
    if (!owner) byId.set(id, adversary);
    else if (owner.codeHash === codeHash) byId.set(id, { ...owner, isNamed: isNamed || owner.isNamed });
    else if (playable.kind !== 'recipe') rejected.push({ ...idTaken(id, origin, owner.origin), isNamed });
    else {
      // A recipe's id is only the name of its file, so two recipes can clash by accident. The later one gets a suffix.
      const freeId = `${id}-${digest([id, playable.recipe.root, playable.recipe.rules]).slice(0, 6)}`;
      byId.set(freeId, {
        ...adversary,
        id: freeId,
        name: freeId,
        isNamed: isNamed || Boolean(byId.get(freeId)?.isNamed),
      });
    }
  }
  return { adversaries: [...byId.values()], rejected };
}
