// The strategies of a bench: all that are found, and those that the user adds.
import { checkPlaysByRule, kindOf } from '@treemax/core/internal';
import type { Results } from '@treemax/results';
import { openModule, type PluginModule } from '../isolation/host/open-module.ts';
import type { Supervision } from '../isolation/host/run-limits.ts';
import { commandFor, languageOf } from '../isolation/protocol/languages.ts';
import { type Described, tellNamesakesApart } from './namesakes.ts';
import { checkProofs } from './proofs.ts';
import { idTaken, Resolver } from './resolver.ts';
import { type FieldEntry, OFFLINE_ID, strategyKind } from './strategies.ts';
import { type Settings, withVariants } from './variants.ts';

export interface Field {
  readonly entries: readonly FieldEntry[];
  readonly rejected: Results['rejected'];
}

export interface FieldOptions extends Supervision {
  /** Ids, packages or files that join the strategies which are installed. */
  readonly strategies?: readonly string[];
  /** Leaves out every strategy that `strategies` does not name. */
  readonly only?: boolean;
  readonly parameters?: Settings;
}

/** A broken module is listed under `rejected`, and does not keep the others out. */
export async function assembleField(options: FieldOptions): Promise<Field> {
  const { strategies = [], only = false } = options;
  const resolver = new Resolver(
    strategyKind((module) => describe(module, options)),
    'many strategies',
  );
  const assembly = await resolver.assemble(
    only ? [] : resolver.installed.filter((source) => isRunnableHere(source, options)),
    strategies.filter((argument) => argument !== OFFLINE_ID),
  );

  // The first to claim an id keeps it, and the shipped strategies come first.
  const owners = new Map([[OFFLINE_ID, '@treemax/offline-opt']]);
  const entries: FieldEntry[] = [];
  const rejected: Field['rejected'] = assembly.rejected.map(({ origin, failure }) => ({ origin, failure }));
  for (const { plugin, argument } of tellNamesakesApart(assembly.members)) {
    if (only && argument === undefined) continue;
    const { id, entry, module } = plugin;
    const owner = owners.get(id);
    if (owner === undefined) entries.push({ entry, module, argument });
    else rejected.push(idTaken(id, entry.origin, owner));
    owners.set(id, owner ?? entry.origin);
  }
  return { entries: withVariants(entries, options.parameters), rejected };
}

/** Leaves out the strategies that do not play round trips. One that `-s` named is refused instead. */
export function forRoundTrips({ entries, rejected }: Field): { field: Field; leftOut: string[] } {
  const oneWay = entries.filter(({ entry }) => !entry.roundTrips);
  for (const { entry, argument } of oneWay)
    if (argument !== undefined) checkPlaysByRule(entry, { roundTrip: true });
  return {
    field: { entries: entries.filter(({ entry }) => entry.roundTrips), rejected },
    leftOut: oneWay.map(({ entry }) => entry.id),
  };
}

async function describe(module: PluginModule, supervision: Supervision): Promise<Described[]> {
  const { isolate, strategies, codeHash, runtime } = await openModule(module, supervision, { hashed: true });
  const ofModule = { origin: module.origin, version: module.version, runtime, codeHash: codeHash as string };
  const entries: Described[] = [];
  try {
    for (const info of strategies) {
      const { id, randomized = false } = info;
      const proofs = await checkProofs(isolate, id, supervision);
      entries.push({
        id,
        module,
        entry: { ...info, ...proofs, kind: kindOf(info), randomized, ...ofModule },
      });
    }
  } finally {
    await isolate.close();
  }
  return entries;
}

/**
 * An installed strategy is skipped, with a note, if this machine cannot run its language. Under CI it is kept and
 * fails, so that a published ranking never loses an entry unnoticed. Windows is exempt, as it runs no other language.
 */
function isRunnableHere(
  { entry, origin }: Pick<PluginModule, 'entry' | 'origin'>,
  { onNote }: Supervision,
): boolean {
  if ((process.env.CI && process.platform !== 'win32') || languageOf(entry) === 'javascript') return true;
  try {
    commandFor(entry);
    return true;
  } catch (error) {
    onNote?.(`Skipped ${origin}. ${(error as Error).message}`);
    return false;
  }
}
