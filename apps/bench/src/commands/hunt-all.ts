import { formatRatio } from '@treemax/results';
import { huntAll } from '@treemax/runner/internal';
import type { HUNT_ALL, Resolved } from '@treemax/runner/internal/options';
import { print, table } from '../terminal/output.ts';
import { watchers } from '../terminal/watchers.ts';

export default async function (options: Resolved<typeof HUNT_ALL>): Promise<void> {
  const { sizes, rows, rejected } = await huntAll({ ...options, ...watchers });
  print(
    table(`l${'r'.repeat(sizes.length)}`, [
      ['strategy', ...sizes.map(({ agents, budget }) => `k = ${agents}, B = ${budget}`)],
      ...rows.map(({ id, ratios }) => [
        id,
        ...ratios.map((ratio) => (ratio === undefined ? 'kept' : formatRatio(ratio))),
      ]),
    ]),
  );
  if (rejected.length > 0) process.exitCode = 1;
}
