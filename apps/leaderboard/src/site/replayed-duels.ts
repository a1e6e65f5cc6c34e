import type { DuelEntry, Results } from '@treemax/results';
import { groupBy, viewOf } from '@treemax/results/internal';

export type CompletedDuel = Extract<DuelEntry, { status: 'completed' }>;

/** The largest kB whose replay the eye can follow. */
const FOLLOWABLE = 3000;

const sizeOf = ({ agents, budget }: DuelEntry): number => agents * budget;
const harmOf = ({ lower, visited }: CompletedDuel): number => lower / visited - 1;

export function pairingOf({ strategy, adversary }: DuelEntry): string {
  return JSON.stringify([strategy, adversary]);
}

/**
 * The duels that can be watched, by `pairingOf`, with the one to show first. The whole ladder would fill gigabytes,
 * so a strategy and an adversary get at most two: the worst that the eye can follow, and before it the smallest that
 * does half as much harm. Results without a ladder have only small duels, and keep them all.
 */
export function replayedDuelsOf(results: Results): Map<string, CompletedDuel[]> {
  const completed = results.duels.filter((duel) => duel.status === 'completed');
  if (viewOf(results).ladder.length === 0) return groupBy(completed.toReversed(), pairingOf);
  const excess = (duel: DuelEntry): number => Math.max(0, sizeOf(duel) - FOLLOWABLE);
  const groups = groupBy(
    completed.filter(({ seed }) => seed === 0),
    pairingOf,
  );
  for (const [key, duels] of groups) {
    const worst = duels.toReversed().sort((a, b) => excess(a) - excess(b) || harmOf(b) - harmOf(a))[0];
    const smaller = duels
      .filter((duel) => sizeOf(duel) < sizeOf(worst) && harmOf(duel) >= harmOf(worst) / 2)
      .sort((a, b) => sizeOf(a) - sizeOf(b));
    groups.set(key, [...smaller.slice(0, 1), worst]);
  }
  return groups;
}
