import { counted, formatGuarantee, guaranteeUnder } from '@treemax/core/internal';
import { type Cell, orientationsOf, visitedIn } from './cells.ts';
import type { Fit } from './fit.ts';
import type { Rung } from './ladder.ts';
import type { Results, StrategyEntry } from './results-file.ts';
import { viewOf } from './view.ts';

/** A reason not to take a row at face value. Show `text` wherever the row is shown. */
export interface Caveat {
  readonly kind: 'refuted' | 'fitted' | 'changed' | 'failed' | 'unfinished' | 'not-hunted' | 'fixed-trees';
  readonly text: string;
}

interface Row {
  readonly strategy: StrategyEntry;
  readonly refuted: boolean;
  readonly failedRuns: number;
  readonly ladder: readonly Rung[];
  readonly cells: readonly Cell[];
  readonly fit?: Fit;
}

/** What can be wrong with a row, before it is put into words. */
export type Finding =
  | 'refuted'
  | 'fitted'
  | 'changedSinceProof'
  | 'failed'
  | 'unfinished'
  | 'notHunted'
  | 'changedSinceHunt'
  | 'huntedLightly'
  | 'fixedTrees';

/**
 * Each finding's kind and words. The stored tables quote these words, so after a release a change here needs a new
 * edition: see `editions.ts`.
 */
export const CAVEATS: Record<Finding, readonly [Caveat['kind'], (row: Row, results: Results) => string]> = {
  refuted: [
    'refuted',
    ({ strategy }, results) =>
      `guarantee of ${formatGuarantee(guaranteeUnder(strategy, results) as number)} refuted`,
  ],
  fitted: [
    'fitted',
    ({ fit }) =>
      `fitted to the public instances (${(100 * (fit as Fit).loss).toFixed(1)}% lower on unseen ones)`,
  ],
  changedSinceProof: ['changed', () => 'changed since its proof was accepted'],
  failed: ['failed', ({ failedRuns }) => counted(failedRuns, 'failed run')],
  unfinished: [
    'unfinished',
    ({ ladder }) => counted(ladder.filter((rung) => rung.unfinished).length, 'unfinished rung'),
  ],
  notHunted: ['not-hunted', () => 'not hunted'],
  changedSinceHunt: ['not-hunted', () => 'changed since its hunt'],
  huntedLightly: ['not-hunted', () => 'hunted lightly'],
  fixedTrees: ['fixed-trees', () => 'fixed trees only'],
};

export function caveatsOf(row: Row, results: Results): Caveat[] {
  return findingsOf(row, results).map((finding) => {
    const [kind, words] = CAVEATS[finding];
    return { kind, text: words(row, results) };
  });
}

/** The gravest first. */
export function findingsOf(
  { strategy, refuted, failedRuns, ladder, cells, fit }: Row,
  results: Results,
): Finding[] {
  if (strategy.kind === 'offline') return [];
  const { targetOf } = viewOf(results);
  const ownTrees = cells.filter(({ instance }) => targetOf(instance) === strategy.id);
  const applies: Record<Finding, boolean | undefined> = {
    refuted,
    fitted: fit?.fitted,
    changedSinceProof: strategy.changedSinceProof,
    failed: failedRuns > 0,
    unfinished: ladder.some((rung) => rung.unfinished),
    notHunted: ownTrees.length === 0,
    changedSinceHunt: ownTrees.some(
      ({ instance: { targetVisited }, runs }) =>
        targetVisited !== undefined &&
        visitedIn(orientationsOf(runs)[0]).some((visited) => visited !== targetVisited),
    ),
    huntedLightly: ownTrees.length > 0 && results.lightlyHunted?.includes(strategy.id),
    // A mean on fixed trees is a kinder measure than a worst case against an adversary that watches.
    fixedTrees: strategy.randomized && ladder.length > 0,
  };
  return (Object.keys(applies) as Finding[]).filter((finding) => applies[finding]);
}
