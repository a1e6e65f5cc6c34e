import { lowerBoundRatio } from '@treemax/adversaries';
import { type Adversary, duel, type Resources, type Strategy } from '@treemax/core';
import type { Claim, ClaimPoint } from '@treemax/results';
import { labelOf } from './label.ts';

const STAR_SIZES = [2, 4, 8, 32, 128];

export function starClaim(strategy: Strategy, adversary: Adversary): Claim {
  const points = STAR_SIZES.map((size): ClaimPoint => {
    const resources = { agents: size, budget: size };
    const moves = size * size;
    return {
      size,
      label: labelOf(resources),
      claimed: (moves + 1) / (moves / 2 + 1),
      measured: ratioIn(strategy, adversary, resources),
    };
  });
  return {
    id: 'star',
    title: 'No strategy beats 2',
    source: 'Proposition 3',
    statement:
      'On a star whose short rays always come first, a deterministic strategy visits at most kB/2 + 1 vertices and the optimum kB + 1. The ratio approaches 2.',
    holds: points.every(isForced),
    limit: 2,
    sizeLabel: 'agents (k = B)',
    claimedLabel: 'forced on every strategy',
    points,
  };
}

const ADAPTIVE_SIZES: readonly Resources[] = [
  { agents: 7, budget: 2 ** 12 },
  { agents: 11, budget: 2 ** 14 },
  { agents: 15, budget: 2 ** 16 },
  { agents: 31, budget: 2 ** 20 },
  { agents: 127, budget: 2 ** 26 },
  { agents: 8191, budget: 2 ** 40 },
];
/** Larger games would take seconds and gigabytes. */
const MOST_MOVES = 1_000_000;
const ADAPTIVE_LIMIT = (5 + 3 * Math.sqrt(17)) / 8;
/** How close to the limit the bound must come at the largest size. */
const TOLERANCE = 0.005;

export function adaptiveBoundClaim(strategy: Strategy, adversary: Adversary): Claim {
  return {
    id: 'adaptive-bound',
    title: 'No strategy beats 2.17 in the limit',
    source: 'Theorem 4',
    statement:
      'An adversary that builds the tree during the run forces a ratio that grows with k and B. Its limit, (5 + 3√17)/8 ≈ 2.17, is approached slowly. Games of up to a million moves are played here; treemax duel plays k = 31 and B = 1,048,576 too.',
    ...forcedPoints(strategy, adversary, {
      sizes: ADAPTIVE_SIZES,
      ratioAt: lowerBoundRatio,
      limit: ADAPTIVE_LIMIT,
    }),
  };
}

/** A lower bound that rises with the size of the game. */
interface RisingBound {
  readonly sizes: readonly Resources[];
  readonly ratioAt: (resources: Resources) => number;
  readonly limit: number;
}

/** The bound holds if it nears its limit, and the adversary forces it at each size that is small enough to play. */
export function forcedPoints(
  strategy: Strategy,
  adversary: Adversary,
  { sizes, ratioAt, limit }: RisingBound,
): Pick<Claim, 'holds' | 'limit' | 'sizeLabel' | 'claimedLabel' | 'points'> {
  const points = sizes.map(
    (resources): ClaimPoint => ({
      size: resources.budget,
      label: labelOf(resources),
      claimed: ratioAt(resources),
      ...(resources.agents * resources.budget <= MOST_MOVES && {
        measured: ratioIn(strategy, adversary, resources),
      }),
    }),
  );
  const nearsLimit = Math.abs(points[points.length - 1].claimed - limit) < TOLERANCE;
  const holds = nearsLimit && points.every(isForced);
  return { holds, limit, sizeLabel: 'budget B', claimedLabel: 'forced on every strategy', points };
}

export function ratioIn(strategy: Strategy, adversary: Adversary, resources: Resources): number {
  const { lower, run } = duel(strategy, adversary, resources);
  return lower / run.visited;
}

function isForced({ claimed, measured }: ClaimPoint): boolean {
  return measured === undefined || measured >= claimed;
}
