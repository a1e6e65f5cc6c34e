// Plays the lower-bound adversary against divide-explore at l = 16 and B = 2^20.
import { lowerBoundAdversary } from '@treemax/adversaries';
import { duel } from '@treemax/core';
import { divideExplore } from '@treemax/divide-explore';
import { atMost, judged, printTable } from './report.ts';

const RESOURCES = { agents: 31, budget: 2 ** 20 };
const LEAST_RATIO = 2;
const MOST_GB = 2;

const start = performance.now();
const { run, tree, lower, forcedRatio } = duel(divideExplore, lowerBoundAdversary, RESOURCES);
const seconds = (performance.now() - start) / 1000;
const ratio = lower / run.visited;

printTable(
  `k = ${RESOURCES.agents}, B = ${RESOURCES.budget}: ${run.moves} moves, ${tree.size} vertices. Targets: a ratio above ${LEAST_RATIO}, and at most ${MOST_GB} GB.`,
  ['ratio', 'forced on every deterministic strategy', 'GB at the peak', 'seconds'],
  [
    [
      judged(`${lower} / ${run.visited} = ${ratio.toFixed(4)}`, ratio > LEAST_RATIO),
      String(forcedRatio?.toFixed(4)),
      atMost((process.resourceUsage().maxRSS * 1024) / 1e9, MOST_GB),
      seconds.toFixed(1),
    ],
  ],
);
