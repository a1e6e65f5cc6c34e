import { play } from '@treemax/core';
import { grouped } from '@treemax/core/internal';
import { leftDfs } from '@treemax/dfs-baselines';
import { divideExplore } from '@treemax/divide-explore';
import { generate } from '@treemax/instance-zoo/generators';
import { bareLoop, graphologySearch, toGraph } from './engine-baselines.ts';
import { bestTimes } from './engine-timing.ts';
import { atMost, judged, printTable } from './report.ts';

/** The ratio differs by a third between processors, and an idle machine must pass. */
const MOST_TIMES_BARE = 4.5;
const LEAST_GAIN_ON_GRAPHOLOGY = 10;

/** What the referee costs on top of a bare loop, and what it saves against a graph library. */
function measureOverhead(): void {
  const games = ['uniform', 'recursive'].map((shape) => {
    const instance = { tree: generate(shape, { vertices: 1e6 }), agents: 200, budget: 10_000 };
    const timed = [divideExplore, leftDfs].map((strategy) => {
      const { moves } = play(strategy, instance);
      const jobs = [{ work: () => play(strategy, instance) }, { work: () => bareLoop(instance.tree, moves) }];
      const [refereed, bare] = bestTimes(jobs, 50);
      return { id: strategy.id, moves, refereed, bare };
    });

    return { shape, instance, timed };
  });

  const rows = games.flatMap(({ shape, instance, timed }) => {
    // The graphs are built outside the clock, and only now, as their objects slow every later collection.
    const graph = toGraph(instance.tree);
    if (graphologySearch(graph, instance) !== play(leftDfs, instance).visited) {
      throw new Error('The search on graphology is not the same search as left-dfs.');
    }
    const [graphology] = bestTimes([{ work: () => graphologySearch(graph, instance) }], 3);

    return timed.map(({ id, moves, refereed, bare }) => [
      shape,
      id,
      grouped(moves),
      ...[refereed, bare, graphology].map((time) => time.toFixed(1)),
      atMost(refereed / bare, MOST_TIMES_BARE),
      judged((graphology / refereed).toFixed(1), graphology / refereed >= LEAST_GAIN_ON_GRAPHOLOGY),
    ]);
  });
  printTable(
    `A run on 10^6 vertices with k = 200 and B = 10,000. Targets: at most ${MOST_TIMES_BARE} times the bare loop, and at least ${LEAST_GAIN_ON_GRAPHOLOGY} times as fast as graphology.`,
    [
      'tree',
      'strategy',
      'moves',
      'run (ms)',
      'bare loop (ms)',
      'graphology (ms)',
      'run / bare',
      'graphology / run',
    ],
    rows,
  );
}

measureOverhead();
