import type { DuelEntry, Results } from '@treemax/results';
import { viewOf } from '@treemax/results/internal';

export type CompletedDuel = Extract<DuelEntry, { status: 'completed' }>;

/** The largest kB whose replay the eye can follow. */
const FOLLOWABLE = 3000;

/**
 * The duels that can be watched. The whole ladder would fill gigabytes, so each strategy and adversary get one: the
 * worst of those that can be followed, or else the smallest. Results without a ladder have only small duels.
 */
export function replayedDuelsOf(results: Results): CompletedDuel[] {
  const completed = results.duels.filter((duel) => duel.status === 'completed');
  if (viewOf(results).ladder.length === 0) return completed;
  const excess = ({ agents, budget }: DuelEntry): number => Math.max(0, agents * budget - FOLLOWABLE);
  const ratio = ({ lower, visited }: CompletedDuel): number => lower / visited;
  const bestLast = completed
    .filter(({ seed }) => seed === 0)
    .toSorted((a, b) => excess(b) - excess(a) || ratio(a) - ratio(b));
  const byPair = new Map(bestLast.map((duel) => [JSON.stringify([duel.strategy, duel.adversary]), duel]));
  const chosen = new Set(byPair.values());
  return completed.filter((duel) => chosen.has(duel));
}
