import type { Part } from '../problem.ts';
import type { Pricing } from '../upper/price-tree.ts';
import type { CorridorKnapsack } from './corridor-knapsack.ts';
import { corridorsOf } from './corridor-tree.ts';

/** Limits for all cases of a proof together. The checker accepts 16 times as many choices. */
const MOST = { cases: 1000, prices: 200_000, choices: 2 ** 23 };

/** Rounds are cheap here and the gap of the relaxation is what counts, so cases are split early. */
export function corridorPricing(knapsack: CorridorKnapsack, parts: readonly Part[]): Pricing {
  const tree = knapsack.problem;
  const { size, parents, lengths } = tree;
  return {
    knapsack,
    parts: parts.map((part) => corridorsOf(tree, part)),
    rounds: { least: 8, split: 20, perProof: 4 },
    tolerance: 0.2,
    maxCases: () => Math.min(MOST.cases, MOST.prices / size, MOST.choices / knapsack.mostChoices),
    // What one more agent wastes to get here, of the corridors that the same agents take.
    stakes({ cover, prices }): Float64Array {
      const stakes = new Float64Array(size);
      for (let c = 1; c < size; c++) {
        const goesOn = Math.abs(cover[c] - cover[parents[c]]) < 0.1;
        stakes[c] = lengths[c] * (1.01 - prices[c]) + (goesOn ? 0.7 * stakes[parents[c]] : 0);
      }
      return stakes;
    },
    proofOf: (cases) => ({ kind: 'corridors', cases }),
  };
}
