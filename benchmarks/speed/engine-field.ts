// The strategies and instances on which growth and memory are measured.
import bankedGreedy from '@treemax/banked-greedy';
import collective from '@treemax/collective';
import type { Instance, Strategy } from '@treemax/core';
import corridorSweep from '@treemax/corridor-sweep';
import baselines from '@treemax/dfs-baselines';
import divideExplore from '@treemax/divide-explore';
import guardedGreedy from '@treemax/guarded-greedy';
import { generate } from '@treemax/instance-zoo/generators';
import nearestFrontier from '@treemax/nearest-frontier';
import waryGreedy from '@treemax/wary-greedy';
import { printTable } from './report.ts';

export const strategies: readonly Strategy[] = [
  ...divideExplore,
  guardedGreedy,
  bankedGreedy,
  ...baselines,
  nearestFrontier,
  waryGreedy,
  corridorSweep,
  ...collective,
];

/** Instances of about n vertices, on which the agents have between n and 2n moves in all. */
export const shapes: Readonly<Record<string, (n: number) => Instance>> = {
  star: (n) => ({ tree: generate('star', { vertices: n }), agents: 200, budget: n / 100 }),
  path: (n) => ({ tree: generate('path', { vertices: n }), agents: 2, budget: n }),
  comb: (n) => ({ tree: generate('comb', { teeth: n / 10, length: 9 }), agents: 4, budget: n / 2 }),
  random: (n) => ({ tree: generate('uniform', { vertices: n }), agents: 200, budget: n / 100 }),
  'many agents': (n) => ({ tree: generate('preferential', { vertices: n }), agents: n / 5, budget: 10 }),
};

/** A row for each strategy and a column for each shape. `cell` gets the shape's instances of these sizes. */
export function printFieldTable(
  title: string,
  sizes: readonly number[],
  cell: (strategy: Strategy, instances: readonly Instance[]) => string,
): void {
  const columns = Object.values(shapes).map((instanceOf) => {
    const instances = sizes.map(instanceOf);
    return strategies.map((strategy) => cell(strategy, instances));
  });
  const rows = strategies.map(({ id }, i) => [id, ...columns.map((column) => column[i])]);
  printTable(title, ['strategy', ...Object.keys(shapes)], rows);
}
