import { type Instance, play, type Strategy, type Tree } from '@treemax/core';
import { bareLoop, withScatteredChildren } from './engine-baselines.ts';
import { printFieldTable } from './engine-field.ts';
import { bestTimes } from './engine-timing.ts';
import { atMost } from './report.ts';

/** Linear work scores about 1, and up to 1.7 through caches and the compiler. Accidentally quadratic code scores near 10. */
const MOST_GROWTH = 2;
const ROUNDS = 6;

/** Ports in random order miss the processor's caches on a large tree, whoever takes them. */
function bareTreeFor({ randomized }: Strategy, { tree }: Instance): Tree {
  return randomized ? withScatteredChildren(tree) : tree;
}

function relativeGrowth(strategy: Strategy, [small, large]: readonly Instance[]): string {
  const [smallMoves, largeMoves] = [small, large].map((instance) => play(strategy, instance).moves);
  const [smallTree, largeTree] = [small, large].map((instance) => bareTreeFor(strategy, instance));
  // Ten small runs make one reading, so that the readings of both sizes are equally long.
  const [smallRun, largeRun, smallBare, largeBare] = bestTimes(
    [
      { work: () => play(strategy, small), repeats: 10 },
      { work: () => play(strategy, large) },
      { work: () => bareLoop(smallTree, smallMoves), repeats: 10 },
      { work: () => bareLoop(largeTree, largeMoves) },
    ],
    ROUNDS,
  );
  const growth = largeRun / smallRun / (largeBare / smallBare);
  return `${atMost(growth, MOST_GROWTH)} (${((largeRun * 1e6) / largeMoves).toFixed(0)})`;
}

printFieldTable(
  `Growth of the time from 10^5 to 10^6 vertices, divided by the bare loop's. Target: at most ${MOST_GROWTH}. In brackets, nanoseconds a move at 10^6.`,
  [1e5, 1e6],
  relativeGrowth,
);
