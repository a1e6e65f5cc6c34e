import { type Instance, type ParameterValues, play } from '@treemax/core';
import { checkPlaysByRule, parametersOf, resourcesOf } from '@treemax/core/internal';
import { playTree, type Replayed, replayPlayed } from '../isolation/host/play-tree.ts';
import { limitsFor } from '../isolation/host/run-limits.ts';
import type { StrategyInfo } from '../isolation/protocol/messages.ts';
import { resolveOptions } from '../options/resolve.ts';
import type { Given, Resolved } from '../options/table.ts';
import { RUN } from '../options/tables.ts';
import { OFFLINE_ID, withStrategy } from '../plugins/strategies.ts';
import type { Watchers } from '../watchers.ts';

/** With `mirror`, the routes still use the tree's own ports. */
export interface RunOptions extends Given<typeof RUN>, Watchers {}

export interface RunResult extends Instance, Replayed {
  /** The strategy's id. */
  readonly strategy: string;
  /** The value of each of its parameters, if it has any. */
  readonly parameters?: ParameterValues;
  readonly names?: readonly string[];
}

type Outcome = [strategy: Pick<StrategyInfo, 'id' | 'parameters'>, run: Replayed];

export async function run(given: RunOptions): Promise<RunResult> {
  const options = await resolveOptions(RUN, given);
  if (options.strategy === OFFLINE_ID) parametersOf({ id: OFFLINE_ID }, options.parameters);
  // The tree loads while the strategy's process starts. If both fail, the tree's error is the one reported.
  const loading = import('../instances/tree-argument.ts').then(({ loadInstance }) =>
    loadInstance(options.tree, options),
  );
  const playing = options.strategy === OFFLINE_ID ? loading.then(playOffline) : playOnline(loading, options);
  await Promise.allSettled([loading, playing]);
  const instance = await loading;
  const [{ id: strategy, parameters }, replayed] = await playing;
  return {
    strategy,
    parameters,
    tree: instance.tree,
    names: instance.names,
    ...resourcesOf(instance),
    ...replayed,
  };
}

function playOnline(loading: Promise<Instance>, options: Resolved<typeof RUN> & Watchers): Promise<Outcome> {
  return withStrategy(options.strategy, options, async (isolate, strategy) => {
    const instance = await loading;
    checkPlaysByRule(strategy, instance);
    const attempt = { id: strategy.id, seed: options.seed, mirrored: options.mirror };
    const limits = limitsFor(options, instance, instance.tree.size);
    return [strategy, await playTree(isolate, instance, attempt, limits)];
  });
}

/** Plays the best known offline routes, which are the ones that a bench uses. */
async function playOffline(instance: Instance): Promise<Outcome> {
  const { offlineStrategy } = await import('@treemax/offline-opt');
  const { bestKnown } = await import('../instances/optimum.ts');
  const { routes } = await bestKnown(instance);
  return [{ id: OFFLINE_ID }, replayPlayed(instance, play(offlineStrategy(routes), instance))];
}
