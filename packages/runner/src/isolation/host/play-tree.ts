import {
  childCount,
  type Instance,
  neighbour,
  replay,
  type Tally,
  type Tree,
  VerificationError,
} from '@treemax/core';
import { flatTurnsOf, resourcesOf, routesFrom } from '@treemax/core/internal';
import type { RoutesFile } from '@treemax/results';
import { StrategyFailure } from '../protocol/failure.ts';
import type { Played } from '../protocol/messages.ts';
import type { Isolate } from './isolate.ts';
import type { RunLimits } from './run-limits.ts';

export interface TreeAttempt {
  readonly id: string;
  readonly seed: number;
  /** The strategy reads every vertex's ports from the other end. The routes still use the tree's own numbers. */
  readonly mirrored?: boolean;
}

export interface Replayed extends Tally, Pick<RoutesFile, 'marks'> {
  readonly routes: Int32Array[];
  turns(): number[];
}

/** Scores what came out of a child, by replaying it in the host. */
export function replayPlayed(instance: Instance, played: Played): Replayed {
  const flatTurns = flatTurnsOf(played);
  const routes = routesFrom(played.log, flatTurns);
  try {
    return {
      ...replay(instance, routes),
      routes,
      turns: () => Array.from(flatTurns),
      marks: played.marks.map(({ step, label, vertices }) => ({ step, label, vertices: [...vertices] })),
    };
  } catch (error) {
    throw error instanceof VerificationError ? new StrategyFailure('illegal-move', error.message) : error;
  }
}

/** Plays a strategy on a tree in its child, and replays the run in the host. */
export async function playTree(
  isolate: Isolate,
  instance: Instance,
  { id, seed, mirrored }: TreeAttempt,
  limits: RunLimits,
): Promise<Replayed> {
  const { tree } = instance;
  const { parents } = mirrored ? (await import('@treemax/instance-zoo')).mirrorTree(tree) : tree;
  const played = await isolate.call('play', { id, seed, resources: resourcesOf(instance), parents }, limits);
  return replayPlayed(instance, mirrored ? { ...played, log: mirrorLog(tree, played.log) } : played);
}

/** Moves on the mirror image, as moves on the tree. A port that does not exist is kept, for the replay to refuse. */
function mirrorLog(tree: Tree, log: Int32Array): Int32Array {
  const positions: number[] = [];
  let agent = 0;
  return log.map((entry) => {
    if (entry < 0) {
      agent = ~entry;
      return entry;
    }
    const v = positions[agent] ?? 0;
    const ports = childCount(tree, v);
    if (entry > ports || (entry === 0 && v === 0)) return entry;
    const port = entry === 0 ? 0 : ports + 1 - entry;
    positions[agent] = neighbour(tree, v, port);
    return port;
  });
}
