import * as bankedGreedy from '@treemax/banked-greedy';
import * as collective from '@treemax/collective';
import * as core from '@treemax/core';
import * as corridorSweep from '@treemax/corridor-sweep';
import * as dfsBaselines from '@treemax/dfs-baselines';
import * as divideExplore from '@treemax/divide-explore';
import * as guardedGreedy from '@treemax/guarded-greedy';
import * as nearestFrontier from '@treemax/nearest-frontier';
import * as waryGreedy from '@treemax/wary-greedy';

/** What a draft may import. The command offers these to a lone file too. */
export const LIBRARIES: Readonly<Record<string, object>> = {
  '@treemax/core': core,
  '@treemax/banked-greedy': bankedGreedy,
  '@treemax/collective': collective,
  '@treemax/corridor-sweep': corridorSweep,
  '@treemax/dfs-baselines': dfsBaselines,
  '@treemax/divide-explore': divideExplore,
  '@treemax/guarded-greedy': guardedGreedy,
  '@treemax/nearest-frontier': nearestFrontier,
  '@treemax/wary-greedy': waryGreedy,
};

export const BUILT_IN: readonly core.Strategy[] = [
  divideExplore.default,
  guardedGreedy.default,
  bankedGreedy.default,
  dfsBaselines.default,
  nearestFrontier.default,
  waryGreedy.default,
  corridorSweep.default,
  collective.default,
].flat();
