import { counted } from '@treemax/core/internal';
import { drive } from '@treemax/runner';
import { pipedWorld } from '@treemax/runner/internal';
import type { DRIVE, Resolved } from '@treemax/runner/internal/options';
import { note } from '../terminal/output.ts';
import { watchers } from '../terminal/watchers.ts';

export default async function (options: Resolved<typeof DRIVE>): Promise<void> {
  // Other commands exit quietly when standard output closes. A drive must report that as an error instead.
  process.stdout.removeAllListeners('error');
  const { sensor, tell } = await pipedWorld(process.stdin, process.stdout);
  try {
    const { strategy, visited, moves } = await drive({ ...options, sensor, ...watchers });
    await tell({ type: 'done', visited });
    note(`${strategy} visited ${counted(visited, 'vertex', 'vertices')} in ${counted(moves, 'move')}.`);
  } finally {
    // The world may keep its end of the pipe open, which would keep this process alive.
    process.stdin.destroy();
  }
}
