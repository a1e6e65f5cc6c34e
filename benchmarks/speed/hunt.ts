// Sets the hunter on several strategies, and fails if it finds too little. No stored recipe is among its starts, so it must
// find each idea by itself. A hunt with an effort is repeatable, so only a change to the code can change its verdict.
import { type HuntOptions, hunt } from '@treemax/adversaries';
import type { Resources, Strategy } from '@treemax/core';
import { leftDfs } from '@treemax/dfs-baselines';
import { divideExplore } from '@treemax/divide-explore';
import { nearestFrontier } from '@treemax/nearest-frontier';
import { greedyStrategies } from './greedy-strategies.ts';
import { judged, printTable } from './report.ts';

const SECONDS = 20;
const LURE_RATIO = 2.75;
const rows: string[][] = [];

function measure(strategy: Strategy, size: Resources, options: HuntOptions, target = 1): number {
  let games = 0;
  const explore: Strategy['explore'] = (team) => {
    games++;
    strategy.explore(team);
  };
  const start = process.cpuUsage();
  const { ratio, fixedTreeRatio, bestRecipe } = hunt({ ...strategy, explore }, size, options);
  const seconds = process.cpuUsage(start).user / 1e6;
  rows.push([
    strategy.id,
    `${size.agents}, ${size.budget}`,
    options.progress ? `${SECONDS} s` : `effort ${options.effort}, seed ${options.seed ?? 0}`,
    judged(`${fixedTreeRatio.toFixed(2)} / ${(bestRecipe?.ratio ?? 1).toFixed(2)}`, ratio >= target),
    seconds.toFixed(0),
    (games / seconds).toFixed(0),
  ]);
  return ratio;
}

function clock(): HuntOptions {
  const start = performance.now();
  return { progress: () => (performance.now() - start) / (1000 * SECONDS) };
}

measure(divideExplore, { agents: 8, budget: 18 }, clock(), 2.35);
measure(leftDfs, { agents: 8, budget: 18 }, clock(), 5.5);
// The hunter was not developed against these.
for (const strategy of greedyStrategies) measure(strategy, { agents: 16, budget: 400 }, { effort: 2 });
const reached = [0, 1, 2, 3, 4].filter(
  (seed) => measure(nearestFrontier, { agents: 32, budget: 3000 }, { effort: 8, seed }) >= LURE_RATIO,
).length;

printTable(
  'Hunts',
  ['strategy', 'k, B', 'work', 'fixed trees / recipes', 'CPU seconds', 'games a second'],
  rows,
);
console.log(judged(`${reached} of 5 seeds reach ${LURE_RATIO} against nearest-frontier`, reached >= 4));
