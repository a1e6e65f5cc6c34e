import { type Instance, play, type Strategy, type Team } from '@treemax/core';
import { generate } from '@treemax/instance-zoo/generators';
import { printFieldTable, strategies } from './engine-field.ts';
import { bestTimes } from './engine-timing.ts';
import { atMost, printTable } from './report.ts';

const MOST_BYTES_A_VERTEX = 64;
/** A run that touched every vertex of the huge tree would come out near 1,000. */
const MOST_TIMES_SMALL_TREE = 2;
const MOST_KB_A_SMALL_RUN = 250;

function measureSmallRuns(): void {
  // No agent gets below depth 10, so both trees show it the same.
  const [modest, huge] = [11, 21].map((height) => ({
    tree: generate('complete', { children: 2, height }),
    agents: 20,
    budget: 10,
  }));
  const rows = strategies.map((strategy) => {
    const [onModest, onHuge] = bestTimes(
      [modest, huge].map((instance) => ({ work: () => play(strategy, instance), repeats: 500 })),
      10,
    );
    const bytes = bytesInUse(strategy, huge);
    return [
      strategy.id,
      (onHuge * 1000).toFixed(0),
      atMost(onHuge / onModest, MOST_TIMES_SMALL_TREE),
      atMost(bytes / 1000, MOST_KB_A_SMALL_RUN, 0),
    ];
  });
  printTable(
    `A run with k = 20 and B = 10 on a binary tree of 4 million vertices. Targets: at most ${MOST_TIMES_SMALL_TREE} times as long as on one of 4,095, and at most ${MOST_KB_A_SMALL_RUN} kB.`,
    ['strategy', 'run (µs)', 'huge / modest', 'memory (kB)'],
    rows,
  );
}

function liveBytes(): number {
  if (!globalThis.gc) throw new Error('Run this benchmark with node --expose-gc.');
  // Array buffers are freed in the background, and a second collection waits for that.
  globalThis.gc();
  globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

/**
 * The most that a run holds at its middle and its last move. The readings are taken
 * from inside `move`, where the strategy's own tables are still alive.
 */
function bytesInUse(strategy: Strategy, instance: Instance): number {
  const moves = movesOf(strategy, instance);
  const readAt = [Math.ceil(moves / 2), moves];
  let made = 0;
  let most = 0;
  const watched = (team: Team): Team => ({
    ...team,
    position: (agent) => team.position(agent),
    energy: (agent) => team.energy(agent),
    mark: (label, ...vertices) => team.mark(label, ...vertices),
    move(agent, port): number {
      const v = team.move(agent, port);
      if (readAt.includes(++made)) most = Math.max(most, liveBytes());
      return v;
    },
  });
  // Compiled code can keep a strategy's last run alive, which would then count as memory that was in use before.
  play(strategy, { tree: generate('complete', { children: 2, height: 4 }), agents: 3, budget: 6 });
  const before = liveBytes();
  play({ ...strategy, explore: (team) => strategy.explore(watched(team)) }, instance);
  return Math.max(0, most - before);
}

/** A function of its own, so that no stack frame keeps this run alive during the next. */
function movesOf(strategy: Strategy, instance: Instance): number {
  return play(strategy, instance).moves;
}

// Memory readings go last: they hand the strategies a second kind of team, which would slow later timings.
measureSmallRuns();
printFieldTable(
  `Bytes a vertex beyond the tree, at 10^6 vertices. Target: at most ${MOST_BYTES_A_VERTEX}.`,
  [1e6],
  (strategy, [instance]) =>
    atMost(bytesInUse(strategy, instance) / instance.tree.size, MOST_BYTES_A_VERTEX, 0),
);
