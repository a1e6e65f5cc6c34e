import { type Instance, play, treeFromParents } from '@treemax/core';
import guardedGreedy from '@treemax/guarded-greedy';
import nearestFrontier from '@treemax/nearest-frontier';
import { shapes } from './engine-field.ts';
import { bestTimes } from './engine-timing.ts';
import { judged, printTable } from './report.ts';

const MOST_FACTOR = 3;
const ROUNDS = 4;

/** Hubs of n / 10 ports, each with a path of two edges, so that agents leave ports explored but still open. */
function hubs(n: number): Instance {
  const parents = [-1, 0, 0, 0, 0, 0];
  for (let leg = 0; leg < n / 2; leg++) parents.push(1 + (leg % 5), parents.length);
  return { tree: treeFromParents(parents), agents: n / 4, budget: 6 };
}

printTable(
  `The price of the guard: CPU milliseconds. Target: a factor of at most ${MOST_FACTOR} on 10^6 vertices.`,
  ['tree', `${guardedGreedy.id}, 10^5`, '10^6', `${nearestFrontier.id}, 10^5`, '10^6', 'factor'],
  Object.entries({ ...shapes, hubs }).map(([name, instanceOf]) => {
    const instances = [instanceOf(1e5), instanceOf(1e6)];
    const jobs = [guardedGreedy, nearestFrontier].flatMap((strategy) =>
      instances.map((instance) => ({ work: () => play(strategy, instance) })),
    );
    const times = bestTimes(jobs, ROUNDS);
    const factor = times[1] / times[3];
    return [name, ...times.map((time) => time.toFixed(0)), judged(factor.toFixed(2), factor <= MOST_FACTOR)];
  }),
);
