import { standingsOf } from '@treemax/results';
import { merge } from '@treemax/runner/internal';
import type { Display, MERGE, Resolved } from '@treemax/runner/internal/options';
import { reportRanking } from '../reports/ranking.ts';
import { print } from '../terminal/output.ts';

export default async function (
  options: Resolved<typeof MERGE>,
  display: Display<typeof MERGE>,
): Promise<void> {
  const { results, out } = await merge(options);
  const behaved = reportRanking({ results, standings: standingsOf(results), namedBy: new Map() }, display);
  if (!display.json) print(`\nThe results are in ${out}.`);
  if (!behaved && !display.allowFailures) process.exitCode = 1;
}
