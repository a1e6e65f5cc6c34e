import type { ScoresFile } from '../scores-file.ts';
import { slugOf } from '../slug.ts';
import { runName, scoresFile, strategyPage } from './paths.ts';
import { isCompleted, type Site } from './site.ts';

/** What the head-to-head page loads on demand. */
export function scoresFiles({ standings }: Site): [path: string, content: ScoresFile][] {
  return standings.map(({ strategy: { id, name }, kind, share, caveats, counted }) => {
    const scores = counted.map(
      ({ instance: { id, family, lower, upper }, visited, share, failures, runs }) => ({
        instance: { id, family, lower, upper },
        slug: slugOf(id),
        visited,
        share,
        failed: failures.length > 0,
        run: runs.filter(isCompleted).map(runName).at(0),
      }),
    );
    return [
      scoresFile(id),
      { strategy: { name }, page: strategyPage(id), kind, share, caveats, counted: scores },
    ];
  });
}
