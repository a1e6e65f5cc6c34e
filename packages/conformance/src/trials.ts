import type { Random, Resources } from '@treemax/core';

/** Everything that is needed to repeat one run. */
export interface Trial extends Resources {
  readonly parents: number[];
  readonly seed: number;
}

export const drawBelow = (count: number, random: Random): number => Math.floor(random() * count);

/** Small trees, from bushy to nearly a path, with budgets from too small to more than enough. */
export function randomTrials(random: Random): Trial[] {
  return Array.from({ length: 200 }, (_, i) => {
    // Large trees come first, because only the first runs are sure to be free of state left by earlier runs.
    const size = 40 - (i % 39);
    const corridorOdds = random();
    const parents = [-1];
    for (let v = 1; v < size; v++) parents.push(random() < corridorOdds ? v - 1 : drawBelow(v, random));
    const agents = 1 + drawBelow(8, random);
    return { parents, agents, budget: 1 + drawBelow(24, random), seed: drawBelow(1000, random) };
  });
}

export function edgeCases(seed: number): Trial[] {
  const fork = spider([2, 1, 3]);
  return [
    { parents: [-1], agents: 1, budget: 0 },
    { parents: [-1], agents: 3, budget: 5 },
    { parents: fork, agents: 3, budget: 0 },
    { parents: fork, agents: 1, budget: 7 },
    { parents: fork, agents: 100, budget: 2 },
    { parents: fork, agents: 2, budget: 1000 },
    { parents: spider(repeated(2000, 1)), agents: 3, budget: 1500 },
    // Deep enough to overflow the stack of a recursive search.
    { parents: spider([20_000]), agents: 2, budget: 20_000 },
  ].map((instance) => ({ ...instance, seed }));
}

/**
 * Trees on which simple strategies do badly. Each has long paths that pay well (the prizes), and branches that waste
 * energy (the bait) to their left, to their right or on both sides.
 */
export function traps(seed: number): Trial[] {
  return [4, 16].flatMap((agents) => {
    const budget = 3 * (agents - 1);
    const prizes = repeated(agents, spider([budget]));
    const baits = [
      // Leaves that cost two moves each, as in Proposition 3 of the paper.
      repeated(Math.ceil((agents * budget) / 2), spider([1])),
      // Paths a third as long as the prizes, as in its Appendix A.2.
      repeated(agents, spider([agents])),
      // A handle so long that an agent reaches only one of the leaves at its end.
      [[...spider([budget - 1]), ...repeated(agents, budget - 1)]],
    ];
    return baits
      .flatMap((bait) => [
        [...bait, ...prizes],
        [...prizes, ...bait],
        [...bait, ...prizes, ...bait],
      ])
      .map((branches) => ({ parents: joinAtRoot(branches), agents, budget, seed }));
  });
}

function repeated<T>(count: number, value: T): T[] {
  return new Array<T>(count).fill(value);
}

function spider(legs: readonly number[]): number[] {
  return joinAtRoot(legs.map((length) => Array.from({ length: length + 1 }, (_, v) => v - 1)));
}

function joinAtRoot(trees: readonly (readonly number[])[]): number[] {
  const parents = [-1];
  for (const tree of trees) {
    const offset = parents.length - 1;
    for (const parent of tree.slice(1)) parents.push(parent === 0 ? 0 : parent + offset);
  }
  return parents;
}
