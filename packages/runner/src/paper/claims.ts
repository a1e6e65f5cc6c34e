import { anchorAdversary, lowerBoundAdversary, starAdversary } from '@treemax/adversaries';
import type { Strategy } from '@treemax/core';
import { divideExplore } from '@treemax/divide-explore';
import type { Claim } from '@treemax/results';
import { anchorClaim, belowThreeClaim, guardAlone } from './beyond.ts';
import { adaptiveBoundClaim, starClaim } from './duels.ts';
import { smallTreesClaim } from './small-trees.ts';
import { tightFamilyClaim } from './tight-family.ts';

/** Measures the paper's claims and then ours, with `strategy` in the role of the paper's algorithm. */
export function measureClaims(strategy: Strategy = divideExplore): Claim[] {
  return [
    tightFamilyClaim(strategy),
    starClaim(strategy, starAdversary),
    adaptiveBoundClaim(strategy, lowerBoundAdversary),
    smallTreesClaim(strategy),
    belowThreeClaim(guardAlone),
    anchorClaim(strategy, anchorAdversary),
  ];
}
