import { isDeepStrictEqual } from 'node:util';
import {
  type Instance,
  type Resources,
  replay,
  type Tree,
  treeFromParents,
  VerificationError,
} from '@treemax/core';
import { type Allocate, resourcesOf, treeAround } from '@treemax/core/internal';
import type { Results } from '@treemax/results';
import type { StoredRoutes } from '@treemax/results/internal';
import { openRoutes, type RoutesContent, storeRoutes } from '@treemax/results/internal/stored-routes';
import type { Replayed } from '../isolation/host/play-tree.ts';

export function toRoutesFile(
  resources: Resources,
  run: Replayed,
  frozen?: RoutesContent['frozen'],
): StoredRoutes {
  const { visited, routes, marks } = run;
  return storeRoutes({ ...resourcesOf(resources), visited, routes, turns: run.turns(), marks, frozen });
}

export interface Score {
  readonly visited: number;
  readonly moves: number;
  /** For a duel. */
  readonly lower?: number;
}

/** In 32-bit numbers. It holds a duel of the ladder's top rung, and takes memory only as far as it has been used. */
const SCRATCH_LENGTH = 2 ** 24;
let scratch: Int32Array | undefined;

/**
 * Hands out parts of one array, which the next allocator hands out again. With fresh arrays, page faults and garbage
 * collection take longer than the replay of a large duel.
 */
function scratchAllocator(): Allocate {
  let used = 0;
  return (length) => {
    if (used + length > SCRATCH_LENGTH) return new Int32Array(length);
    scratch ??= new Int32Array(SCRATCH_LENGTH);
    used += length;
    return scratch.subarray(used - length, used).fill(0);
  };
}

/** Replays a routes file on the tree, or without one on the duel's tree that it holds. */
export function scoreRoutes(stored: StoredRoutes, resources: Resources, tree?: Tree): Score {
  const allocate = scratchAllocator();
  const file = openRoutes(stored, allocate);
  const frozen = tree ? undefined : file.frozen;
  const parents = frozen?.parents;
  tree ??=
    parents instanceof Int32Array ? treeAround(parents, allocate) : parents && treeFromParents(parents);
  if (!tree) throw new VerificationError("The duel's tree is missing.");
  const instance: Instance = { tree, ...resourcesOf(resources) };
  const { visited, moves } = replay(instance, file.routes);
  if (visited !== file.visited)
    throw new VerificationError(`The routes visit ${visited} vertices, not ${file.visited}.`);
  checkTurns(file);
  return { visited, moves, lower: frozen && replay(instance, frozen.routes).visited };
}

/**
 * Scores one duel after another. A fixed adversary gives all strategies the same tree and offline routes, and a rehearsal
 * gives them to all seeds. Where they equal those of the duel before, the tree is kept and the offline routes are not replayed.
 */
export function duelScorer(): (routes: StoredRoutes, resources: Resources) => Score {
  let last: { readonly game: unknown; readonly lower?: number; tree?: Tree } | undefined;
  return (routes, resources) => {
    const game = [resourcesOf(resources), routes.frozen];
    if (!last || !isDeepStrictEqual(game, last.game)) {
      const score = scoreRoutes(routes, resources);
      last = { game, lower: score.lower };
      return score;
    }
    last.tree ??= treeFromParents(openRoutes(routes).frozen?.parents as ArrayLike<number>);
    return { ...scoreRoutes({ ...routes, frozen: undefined }, resources, last.tree), lower: last.lower };
  };
}

export function checkUnderUpper({ instances, runs }: Results): void {
  const uppers = new Map(instances.map(({ id, upper }) => [id, upper]));
  for (const run of runs) {
    const upper = uppers.get(run.instance) as number;
    if (run.status === 'failed' || run.visited <= upper) continue;
    throw new VerificationError(
      `${run.strategy} on ${run.instance}: The run visits ${run.visited} vertices, above the certified optimum of at most ${upper}. No score can be trusted until that is explained.`,
    );
  }
}

function checkTurns({ routes, turns }: RoutesContent): void {
  const unplayed = routes.map((route) => route.length);
  let valid = turns.length % 2 === 0;
  for (let i = 0, { length } = turns; valid && i < length; i += 2) {
    valid = unplayed[turns[i]] !== undefined && Number.isInteger(turns[i + 1]) && turns[i + 1] > 0;
    if (valid) unplayed[turns[i]] -= turns[i + 1];
  }
  if (!valid || unplayed.some((moves) => moves !== 0))
    throw new VerificationError('The turns do not add up to the routes.');
}
