// How a strategy fares against the adversaries, size by size.
import { mean } from '@treemax/core/internal';
import type { Cell } from './cells.ts';
import type { DuelEntry, Failure, Results, RungEntry, StrategyEntry } from './results-file.ts';
import { groupBy } from './statistics.ts';
import { viewOf } from './view.ts';

/** A ratio that settles at a limit gains less than this from one rung to the next. */
const GROWTH = 1.25;

export interface DuelCase {
  /** With several seeds, lower / the mean count. */
  readonly ratio: number;
  /** The first completed seed's. */
  readonly duel: DuelEntry;
}

export interface Rung extends RungEntry, Partial<DuelCase> {
  /** Some duel here has no count through the strategy's fault, so `ratio` may be too kind. */
  readonly unfinished: boolean;
}

/** The completed duels against one adversary at one size. */
export interface Match extends DuelCase {
  readonly lower: number;
  readonly counts: readonly number[];
}

/**
 * An adversary that sees a randomized strategy's coins proves nothing about its mean. So such a strategy's duels
 * count only if they were rehearsed.
 */
export function matchesOf(results: Results, strategy: StrategyEntry): Match[] {
  if (strategy.randomized && !viewOf(results).rehearses) return [];
  const telling = results.duels
    .filter((duel) => duel.status === 'completed')
    .filter((duel) => duel.strategy === strategy.id);
  const groups = groupBy(telling, (duel) => JSON.stringify([duel.adversary, duel.agents, duel.budget]));
  return [...groups.values()].map((duels) => {
    const [duel] = duels;
    const counts = duels.map(({ visited }) => visited);
    const lower = mean(duels.map((played) => played.lower));
    // A run that beats `lower` is itself a lower bound on the optimum.
    return { ratio: Math.max(1, lower / mean(counts)), duel, lower, counts };
  });
}

export function worstOf<Case extends { readonly ratio: number }>(cases: readonly Case[]): Case | undefined {
  return cases.toSorted((a, b) => b.ratio - a.ratio)[0];
}

/** The rungs on which the strategy met an adversary. */
export function ladderOf(results: Results, strategy: StrategyEntry, cases: readonly DuelCase[]): Rung[] {
  const own = results.duels.filter((duel) => duel.strategy === strategy.id);
  return viewOf(results).ladder.flatMap((rung) => {
    const isHere = ({ agents, budget }: DuelEntry): boolean =>
      agents === rung.agents && budget === rung.budget;
    const worst = worstOf(cases.filter(({ duel }) => isHere(duel)));
    const unfinished = own.some((duel) => isHere(duel) && duel.status === 'failed' && !duel.blamed);
    return worst || unfinished ? [{ ...rung, ...worst, unfinished }] : [];
  });
}

/** Whether the worst ratio rises steeply up to the largest size: in either shape of the ladder, or on hunted trees. */
export function isGrowing(ladder: readonly Rung[], cells: readonly Cell[]): boolean {
  const ratiosOf = (cases: readonly { ratio?: number }[]): number[] =>
    cases.flatMap(({ ratio }) => ratio ?? []);
  const shapes = [...groupBy(ladder, ({ shape }) => shape).values()].map(ratiosOf);
  const sizeOf = ({ instance }: Cell): number => instance.agents * instance.budget;
  const hunted = cells.filter(({ instance }) => instance.hunted).sort((a, b) => sizeOf(a) - sizeOf(b));
  const bySize = [...groupBy(hunted, (cell) => String(sizeOf(cell))).values()];
  const onHunted = bySize.map((same) => Math.max(1, ...ratiosOf(same)));
  // The hunted trees are small, so their rise says nothing once the ladder has gone beyond it.
  const huntedLead = Math.max(...onHunted) > Math.max(...shapes.flat());
  return [...shapes, ...(huntedLead ? [onHunted] : [])].some((ratios) => {
    const [top, ...smaller] = ratios.toReversed();
    return smaller.length > 0 && top > GROWTH * Math.max(...smaller);
  });
}

/** Running out of time or memory on the ladder breaks no rule: its sizes rise whether a strategy is fast or not. */
export function ranOut({ kind }: Failure): boolean {
  return kind === 'timeout' || kind === 'out-of-memory';
}

/** The first failure of each adversary that failed. */
export function faultsOfAdversaries({ duels }: Results): Map<string, Failure> {
  return new Map(
    duels
      .toReversed()
      .flatMap((duel) => (duel.status === 'failed' && duel.blamed ? [[duel.adversary, duel.failure]] : [])),
  );
}
