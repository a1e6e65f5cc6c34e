// What a proven ratio costs in time, against the plain greedy strategy.
import bankedGreedy from '@treemax/banked-greedy';
import { type Instance, play, treeFromParents } from '@treemax/core';
import guardedGreedy from '@treemax/guarded-greedy';
import nearestFrontier from '@treemax/nearest-frontier';
import { shapes } from './engine-field.ts';
import { bestTimes } from './engine-timing.ts';
import { atMost, printTable } from './report.ts';

const MOST_FACTOR = 3;
const ROUNDS = 6;

/** Hubs of n / 10 ports, each with a path of two edges, so that agents leave ports explored but still open. */
function hubs(n: number): Instance {
  const parents = [-1, 0, 0, 0, 0, 0];
  for (let leg = 0; leg < n / 2; leg++) parents.push(1 + (leg % 5), parents.length);
  return { tree: treeFromParents(parents), agents: n / 4, budget: 6 };
}

const field = [nearestFrontier, bankedGreedy, guardedGreedy];
printTable(
  `CPU milliseconds on 10^6 vertices, and as a multiple of ${nearestFrontier.id}'s. Target: at most ${MOST_FACTOR} times.`,
  ['tree', ...field.map(({ id }) => id)],
  Object.entries({ ...shapes, hubs }).map(([name, instanceOf]) => {
    const instance = instanceOf(1e6);
    const jobs = field.map((strategy) => ({ work: () => play(strategy, instance) }));
    const [greedy, ...others] = bestTimes(jobs, ROUNDS);
    const cells = others.map((time) => `${time.toFixed(0)} (${atMost(time / greedy, MOST_FACTOR)})`);
    return [name, greedy.toFixed(0), ...cells];
  }),
);
