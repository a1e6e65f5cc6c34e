import { type Knapsack, MAX_CELLS } from '../knapsack.ts';
import { tableCells } from '../knapsack-side.ts';
import type { Part } from '../problem.ts';
import type { Pricing } from './price-tree.ts';

const MAX_PRICES = 30_000;

export function vertexPricing(knapsack: Knapsack, parts: readonly Part[]): Pricing {
  const { size, parents, after } = knapsack.problem;
  const maxCases = Math.min(MAX_PRICES / size, MAX_CELLS / tableCells(knapsack.problem));
  return {
    knapsack,
    parts,
    rounds: { least: 15, split: 80, perProof: 1 },
    tolerance: 0,
    maxCases: () => maxCases,
    stakes({ cover }): Float64Array {
      const below = cover.map((weight) => Math.min(1, weight));
      for (let v = size - 1; v > 0; v--) below[parents[v]] += below[v];
      // Agents can meet a limit inside a corridor by stepping in and out, so its far end is the better place.
      return below.map(
        (covered, v) => Math.sqrt(covered) * (after[v] > v + 1 && after[v + 1] === after[v] ? 0.1 : 1),
      );
    },
    proofOf: (cases) => cases,
  };
}
