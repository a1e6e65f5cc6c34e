// Finds the strategy that a command plays, and lends the command the child that holds it.
import { InputError } from '@treemax/core';
import type { Isolate } from '../isolation/host/isolate.ts';
import type { OpenModule, PluginModule } from '../isolation/host/open-module.ts';
import { openModule } from '../isolation/host/open-module.ts';
import type { Supervision } from '../isolation/host/run-limits.ts';
import { blaming, describeFailure, StrategyFailure } from '../isolation/protocol/failure.ts';
import type { StrategyInfo } from '../isolation/protocol/messages.ts';
import { moduleNamed, moduleOfPackage } from './modules.ts';
import { packagesWithKeyword } from './packages.ts';
import type { Loaded, PluginKind, Source } from './resolver.ts';
import { onlyOne, Resolver } from './resolver.ts';

export const OFFLINE_ID = 'offline-opt';
export const STRATEGY_KEYWORD = 'treemax-strategy';

/** `load` decides what a plug-in is to the caller: a strategy in a running child, or an entry of a bench. */
export function strategyKind<Plugin>(load: (module: PluginModule) => Promise<Plugin[]>): PluginKind<Plugin> {
  const sourceOf = (module: PluginModule): Source<Plugin> => ({ ...module, load: () => load(module) });
  return {
    noun: 'strategy',
    otherIds: [OFFLINE_ID],
    installed: () => packagesWithKeyword(STRATEGY_KEYWORD).map(moduleOfPackage).map(sourceOf),
    named(name): Source<Plugin> | undefined {
      const module = moduleNamed(name, STRATEGY_KEYWORD);
      return module && sourceOf(module);
    },
  };
}

export interface OpenStrategy {
  readonly id: string;
  readonly info: StrategyInfo;
  readonly open: OpenModule;
}

/** Runs `work` on the strategies that an id, a package or a file stands for. They share one child. */
export async function withStrategies<T>(
  argument: string,
  supervision: Supervision,
  work: (strategies: readonly OpenStrategy[]) => Promise<T>,
): Promise<T> {
  if (argument === OFFLINE_ID) {
    throw new InputError(
      `${OFFLINE_ID} needs the whole tree in advance, so it works with run and bench only.`,
    );
  }
  const kind = strategyKind(async (module): Promise<OpenStrategy[]> => {
    const open = await openModule(module, supervision);
    return open.strategies.map((info) => ({ id: info.id, info, open }));
  });
  const resolver = new Resolver(kind, 'one strategy');
  const closeAllBut = async (kept?: OpenModule): Promise<void> => {
    for (const {
      plugins: [first],
    } of await resolver.loaded())
      if (first && first.open !== kept) first.open.isolate.close();
  };
  try {
    const strategies = soleMatch(argument, await resolver.resolve(argument));
    await closeAllBut(strategies[0].open);
    return await work(strategies);
  } finally {
    await closeAllBut();
  }
}

/** The same for a command that takes exactly one strategy. Failures get its id in front. */
export function withStrategy<T>(
  argument: string,
  supervision: Supervision,
  work: (isolate: Isolate, strategy: StrategyInfo, open: OpenModule) => Promise<T>,
): Promise<T> {
  return withStrategies(argument, supervision, (strategies) => {
    const { id, info, open } = onlyOne(strategies, argument, 'strategies');
    return blaming(id, work(open.isolate, info, open));
  });
}

function soleMatch(argument: string, matches: readonly Loaded<OpenStrategy>[]): readonly OpenStrategy[] {
  const [{ source, plugins, failure }] = matches;
  if (failure)
    throw new StrategyFailure(failure.kind, describeFailure(source.origin, failure), failure.trace);
  if (matches.length === 1) return plugins;
  const origins = matches.map((match) => match.source.origin).join(' and ');
  throw new StrategyFailure(
    'duplicate-id',
    `${origins} export the same id (duplicate-id); write PACKAGE#${argument} to choose.`,
  );
}
