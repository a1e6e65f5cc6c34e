import { counted } from '@treemax/core/internal';
import { bench } from '@treemax/runner';
import type { BENCH, Display, Resolved } from '@treemax/runner/internal/options';
import { reportRanking } from '../reports/ranking.ts';
import { note, print } from '../terminal/output.ts';
import { watchers } from '../terminal/watchers.ts';

export default async function (
  options: Resolved<typeof BENCH>,
  { allowFailures, json }: Display<typeof BENCH>,
): Promise<void> {
  const benched = await bench({ ...options, ...watchers });
  const behaved = reportRanking(benched, { json });
  const { played, reused, results, out } = benched;
  const reuse =
    reused > 0 ? `, and reused ${counted(reused, 'stored run')} (--fresh plays them all again)` : '';
  if (json && reused > 0) note(`Reused ${counted(reused, 'stored run')} from ${out}.`);
  if (!json)
    print(
      `\nPlayed ${counted(played, 'new run')} on ${counted(results.instances.length, 'instance')}${reuse}. The results are in ${out}.`,
    );
  if (!behaved && !allowFailures) process.exitCode = 1;
}
