import type { Watchers } from '../../watchers.ts';
import type { Attempt, Dueled, TrustedAdversary } from '../protocol/messages.ts';
import { ContributedDuel } from './contributed-duel.ts';
import type { OpenModule } from './open-module.ts';
import type { RunLimits } from './run-limits.ts';

/** An adversary as a child can play it. A contributed one is the adversary `id` in the module at the URL `entry`. */
export type PlayableAdversary =
  TrustedAdversary | { readonly kind: 'module'; readonly id: string; readonly entry: string };

/**
 * Throws a `StrategyFailure` or an `AdversaryFailure`, whichever side is at fault. The caller scores the duel with
 * `scoreDuel`, and may end the child first: after a large game, each of the two processes holds all of it.
 */
export async function playDuel(
  open: OpenModule,
  attempt: Attempt,
  adversary: PlayableAdversary,
  limits: RunLimits,
  watchers: Watchers,
): Promise<Dueled> {
  if (adversary.kind !== 'module') return open.isolate.call('duel', { ...attempt, adversary }, limits);
  const duel = new ContributedDuel(open, attempt, limits, watchers);
  return duel.confirm(await duel.play(adversary.entry, adversary.id));
}
