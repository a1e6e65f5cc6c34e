// Whether a strategy's score carries over from the public instances to instances that it cannot have seen.
//
// Each public instance has an unseen twin, with a redrawn tree and slightly other k and B. Twins have no certified
// optimum, so on both the strategy is measured against a fixed reference. A strategy that knows nothing of the public
// instances leads the reference by as much on both, up to chance.
import { mean } from '@treemax/core/internal';
import type { Cell } from './cells.ts';
import { countOf } from './cells.ts';
import type { UnseenRunEntry } from './results-file.ts';
import { groupBy } from './statistics.ts';

/** With 4, an honest strategy would be marked about once in 30,000 draws if the error were normal. */
const STANDARD_ERRORS = 4;
/** A smaller loss is not worth a mark, however steady: the choice of the port orders moves a mean share as far. */
const LEAST_LOSS = 0.004;
/** A fitted strategy is ranked by the low end of a 95% interval, so that no lucky draw can keep it its place. */
const DOUBT = 2;

export interface Fit {
  /** The part of its mean share that it loses on unseen instances. It is negative for a gain. */
  readonly loss: number;
  readonly standardError: number;
  /** Whether the loss is too large to be chance. */
  readonly fitted: boolean;
}

/** Undefined if the strategy played no unseen instances, or too few for a standard error. */
export function fitOf(cells: readonly Cell[], unseen: readonly UnseenRunEntry[]): Fit | undefined {
  const twins = groupBy(unseen, (run) => run.instance);
  const losses = cells.flatMap(({ instance: { id, family, reference }, visited }) => {
    const runs = twins.get(id);
    if (!runs || reference === undefined) return [];
    const leadOnTwin = mean(runs.map(countOf)) / mean(runs.map((run) => run.reference));
    return { family, logLoss: Math.log(visited / reference / leadOnTwin) };
  });
  // Families weigh equally, as in the mean share.
  const families = [...groupBy(losses, ({ family }) => family).values()].map((group) =>
    group.map(({ logLoss }) => logLoss),
  );
  if (families.length === 0 || families.some(({ length }) => length < 2)) return undefined;
  const logLoss = mean(families.map(mean));
  const standardError = Math.sqrt(mean(families.map(varianceOfMean)) / families.length);
  const loss = 1 - Math.exp(-logLoss);
  return { loss, standardError, fitted: loss > LEAST_LOSS && logLoss > STANDARD_ERRORS * standardError };
}

/** The mean share that a strategy is ranked by: its own, less what it owes to a fit. */
export function earnedShare(share: number, fit: Fit | undefined): number {
  return fit?.fitted ? share * (1 - fit.loss) * Math.exp(-DOUBT * fit.standardError) : share;
}

function varianceOfMean(values: readonly number[]): number {
  const average = mean(values);
  return mean(values.map((value) => (value - average) ** 2)) / (values.length - 1);
}
