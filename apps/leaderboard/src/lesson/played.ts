import { type Instance, play, type Route, type Run, routesOf, type Tree, turnsOf } from '@treemax/core';
import type { RecordedRun } from '@treemax/drawing';
import { offlineStrategy } from '@treemax/offline-opt';

/** A run that can be drawn, with the referee's count. */
export interface Played extends RecordedRun {
  readonly visited: number;
}

export function played(tree: Tree, run: Run): Played {
  return { tree, routes: routesOf(run), turns: turnsOf(run).flat(), marks: run.marks, visited: run.visited };
}

export function playedRoutes(instance: Instance, routes: readonly Route[]): Played {
  return played(instance.tree, play(offlineStrategy(routes), instance));
}
