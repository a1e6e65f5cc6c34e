import type { Instance, Route } from '@treemax/core';
import type { RoutesFile } from '@treemax/results';
import { writeAtomically } from '@treemax/runner/internal';

/** Routes on an instance, with the names, title and marks that a drawing or a listing can show. */
export interface Shown extends Instance {
  readonly routes: readonly Route[];
  readonly names?: readonly string[];
  readonly title: string;
  readonly marks?: RoutesFile['marks'];
  turns?(): number[];
}

export interface Comparison {
  /** The id of the strategy that made the run. */
  readonly strategy: string;
  /** The best known offline routes. */
  readonly best: readonly Route[];
  /** Sentences below the title. */
  readonly notes?: readonly string[];
}

/** For `--html`: one page that replays a run beside the best known routes, and opens from disk. */
export async function writeReplayPage(file: string, shown: Shown, comparison: Comparison): Promise<void> {
  const { replayDocument } = await import('@treemax/leaderboard');
  const { strategy, best, notes } = comparison;
  const run = { label: strategy, routes: shown.routes, turns: shown.turns?.(), marks: shown.marks };
  const runs = [run, { label: 'Best known routes', routes: best }] as const;
  writeAtomically(file, await replayDocument({ ...shown, notes, runs }));
}
