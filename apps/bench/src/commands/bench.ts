import { counted } from '@treemax/core/internal';
import { bench } from '@treemax/runner';
import type { BENCH, Display, Resolved } from '@treemax/runner/internal/options';
import { reportRanking } from '../reports/ranking.ts';
import { print } from '../terminal/output.ts';
import { watchers } from '../terminal/watchers.ts';

export default async function (
  options: Resolved<typeof BENCH>,
  { allowFailures, json }: Display<typeof BENCH>,
): Promise<void> {
  const benched = await bench({ ...options, ...watchers });
  const behaved = reportRanking(benched, { json });
  const { played, results, out } = benched;
  if (!json)
    print(
      `\nPlayed ${counted(played, 'new run')} on ${counted(results.instances.length, 'instance')}. The results are in ${out}.`,
    );
  if (!behaved && !allowFailures) process.exitCode = 1;
}
