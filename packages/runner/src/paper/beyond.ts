// Our own two theorems, which are in docs/proofs and not in the paper.
import { anchorRatio, fixedAdversaries } from '@treemax/adversaries';
import type { Adversary, Resources, Strategy } from '@treemax/core';
import { guard } from '@treemax/guarded-greedy';
import type { Claim, ClaimPoint } from '@treemax/results';
import { forcedPoints, ratioIn } from './duels.ts';
import { labelOf } from './label.ts';
import { TIGHT_SIZES } from './tight-family.ts';

const GUARANTEE = 600 / 203;
/** The ceiling, rounded up. Ratios are printed rounded down, which would make the exact ceiling look too low. */
const SHOWN_CEILING = 2.956;

/**
 * The guard with a heuristic that never moves an agent. It comes far closer to the ceiling than `guarded-greedy` does.
 */
export const guardAlone: Strategy = guard({
  id: 'guard-alone',
  name: 'Guard alone',
  steer: () => (): void => {},
});

export function belowThreeClaim(strategy: Strategy): Claim {
  const tight = fixedAdversaries.find(({ id }) => id === 'tight') as Adversary;
  const points = TIGHT_SIZES.map((size): ClaimPoint => {
    const resources = { agents: size, budget: 3 * (size - 1) };
    return {
      size,
      label: labelOf(resources),
      claimed: SHOWN_CEILING,
      measured: ratioIn(strategy, tight, resources),
    };
  });
  return {
    id: 'below-three',
    title: "The guard's ratio is below 2.956",
    source: 'docs/proofs/below-three.md',
    beyondPaper: true,
    statement:
      "The optimum never visits more than 600/203 times as many vertices as guarded-greedy, or as any other heuristic under its guard. Here the heuristic never moves an agent. It plays the paper's tight family, whose last tree takes Divide & Explore above that ceiling.",
    holds: points.every(({ measured = 0 }) => measured <= GUARANTEE),
    limit: GUARANTEE,
    sizeLabel: 'agents (k = d)',
    claimedLabel: 'proven ceiling',
    points,
  };
}

const ANCHOR_SIZES: readonly Resources[] = [
  { agents: 13, budget: 38_315 },
  { agents: 31, budget: 2 ** 16 },
  { agents: 31, budget: 2 ** 20 },
  { agents: 127, budget: 2 ** 26 },
  { agents: 8191, budget: 2 ** 40 },
];
const ANCHOR_LIMIT = (27 + Math.sqrt(1945)) / 32;

export function anchorClaim(strategy: Strategy, adversary: Adversary): Claim {
  const ratioAt = (resources: Resources): number => anchorRatio(resources) as number;
  return {
    id: 'anchor-bound',
    title: 'No strategy beats 2.22 in the limit',
    source: 'docs/proofs/lower-bound.md',
    beyondPaper: true,
    statement:
      'The adversary anchor lets a branch be finished only once it is deep enough for the optimum to use. The ratio that it forces on a deterministic strategy has the limit (27 + √1945)/32 ≈ 2.2219. Divide & Explore plays the first size here; treemax duel plays the next two.',
    ...forcedPoints(strategy, adversary, { sizes: ANCHOR_SIZES, ratioAt, limit: ANCHOR_LIMIT }),
  };
}
