// Finds the strategy that a command plays, and keeps its child process open while the command uses it.

import { InputError, type ParameterValues } from '@treemax/core';
import { parametersOf } from '@treemax/core/internal';
import type { StrategyEntry } from '@treemax/results';
import type { Isolate } from '../isolation/host/isolate.ts';
import { type OpenModule, openModule, type PluginModule } from '../isolation/host/open-module.ts';
import type { Supervision } from '../isolation/host/run-limits.ts';
import { blaming, describeFailure, StrategyFailure } from '../isolation/protocol/failure.ts';
import type { StrategyInfo } from '../isolation/protocol/messages.ts';
import { moduleNamed, moduleOfPackage } from './modules.ts';
import { packagesWithKeyword } from './packages.ts';
import { type Loaded, onlyOne, type PluginKind, Resolver, type Source } from './resolver.ts';

export const OFFLINE_ID = 'offline-opt';
export const STRATEGY_KEYWORD = 'treemax-strategy';

/** `load` turns a module into what the caller needs: strategies in a running child, or entries of a bench. */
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

/** A strategy in a bench. */
export interface FieldEntry {
  readonly entry: StrategyEntry;
  readonly module: PluginModule;
  /** If `-s` named this strategy, an argument that names only it, such as `FILE#ID`. */
  readonly argument?: string;
}

export interface OpenStrategy {
  readonly id: string;
  readonly info: StrategyInfo;
  readonly open: OpenModule;
}

type StrategyOptions = Supervision & { readonly parameters?: ParameterValues };

/** Runs `work` on the strategies that an id, a package or a file stands for. They share one child. */
export async function withStrategies<T>(
  argument: string,
  supervision: StrategyOptions,
  work: (strategies: readonly OpenStrategy[]) => Promise<T>,
): Promise<T> {
  if (argument === OFFLINE_ID) {
    throw new InputError(
      `${OFFLINE_ID} needs the whole tree in advance, so it works with run and bench only.`,
    );
  }
  const opened: OpenModule[] = [];
  const load = async (module: PluginModule): Promise<OpenStrategy[]> => {
    const open = await openModule(module, supervision);
    opened.push(open);
    return open.strategies.map((info) => ({ id: info.id, info, open }));
  };
  const resolver = new Resolver(strategyKind(load), 'one strategy');
  const closeAllBut = async (kept?: OpenModule): Promise<void> => {
    // After an error, other modules may still be loading.
    await resolver.loaded();
    for (const open of opened) if (open !== kept) await open.isolate.close();
  };
  try {
    let strategies = soleMatch(argument, await resolver.resolve(argument));
    const { parameters = {} } = supervision;
    if (Object.keys(parameters).length > 0) {
      // Open the module again with the values, so that a restarted child has them too. The strategies keep their ids.
      const variants = strategies.map(({ id, info }) => ({
        id,
        of: id,
        parameters: valuesFor(info, parameters),
      }));
      await closeAllBut();
      strategies = await load({ ...strategies[0].open.module, variants });
    }
    await closeAllBut(strategies[0].open);
    return await work(strategies);
  } finally {
    await closeAllBut();
  }
}

/** Like `withStrategies`, for a command that takes exactly one strategy. Failures are prefixed with its id. */
export function withStrategy<T>(
  argument: string,
  supervision: StrategyOptions,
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

type Value = ParameterValues[string];
const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/**
 * All of the strategy's parameters, with the given values. Throws an `InputError` for an unknown name or a wrong type.
 */
export function valuesFor(strategy: StrategyInfo, given: ParameterValues): ParameterValues {
  const typed = Object.entries(given).map(([name, value]) => [
    name,
    asTypeOf(strategy.parameters?.[name], value),
  ]);
  return parametersOf(strategy, Object.fromEntries(typed));
}

function asTypeOf(example: Value | undefined, value: Value): Value {
  if (typeof value !== 'string') return value;
  if (typeof example === 'number' && DECIMAL.test(value.trim())) return Number(value);
  if (typeof example === 'boolean' && /^(true|false)$/i.test(value.trim())) return /true/i.test(value);
  return value;
}
