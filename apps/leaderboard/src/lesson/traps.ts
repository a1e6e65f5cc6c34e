// The trees on which the lesson shows strategies at work. The page quotes these runs, and the browser replays them.
import { fixedAdversaries, type Recipe, recipeAdversary } from '@treemax/adversaries';
import { type Adversary, duel, type Instance, play, type Resources, type Strategy } from '@treemax/core';
import { leftDfs } from '@treemax/dfs-baselines';
import { divideExplore } from '@treemax/divide-explore';
import { guardedGreedy } from '@treemax/guarded-greedy';
import { nearestFrontier } from '@treemax/nearest-frontier';
import { solve } from '@treemax/offline-opt';
import tiringLure from '../../../../benchmarks/recipes/lure.json' with { type: 'json' };
import { type Played, played, playedRoutes } from './played.ts';

type RunName = 'dfs' | 'greedy' | 'divide' | 'guarded' | 'map';

export interface Trap extends Instance {
  readonly runs: Readonly<Record<RunName, Played & { readonly label: string }>>;
}

/** The plainest lure: fewer corridors than agents, each with leaves at doubling distances. */
const SIMPLE_LURE: Recipe = {
  format: 'treemax-recipe',
  version: 1,
  root: { ports: { k: 0.6 }, rule: 'corridor' },
  rules: { corridor: { length: { B: 0.7 }, baits: { after: { plus: 1 }, repeat: 'doubling' } } },
};

export function buildTraps(): Record<'decoys' | 'lure' | 'tiring', Trap> {
  const decoys = fixedAdversaries.find(({ id }) => id === 'decoys') as Adversary;
  return {
    decoys: trapFor(leftDfs, decoys, { agents: 6, budget: 12 }),
    lure: trapFor(nearestFrontier, recipeAdversary(SIMPLE_LURE), { agents: 5, budget: 24 }),
    tiring: trapFor(nearestFrontier, recipeAdversary(tiringLure as Recipe), { agents: 5, budget: 90 }),
  };
}

/** The tree that an adversary builds against its victim, with every strategy of the lesson played on that tree. */
function trapFor(victim: Strategy, adversary: Adversary, resources: Resources): Trap {
  const { tree, routes } = duel(victim, adversary, resources);
  const instance = { ...resources, tree };
  const runOf = (strategy: Strategy): Trap['runs'][RunName] => ({
    ...played(tree, play(strategy, instance)),
    label: strategy.name,
  });
  const runs = {
    dfs: runOf(leftDfs),
    greedy: runOf(nearestFrontier),
    divide: runOf(divideExplore),
    guarded: runOf(guardedGreedy),
    map: { ...playedRoutes(instance, solve(instance, { startRoutes: routes }).routes), label: 'With a map' },
  };
  return { ...instance, runs };
}
