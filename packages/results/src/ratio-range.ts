// What is known of a competitive ratio. A search bounds it only from below, and only a proof bounds it from above.
import { formatGuarantee } from '@treemax/core/internal';
import { formatRatio } from './format-ratio.ts';
import type { AcceptedProof, Results, StrategyEntry } from './results-file.ts';

type Rule = Pick<Results, 'roundTrip'>;

/** No deterministic strategy has a lower ratio. Both proofs are in docs/proofs, and no person has refereed them. */
export function floorOf({ roundTrip }: Rule): number {
  return roundTrip ? 3 / 2 : (27 + Math.sqrt(1945)) / 32;
}

export function ruleOf({ roundTrip }: Rule): AcceptedProof['rule'] {
  return roundTrip ? 'round-trip' : 'one-way';
}

export interface RatioRange {
  /** The worst ratio found, or for a deterministic strategy the floor if that is higher. */
  readonly atLeast: number;
  /** The guarantee, if its proof is accepted and no run refutes it. */
  readonly atMost?: number;
}

export function rangeOf(
  { randomized }: StrategyEntry,
  found: number,
  accepted: number | undefined,
  rule: Rule,
): RatioRange {
  return { atLeast: randomized ? found : Math.max(found, floorOf(rule)), atMost: accepted };
}

interface Ranged {
  readonly range?: RatioRange;
  readonly guarantee?: number;
}

/** "2.81 to 2.96", "at least 3.69, no guarantee" or "at least 2.45, claims 2.5". The offline reference has no range. */
export function formatRange({ range, guarantee }: Ranged): string | undefined {
  if (!range) return undefined;
  const atLeast = formatRatio(range.atLeast);
  if (range.atMost !== undefined) return `${atLeast} to ${formatGuarantee(range.atMost)}`;
  return `at least ${atLeast}, ${guarantee === undefined ? 'no guarantee' : `claims ${formatGuarantee(guarantee)}`}`;
}
