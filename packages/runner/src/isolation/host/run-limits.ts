import type { Resources } from '@treemax/core';
import type { Watchers } from '../../watchers.ts';

/** For one run: `timeout` in seconds, and `memory` in MB. */
export interface RunLimits {
  readonly timeout: number;
  readonly memory: number;
}

/** How a caller has strategies played. */
export interface Supervision extends Partial<RunLimits>, Watchers {}

/**
 * The user's limits where given. Otherwise 10 s and 1,024 MB, plus 10 s and 100 MB for each full million
 * of vertices and possible moves.
 */
export function limitsFor(chosen: Partial<RunLimits>, resources?: Resources, vertices?: number): RunLimits {
  const { agents, budget } = resources ?? { agents: 0, budget: 0 };
  const size = vertices === undefined ? agents * budget : vertices + agents * Math.min(budget, 2 * vertices);
  const millions = Math.min(Math.floor(size / 1e6), 200);
  return { timeout: chosen.timeout ?? 10 + 10 * millions, memory: chosen.memory ?? 1024 + 100 * millions };
}
