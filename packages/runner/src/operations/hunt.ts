import { randomUUID } from 'node:crypto';
import { rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Recipe } from '@treemax/adversaries';
import { checkResources, InputError } from '@treemax/core';
import { checkPlaysByRule, guaranteeUnder, refutes, resourcesOf } from '@treemax/core/internal';
import { usableCores } from '../cores.ts';
import { startingRecipes } from '../instances/recipes.ts';
import { SHIPPED, Store } from '../instances/store.ts';
import {
  type Attack,
  type HuntWatchers,
  playHunt,
  playHuntInTwo,
  playRecipe,
} from '../isolation/host/attacks.ts';
import { openModule } from '../isolation/host/open-module.ts';
import { limitsFor } from '../isolation/host/run-limits.ts';
import type { StrategyInfo } from '../isolation/protocol/messages.ts';
import { resolveOptions } from '../options/resolve.ts';
import type { Given } from '../options/table.ts';
import { HUNT } from '../options/tables.ts';
import { withStrategy } from '../plugins/strategies.ts';
import type { Watchers } from '../watchers.ts';

/** With both `time` and `effort`, the hunt ends when the first of them is used up. */
export interface HuntOptions extends Given<typeof HUNT>, Watchers, HuntWatchers {
  /** Ends the search early with the best so far, where `signal` would reject. */
  readonly stopSignal?: AbortSignal;
  /** Refuses a randomized strategy at once, as it gets no recipe. */
  readonly needsRecipe?: boolean;
}

export interface HuntResult extends Attack {
  readonly strategy: StrategyInfo;
  /** The seeds over which `visited` is the mean. */
  readonly seeds: readonly number[];
  /** Whether the tree contradicts the strategy's guarantee. */
  readonly refuted: boolean;
  /** With what it forces in a duel, which is less than `lower / visited` if a fixed tree won. */
  readonly bestRecipe?: {
    readonly recipe: Recipe;
    readonly ratio: number;
    readonly explanation: readonly string[];
  };
}

export async function hunt(given: HuntOptions): Promise<HuntResult> {
  const options = await resolveOptions(HUNT, given);
  const { seed, time: seconds, effort } = options;
  const resources = resourcesOf({ ...options, roundTrip: options.return });
  checkResources(resources);
  const limits = limitsFor(options, resources);
  const startRecipes = [...(await startingRecipes([new Store(SHIPPED, resources)])).values()];
  const supervision = { ...options, ...limits };
  return withStrategy(options.strategy, supervision, async (isolate, strategy, { module }) => {
    checkPlaysByRule(strategy, resources);
    if (options.needsRecipe && strategy.randomized)
      throw new InputError(
        `${strategy.id} is randomized, so it is hunted with fixed trees only and there will be no recipe to save.`,
      );
    const attempt = { id: strategy.id, seed, resources };
    // A randomized strategy gets only one search, and a brief hunt would not repay the start of a second child.
    const usesTwoCores = usableCores() > 1 && !strategy.randomized && (effort ?? 1) >= 1;
    const { counts, recipe, ...attack } = await withStopFile(options.stopSignal, async (stopFile) => {
      const input = { ...attempt, effort, startRecipes, seconds, stopFile };
      if (!usesTwoCores) return playHunt(isolate, input, limits, options);
      const { isolate: second } = await openModule(module, supervision);
      return playHuntInTwo([isolate, second], input, limits, options).finally(() => second.close());
    });
    const played = recipe && (await playRecipe(isolate, attempt, recipe, limits));
    const { explainRecipe } = await import('@treemax/adversaries');
    const bestRecipe = played && {
      recipe: played.recipe,
      ratio: played.lower / played.visited,
      explanation: explainRecipe(recipe, resources),
    };
    const claim = { ...strategy, guarantee: guaranteeUnder(strategy, resources) };
    return { strategy, ...attack, bestRecipe, refuted: refutes(claim, attack.lower, counts) };
  });
}

/** Calls `work` with the name of a file that is created when the signal is aborted, and removed afterwards. */
async function withStopFile<T>(
  signal: AbortSignal | undefined,
  work: (file: string) => Promise<T>,
): Promise<T> {
  const file = join(tmpdir(), `treemax-stop-${randomUUID()}`);
  const stop = (): void => writeFileSync(file, '', { flag: 'wx' });
  if (signal?.aborted) stop();
  signal?.addEventListener('abort', stop);
  try {
    return await work(file);
  } finally {
    signal?.removeEventListener('abort', stop);
    rmSync(file, { force: true });
  }
}
