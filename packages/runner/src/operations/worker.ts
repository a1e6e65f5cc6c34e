import { setTimeout as sleep } from 'node:timers/promises';
import { InputError } from '@treemax/core';
import { describeFailure } from '../isolation/protocol/failure.ts';
import type { Resolved } from '../options/table.ts';
import type { WORKER } from '../options/tables.ts';
import { assembleAdversaries } from '../plugins/adversaries.ts';
import { assembleField } from '../plugins/field.ts';
import { describeEngine } from '../sweep/engine.ts';
import type { Job, Outcome } from '../sweep/job.ts';
import { localJob } from '../sweep/job.ts';
import { withPool } from '../sweep/pool.ts';
import { loadQueue, withTree } from '../sweep/queue.ts';
import type { Watchers } from '../watchers.ts';

export interface WorkerOptions extends Resolved<typeof WORKER>, Watchers {
  readonly signal: AbortSignal;
  onReady(strategies: number, workers: number): void;
}

const SIGNAL_DELAY_MILLISECONDS = 200;

/**
 * Serves until the signal aborts, and then hands back the jobs under way. It runs only code that it has itself: a job
 * can name code, never bring it.
 */
export async function worker({ signal, ...options }: WorkerOptions): Promise<void> {
  const { serve } = await loadQueue();
  const { entries, rejected } = await assembleField(options);
  const { adversaries, rejected: brokenAdversaries } = await assembleAdversaries({ ...options, sizes: [] });
  for (const { origin, failure } of [...rejected, ...brokenAdversaries])
    options.onNote?.(describeFailure(origin, failure));
  const engine = describeEngine();

  await withPool({ ...options, signal }, (pool) =>
    serve<Job, Outcome>(options.queue, {
      concurrency: pool.size,
      signal,
      onReady: () => options.onReady(entries.length, pool.size),
      async handle(job, tree) {
        if (job.engineHash !== engine.codeHash) throw new InputError('It runs another version of treemax.');
        const outcome = await pool.run('runJob', localJob(withTree(job, tree), entries, adversaries));
        // A scheduler signals all of our processes, and the child may end first. Wait, so as not to report that as a failure.
        if ('failure' in outcome && outcome.failure.kind === 'exited') await sleep(SIGNAL_DELAY_MILLISECONDS);
        signal.throwIfAborted();
        return outcome;
      },
    }),
  );
}
