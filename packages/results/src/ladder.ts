// How a strategy fares against the adversaries, size by size.
import { mean } from '@treemax/core/internal';
import type { Cell } from './cells.ts';
import type { DuelEntry, Failure, Results, RungEntry } from './results-file.ts';
import { groupBy } from './statistics.ts';

/** A ratio that settles at a limit gains less than this from one rung to the next. */
const GROWTH = 1.25;

export interface DuelCase {
  /** With several seeds, lower / the mean count. */
  readonly ratio: number;
  /** The first completed seed's. */
  readonly duel: DuelEntry;
}

export interface Rung extends RungEntry, Partial<DuelCase> {
  /** The strategy failed a duel on this rung, so `ratio` may be too low. */
  readonly unfinished: boolean;
}

/** The completed duels against one adversary at one size. */
interface DuelSample extends DuelCase {
  readonly lower: number;
  readonly counts: readonly number[];
}

/** `own` are the duels of one strategy. */
export function duelSamplesOf(own: readonly DuelEntry[]): DuelSample[] {
  const completed = own.filter((duel) => duel.status === 'completed');
  const groups = groupBy(completed, (duel) => JSON.stringify([duel.adversary, duel.agents, duel.budget]));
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

/** The rungs on which a strategy met an adversary. `own` are its duels. */
export function ladderOf(
  rungs: readonly RungEntry[],
  own: readonly DuelEntry[],
  cases: readonly DuelCase[],
): Rung[] {
  return rungs.flatMap((rung) => {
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
  // The hunted trees are small, so their trend counts only if they give a worse ratio than the whole ladder.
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
