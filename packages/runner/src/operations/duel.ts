import { checkResources } from '@treemax/core';
import { resourcesOf } from '@treemax/core/internal';
import { type Attack, scoreDuel } from '../isolation/host/attacks.ts';
import { playDuel } from '../isolation/host/play-duel.ts';
import { limitsFor } from '../isolation/host/run-limits.ts';
import type { StrategyInfo } from '../isolation/protocol/messages.ts';
import { resolveOptions } from '../options/resolve.ts';
import type { Given } from '../options/table.ts';
import { DUEL } from '../options/tables.ts';
import { findAdversary } from '../plugins/adversaries.ts';
import { withStrategy } from '../plugins/strategies.ts';
import type { Watchers } from '../watchers.ts';

export interface DuelOptions extends Given<typeof DUEL>, Watchers {}

export interface DuelResult extends Attack {
  readonly strategy: StrategyInfo;
  readonly forcedRatio?: number;
  /** What the adversary does, in plain sentences. */
  readonly explanation?: readonly string[];
}

export async function duel(given: DuelOptions): Promise<DuelResult> {
  const options = await resolveOptions(DUEL, given);
  const resources = resourcesOf({ ...options, roundTrip: options.return });
  checkResources(resources);
  const limits = limitsFor(options, resources);
  const supervision = { ...options, ...limits };
  const { playable, explanation } = await findAdversary(options.adversary, resources, supervision);
  const [strategy, output] = await withStrategy(options.strategy, supervision, async (_, info, open) => {
    const attempt = { id: info.id, seed: options.seed, resources };
    return [info, await playDuel(open, attempt, playable, limits, options)] as const;
  });
  const attack = scoreDuel(resources, output);
  // If the strategy visited more than the adversary's offline routes do, its own routes are the best known.
  const own = attack.lower < attack.visited && { lower: attack.visited, witness: attack.run.routes };
  return { strategy, ...attack, ...own, explanation };
}
