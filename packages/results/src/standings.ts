import { kindOf, refutes } from '@treemax/core/internal';
import { type Caveat, caveatsOf } from './caveats.ts';
import { type Cell, cellsOf, orientationsOf, visitedIn } from './cells.ts';
import { type DuelCase, isGrowing, ladderOf, matchesOf, type Rung, ranOut, worstOf } from './ladder.ts';
import { compareStandings, type MeanShare, meanShare } from './mean-share.ts';
import { countsTowardsMean, type InstanceEntry, type Results, type StrategyEntry } from './results-file.ts';
import { groupBy } from './statistics.ts';
import { viewOf } from './view.ts';

export type WorstCase =
  { readonly ratio: number; readonly instance: InstanceEntry; readonly mirrored?: true } | DuelCase;

export interface Standing extends MeanShare {
  readonly strategy: StrategyEntry;
  /** From 1, and shared by equal shares. The offline reference has none. */
  readonly rank?: number;
  /** Whether a paired comparison cannot tell it from the next in the ranking. */
  readonly tiedWithNext: boolean;
  /** The largest ratio on instances, hunted trees and duels: a floor under the competitive ratio. */
  readonly worst?: WorstCase;
  /** Its worst duel on each rung, by rising size. */
  readonly ladder: readonly Rung[];
  /** Whether the ratio still rises steeply at the largest size, with no guarantee to stop it. */
  readonly growing: boolean;
  /** Its worst duel against each adversary, by the adversary's id. */
  readonly records: ReadonlyMap<string, DuelCase>;
  /** The declared guarantee, unless the runs refute it or are round trips. Show this one, never the strategy's own. */
  readonly guarantee?: number;
  readonly refuted: boolean;
  /** The declared kind, except that a strategy whose guarantee is not shown is not `proven`. */
  readonly kind: StrategyEntry['kind'];
  /** Rungs that ran out of time or memory are not among them, nor are an adversary's faults. */
  readonly failedRuns: number;
  readonly caveats: readonly Caveat[];
  /** Every instance's result, hunted trees included. */
  readonly cells: readonly Cell[];
}

/**
 * The offline reference first, then the online strategies by falling share. `counts` picks the instances
 * that count towards the share; the worst case always draws on all of them.
 */
export function standingsOf(
  results: Results,
  counts: (instance: InstanceEntry) => boolean = () => true,
): Standing[] {
  const cellsBy = groupBy(cellsOf(results), (cell) => cell.strategy);
  const unranked = results.strategies.flatMap((strategy) => {
    const cells = cellsBy.get(strategy.id) ?? [];
    const counted = cells.filter(({ instance }) => countsTowardsMean(instance) && counts(instance));
    return counted.length === 0
      ? []
      : { ...meanShare(counted), ...judge(results, strategy, cells), tiedWithNext: false };
  });
  const online = unranked
    .filter(({ kind }) => kind !== 'offline')
    .sort((a, b) => b.share - a.share || (a.strategy.id < b.strategy.id ? -1 : 1));
  return [
    ...unranked.filter(({ kind }) => kind === 'offline'),
    ...online.map((standing, index) => ({
      ...standing,
      rank: 1 + online.findIndex(({ share }) => share === standing.share),
      tiedWithNext: index + 1 < online.length && compareStandings(standing, online[index + 1]).tied,
    })),
  ];
}

/** All that does not depend on which instances count towards the share. */
function judge(
  results: Results,
  strategy: StrategyEntry,
  cells: Cell[],
): Omit<Standing, keyof MeanShare | 'tiedWithNext'> {
  const matches = matchesOf(results, strategy);
  const duelCases = matches.map(({ ratio, duel }) => ({ ratio, duel }));
  const treeCases = cells.flatMap(({ ratio, instance, mirrored }) =>
    ratio === undefined ? [] : [{ ratio, instance, ...(mirrored && { mirrored }) }],
  );
  const samples = [
    ...cells.flatMap(({ instance, runs }) =>
      orientationsOf(runs).map((part) => ({ lower: instance.lower, counts: visitedIn(part) })),
    ),
    ...matches,
  ];
  // A guarantee is declared for one way.
  const refuted = !results.roundTrip && samples.some(({ lower, counts }) => refutes(strategy, lower, counts));
  const guarantee = refuted || results.roundTrip ? undefined : strategy.guarantee;
  const ladder = ladderOf(results, strategy, duelCases);
  const { excusesLimits } = viewOf(results);
  const failedDuels = results.duels.filter(
    (duel) =>
      duel.strategy === strategy.id &&
      duel.status === 'failed' &&
      !duel.blamed &&
      !(excusesLimits && ranOut(duel.failure)),
  );
  const failedRuns = cells.flatMap(({ failures }) => failures).length + failedDuels.length;
  const row = { strategy, refuted, failedRuns, ladder, cells };
  return {
    ...row,
    worst: worstOf<WorstCase>([...treeCases, ...duelCases]),
    growing: guarantee === undefined && isGrowing(ladder, cells),
    records: new Map(
      duelCases.toSorted((a, b) => a.ratio - b.ratio).map((worse) => [worse.duel.adversary, worse]),
    ),
    guarantee,
    kind:
      strategy.kind === 'proven' ? kindOf({ guarantee, adaptedFrom: strategy.adaptedFrom }) : strategy.kind,
    caveats: caveatsOf(row, results),
  };
}
