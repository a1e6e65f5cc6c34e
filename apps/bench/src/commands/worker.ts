import { counted } from '@treemax/core/internal';
import { worker } from '@treemax/runner/internal';
import type { Resolved, WORKER } from '@treemax/runner/internal/options';
import { note } from '../terminal/output.ts';
import { watchers } from '../terminal/watchers.ts';

export default async function (options: Resolved<typeof WORKER>): Promise<void> {
  const stop = new AbortController();
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => stop.abort());
  await worker({
    ...options,
    ...watchers,
    signal: stop.signal,
    onReady: (served, workers) =>
      note(`Serving ${counted(served, 'strategy', 'strategies')} with ${counted(workers, 'worker')}.`),
  });
}
