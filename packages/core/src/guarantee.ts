import type { Resources } from './instance.ts';
import type { Strategy } from './strategy.ts';

const STANDARD_ERRORS = 4;

/** The guarantee that a strategy declares for this rule. `kindOf` and `refutes` take it as `guarantee`. */
export function guaranteeUnder(
  { guarantee, roundTripGuarantee }: Pick<Strategy, 'guarantee' | 'roundTripGuarantee'>,
  { roundTrip }: Pick<Resources, 'roundTrip'>,
): number | undefined {
  return roundTrip ? roundTripGuarantee : guarantee;
}

/** The label of an online strategy. Pass no guarantee for one that has been refuted. */
export function kindOf({
  guarantee,
  adaptedFrom,
}: Pick<Strategy, 'guarantee' | 'adaptedFrom'>): 'proven' | 'adapted' | 'heuristic' {
  if (guarantee !== undefined) return 'proven';
  return adaptedFrom === undefined ? 'heuristic' : 'adapted';
}

/**
 * Whether runs on one tree, with an optimum of at least `lower`, contradict the strategy's guarantee. That of a
 * randomized strategy speaks of its mean, so the sample's mean gets four standard errors of doubt.
 */
export function refutes(
  strategy: { readonly guarantee?: number; readonly randomized?: boolean },
  lower: number,
  visited: readonly number[],
): boolean {
  const { guarantee, randomized } = strategy;
  if (guarantee === undefined || visited.length < (randomized ? 2 : 1)) return false;
  const average = mean(visited);
  const variance = randomized
    ? mean(visited.map((count) => (count - average) ** 2)) / (visited.length - 1)
    : 0;
  return lower / (average + STANDARD_ERRORS * Math.sqrt(variance)) > guarantee;
}

/** A guarantee is an upper bound, so it is rounded up: 600/203 reads 2.96. Trailing zeros are dropped, so 3 reads 3. */
export function formatGuarantee(guarantee: number, decimals = 2): string {
  const scale = 10 ** decimals;
  // The nudge keeps an exact 2.2, which is stored just above itself, from printing as 2.21.
  return String(Math.ceil(guarantee * scale - 1e-9) / scale);
}

export function mean(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}
