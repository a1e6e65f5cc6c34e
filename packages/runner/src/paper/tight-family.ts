import { play, replay, type Strategy } from '@treemax/core';
import { generate } from '@treemax/instance-zoo/generators';
import type { Claim, ClaimPoint } from '@treemax/results';
import { labelOf } from './label.ts';

export const TIGHT_SIZES = [3, 10, 30, 100, 300];

export function tightFamilyClaim(strategy: Strategy): Claim {
  const points = TIGHT_SIZES.map((size) => measure(strategy, size, size));
  return {
    id: 'tight-family',
    title: 'The ratio of 3 is tight',
    source: 'Appendix A.2',
    statement:
      'On k paths of d edges beside k paths of B = 3(d - 1) edges, Divide & Explore visits 5d - 5 + (k - 2)d vertices and the optimum kB + 1. The ratio approaches 3 as k and d grow; here k = d.',
    holds: points.every(({ claimed, measured }) => measured === claimed),
    limit: 3,
    sizeLabel: 'agents (k = d)',
    claimedLabel: "the paper's formula",
    points,
  };
}

function measure(strategy: Strategy, k: number, d: number): ClaimPoint {
  const instance = { tree: generate('tight', { agents: k, depth: d }), agents: k, budget: 3 * (d - 1) };
  // One agent down each long path finds a new vertex with every move, which nothing can beat.
  const routes = Array.from({ length: k }, (_, agent) =>
    new Int32Array(instance.budget).fill(1).with(0, k + 1 + agent),
  );
  return {
    size: k,
    label: labelOf(instance),
    claimed: (3 * k * (d - 1) + 1) / (5 * d - 5 + (k - 2) * d),
    measured: replay(instance, routes).visited / play(strategy, instance).visited,
  };
}
