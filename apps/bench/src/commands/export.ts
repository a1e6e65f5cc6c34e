import { exportFiles } from '@treemax/leaderboard';
import { exportResults } from '@treemax/runner/internal';
import type { EXPORT, Resolved } from '@treemax/runner/internal/options';
import { print } from '../terminal/output.ts';
import { watchers } from '../terminal/watchers.ts';

export default async function (options: Resolved<typeof EXPORT>): Promise<void> {
  for (const path of await exportResults({ ...options, ...watchers }, exportFiles)) print(path);
}
