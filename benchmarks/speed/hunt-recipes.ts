// Sets both of the hunter's searches on nearest-frontier, and on greedy strategies that it was not developed against.
// No stored recipe is among the starts, so the search must find the lure by itself. Each hunt has a fixed seed and effort,
// so only a change to the code can change the verdict. Exits 1 unless four of five hunts reach the target.
import { type HuntOptions, hunt } from '@treemax/adversaries';
import type { Resources, Strategy } from '@treemax/core';
import { nearestFrontier } from '@treemax/nearest-frontier';
import { greedyStrategies } from './greedy-strategies.ts';
import { judged, printTable } from './report.ts';

const TARGET = 2.75;
const EFFORT = 8;
const HEADER = ['strategy', 'k, B', 'seed', 'fixed trees', 'recipes', 'CPU seconds', 'games a second'];

function measure(
  strategy: Strategy,
  size: Resources,
  options: HuntOptions,
): { ratio: number; row: string[] } {
  let games = 0;
  const explore: Strategy['explore'] = (team) => {
    games++;
    strategy.explore(team);
  };
  const start = process.cpuUsage();
  const { ratio, fixedTreeRatio, bestRecipe } = hunt({ ...strategy, explore }, size, options);
  const seconds = process.cpuUsage(start).user / 1e6;
  const ratios = [fixedTreeRatio, bestRecipe?.ratio ?? 1].map((figure) => figure.toFixed(2));
  const row = [
    strategy.id,
    `${size.agents}, ${size.budget}`,
    options.seed,
    ...ratios,
    Math.round(seconds),
    Math.round(games / seconds),
  ];
  return { ratio, row: row.map(String) };
}

const unseen = greedyStrategies.map((strategy) =>
  measure(strategy, { agents: 16, budget: 400 }, { effort: 2, seed: 0 }),
);
printTable(
  'Other greedy strategies, at effort 2',
  HEADER,
  unseen.map(({ row }) => row),
);

const hunts = [0, 1, 2, 3, 4].map((seed) =>
  measure(nearestFrontier, { agents: 32, budget: 3000 }, { effort: EFFORT, seed }),
);
printTable(
  `Five seeds, at effort ${EFFORT}`,
  HEADER,
  hunts.map(({ row }) => row),
);
const reached = hunts.filter(({ ratio }) => ratio >= TARGET).length;
console.log(judged(`${reached} of 5 reach ${TARGET}`, reached >= 4));
