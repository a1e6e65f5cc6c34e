// How close the round-trip ending comes to the exact optimum, and how its time and corridor-sweep's grow with the tree.
import { bestEnding, completeTree } from '@treemax/adversaries';
import { createRandom, type Instance, type KnownTree, play, replay, type Strategy } from '@treemax/core';
import corridorSweep from '@treemax/corridor-sweep';
import { randomDfs } from '@treemax/dfs-baselines';
import { generate } from '@treemax/instance-zoo/generators';
import nearestFrontier from '@treemax/nearest-frontier';
import { solve } from '@treemax/offline-opt';
import { shapes } from './engine-field.ts';
import { bestTimes } from './engine-timing.ts';
import { atMost, judged, printTable } from './report.ts';

const GAMES = 1000;
const LEAST_MEAN_SHARE = 0.99;
/** Linear work scores about 1, and up to 3 where it fills the heap with routes. Quadratic work scores about 10. */
const MOST_GROWTH = 4;
const ROUNDS = 2;
const SMALL = 20_000;

function mapAfter(strategy: Strategy, instance: Instance): KnownTree {
  let map: KnownTree | undefined;
  const explore: Strategy['explore'] = (team) => {
    map = team.map;
    strategy.explore(team);
  };
  play({ ...strategy, explore }, instance);
  return map as KnownTree;
}

/** No ending can beat the optimum of the tree with a hub of kB leaves behind every unexplored port. */
function bestPossible(map: KnownTree, instance: Instance): number {
  const parents = new Int32Array(1 + instance.agents * instance.budget).fill(-1, 0, 1);
  const grafts = [];
  for (let vertex = 0; vertex < map.size; vertex++) {
    for (let port = 1; port <= map.childCount(vertex); port++)
      if (map.child(vertex, port) === undefined) grafts.push({ vertex, port, parents });
  }
  return solve({ ...instance, tree: completeTree(map, grafts) }).upper;
}

const random = createRandom(0);
const between = (least: number, most: number): number => least + Math.floor(random() * (most - least + 1));
const shares = Array.from({ length: GAMES }, (_, game) => {
  const tree = generate(game % 2 ? 'uniform' : 'recursive', { vertices: between(8, 30) }, game);
  const instance = { tree, agents: between(2, 5), budget: between(4, 16), roundTrip: true };
  const map = mapAfter([nearestFrontier, corridorSweep, randomDfs][game % 3], instance);
  const ending = bestEnding(map, instance);
  return replay({ ...instance, tree: ending.tree }, ending.routes).visited / bestPossible(map, instance);
});
const meanShare = shares.reduce((sum, share) => sum + share) / GAMES;
printTable(
  `bestEnding after ${GAMES} small games, as a share of the best possible. Target: a mean of ${LEAST_MEAN_SHARE}.`,
  ['optimal', 'mean', 'worst'],
  [
    [
      String(shares.filter((share) => share === 1).length),
      judged(meanShare.toFixed(4), meanShare >= LEAST_MEAN_SHARE),
      Math.min(...shares).toFixed(3),
    ],
  ],
);

const cases: typeof shapes = {
  ...shapes,
  'hub, an agent a leaf': (n) => ({ tree: generate('star', { vertices: n }), agents: n, budget: 1 }),
};
printTable(
  `Growth of the time from 20,000 to 200,000 vertices on round trips, divided by 10. Target: at most ${MOST_GROWTH}. In brackets, milliseconds for the larger.`,
  ['tree', corridorSweep.id, 'bestEnding'],
  Object.entries(cases).map(([name, instanceOf]) => {
    const jobs = [SMALL, 10 * SMALL].flatMap((n) => {
      const oneWay = instanceOf(n);
      const instance = { ...oneWay, budget: 2 * oneWay.budget, roundTrip: true };
      const map = mapAfter(corridorSweep, instance);
      // Ten small runs make one reading, so that the readings of both sizes are equally long.
      const repeats = n === SMALL ? 10 : 1;
      return [
        { work: () => play(corridorSweep, instance), repeats },
        { work: () => bestEnding(map, instance), repeats },
      ];
    });
    const times = bestTimes(jobs, ROUNDS);
    const cells = [0, 1].map((job) => {
      const growth = times[job + 2] / times[job] / 10;
      return `${atMost(growth, MOST_GROWTH)} (${times[job + 2].toFixed(0)})`;
    });
    return [name, ...cells];
  }),
);
