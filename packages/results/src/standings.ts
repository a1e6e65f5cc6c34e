import { guaranteeUnder, kindOf, refutes } from '@treemax/core/internal';
import { type Caveat, caveatsOf } from './caveats.ts';
import { type Cell, cellsOf, orientationsOf, visitedIn } from './cells.ts';
import type { Fit } from './fit.ts';
import { earnedShare, fitOf } from './fit.ts';
import { type DuelCase, duelSamplesOf, isGrowing, ladderOf, type Rung, ranOut, worstOf } from './ladder.ts';
import { compareStandings, type MeanShare, meanShare } from './mean-share.ts';
import type { RatioRange } from './ratio-range.ts';
import { rangeOf, ruleOf } from './ratio-range.ts';
import type { AcceptedProof, DuelEntry, UnseenRunEntry } from './results-file.ts';
import { countsTowardsMean, type InstanceEntry, type Results, type StrategyEntry } from './results-file.ts';
import { groupBy } from './statistics.ts';
import { type ResultsView, viewOf } from './view.ts';

export type WorstCase =
  { readonly ratio: number; readonly instance: InstanceEntry; readonly mirrored?: true } | DuelCase;

export interface Standing extends MeanShare {
  readonly strategy: StrategyEntry;
  /** From 1, and shared by equal shares. A fitted strategy is ranked without its fit. The offline reference has none. */
  readonly rank?: number;
  /** The rank to show. A row shares the place above it if it is tied both with the row above and with that place's first row. */
  readonly place?: number;
  /** Whether another strategy has the same place. */
  readonly sharesPlace: boolean;
  /** Whether a paired comparison cannot tell it from the next in the ranking. */
  readonly tiedWithNext: boolean;
  /** The largest ratio on instances, hunted trees and duels: a floor under the competitive ratio. */
  readonly worst?: WorstCase;
  /** What is known of its competitive ratio. Show this, and never rank by `worst`. The offline reference has none. */
  readonly range?: RatioRange;
  /** How its score carries over to unseen instances, if the bench played any. */
  readonly fit?: Fit;
  /** Its worst duel on each rung, by rising size. */
  readonly ladder: readonly Rung[];
  /** Whether the ratio still rises steeply at the largest size, with no proof to stop it. */
  readonly growing: boolean;
  /** Its worst duel against each adversary, by the adversary's id. */
  readonly records: ReadonlyMap<string, DuelCase>;
  /** The guarantee that it declares for the rule of these results, unless the runs refute it. */
  readonly guarantee?: number;
  /** Whether the maintainers have accepted the proof of `guarantee`. Without that, it is only a claim. */
  readonly proofAccepted: boolean;
  readonly refuted: boolean;
  /** `proven` if it has a `guarantee`, accepted or not. To show a kind, use `labelOf`. */
  readonly kind: StrategyEntry['kind'];
  /** Rungs that ran out of time or memory are not among them, nor are an adversary's faults. */
  readonly failedRuns: number;
  readonly caveats: readonly Caveat[];
  /** Every instance's result, hunted trees included. */
  readonly cells: readonly Cell[];
}

/**
 * The offline reference first, then the online strategies by rank. `counts` picks the instances
 * that count towards the share; the worst case always draws on all of them.
 */
export function standingsOf(results: Results, counts?: (instance: InstanceEntry) => boolean): Standing[] {
  return rankerOf(results)(counts);
}

/** `standingsOf` for many choices of `counts`. What does not depend on the choice is worked out once. */
export function rankerOf(results: Results): (counts?: (instance: InstanceEntry) => boolean) => Standing[] {
  const cells = byStrategy(cellsOf(results));
  const duels = byStrategy(results.duels);
  const unseen = byStrategy(results.unseen ?? []);
  const view = viewOf(results);
  const judged = results.strategies.map((strategy) =>
    judge(results, view, strategy, {
      cells: cells(strategy),
      duels: duels(strategy),
      unseen: unseen(strategy),
    }),
  );
  const isOffline = ({ kind }: Standing): boolean => kind === 'offline';
  return (counts = () => true) => {
    const unranked = judged.flatMap((row) => {
      const counted = row.cells.filter(({ instance }) => countsTowardsMean(instance) && counts(instance));
      return counted.length === 0
        ? []
        : { ...meanShare(counted), ...row, tiedWithNext: false, sharesPlace: false };
    });
    return [...unranked.filter(isOffline), ...ranked(unranked.filter((standing) => !isOffline(standing)))];
  };
}

function byStrategy<T extends { readonly strategy: string }>(
  items: readonly T[],
): (strategy: StrategyEntry) => T[] {
  const groups = groupBy(items, ({ strategy }) => strategy);
  return ({ id }) => groups.get(id) ?? [];
}

function ranked(standings: readonly Standing[]): Standing[] {
  const earned = ({ share, fit }: Standing): number => earnedShare(share, fit);
  const sorted = standings.toSorted(
    (a, b) => earned(b) - earned(a) || (a.strategy.id < b.strategy.id ? -1 : 1),
  );
  // A fitted strategy's public scores say nothing about a tie.
  const areTied = (a: Standing, b: Standing | undefined): boolean =>
    b !== undefined && !a.fit?.fitted && !b.fit?.fitted && compareStandings(a, b).tied;
  const tiesWithNext = sorted.map((standing, index) => areTied(standing, sorted.at(index + 1)));
  const ranks: number[] = [];
  const places: number[] = [];
  sorted.forEach((standing, index) => {
    const isLevel = index > 0 && earned(sorted[index - 1]) === earned(standing);
    ranks.push(isLevel ? ranks[index - 1] : index + 1);
    // Ties must not chain. In a large field every row is close to the next, and the last would share first place.
    const joinsLast = tiesWithNext[index - 1] && areTied(sorted[places[index - 1] - 1], standing);
    places.push(joinsLast || isLevel ? places[index - 1] : index + 1);
  });
  return sorted.map((standing, index) => ({
    ...standing,
    rank: ranks[index],
    place: places[index],
    tiedWithNext: tiesWithNext[index],
    sharesPlace: places[index] === places[index - 1] || places[index] === places[index + 1],
  }));
}

/** The strategy to use: the first in the ranking with an accepted proof and no failed run. */
export function recommendedOf(standings: readonly Standing[]): Standing | undefined {
  return standings.find(({ proofAccepted, failedRuns }) => proofAccepted && failedRuns === 0);
}

/** The kind to show. A guarantee whose proof has not been accepted is only claimed. */
export function labelOf({
  kind,
  proofAccepted,
}: Pick<Standing, 'kind' | 'proofAccepted'>): Standing['kind'] | 'claimed' {
  return kind === 'proven' && !proofAccepted ? 'claimed' : kind;
}

/** The accepted proof of the guarantee that the strategy declares under this rule. */
export function acceptedProofOf(
  strategy: StrategyEntry,
  rule: Pick<Results, 'roundTrip'>,
): AcceptedProof | undefined {
  return strategy.proofs?.find(
    (proof) => proof.rule === ruleOf(rule) && proof.ratio === guaranteeUnder(strategy, rule),
  );
}

/** What one strategy played. */
interface Played {
  readonly cells: readonly Cell[];
  readonly duels: readonly DuelEntry[];
  readonly unseen: readonly UnseenRunEntry[];
}

/** All that does not depend on which instances count towards the share. */
function judge(
  results: Results,
  { rehearses, excusesLimits, isAudited, ladder: rungs }: ResultsView,
  strategy: StrategyEntry,
  { cells, duels, unseen }: Played,
): Omit<Standing, keyof MeanShare | 'tiedWithNext' | 'sharesPlace'> {
  // An adversary that sees a randomized strategy's coins proves nothing about its mean, so only rehearsed duels count.
  const duelSamples = strategy.randomized && !rehearses ? [] : duelSamplesOf(duels);
  const duelCases = duelSamples.map(({ ratio, duel }) => ({ ratio, duel }));
  const treeCases = cells.flatMap(({ ratio, instance, mirrored }) =>
    ratio === undefined ? [] : [{ ratio, instance, ...(mirrored && { mirrored }) }],
  );
  const samples = [
    ...cells.flatMap(({ instance, runs }) =>
      orientationsOf(runs).map((part) => ({ lower: instance.lower, counts: visitedIn(part) })),
    ),
    ...duelSamples,
  ];
  const declared = { ...strategy, guarantee: guaranteeUnder(strategy, results) };
  const refuted = samples.some(({ lower, counts }) => refutes(declared, lower, counts));
  const guarantee = refuted ? undefined : declared.guarantee;
  const accepted = refuted ? undefined : acceptedProofOf(strategy, results)?.ratio;
  const ladder = ladderOf(rungs, duels, duelCases);
  const failedDuels = duels.filter(
    (duel) => duel.status === 'failed' && !duel.blamed && !(excusesLimits && ranOut(duel.failure)),
  );
  const failedRuns =
    cells.flatMap(({ failures }) => failures).length +
    failedDuels.length +
    unseen.filter(({ status }) => status === 'failed').length;
  const row = { strategy, refuted, failedRuns, ladder, cells, fit: fitOf(cells, unseen) };
  const worst = worstOf<WorstCase>([...treeCases, ...duelCases]);
  const isOffline = strategy.kind === 'offline';
  return {
    ...row,
    worst,
    range: isOffline ? undefined : rangeOf(strategy, worst?.ratio ?? 1, accepted, results),
    growing: (isAudited ? accepted : guarantee) === undefined && isGrowing(ladder, cells),
    records: new Map(
      duelCases.toSorted((a, b) => a.ratio - b.ratio).map((worse) => [worse.duel.adversary, worse]),
    ),
    guarantee,
    proofAccepted: accepted !== undefined,
    kind: isOffline ? 'offline' : kindOf({ guarantee, adaptedFrom: strategy.adaptedFrom }),
    caveats: caveatsOf(row, results),
  };
}
