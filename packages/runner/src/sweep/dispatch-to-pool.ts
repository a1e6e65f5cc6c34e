import { groupBy } from '@treemax/results/internal';
import type { Dispatch, Job, LocalJob, Outcome } from './job.ts';
import type { Pool } from './pool.ts';

interface Backlog {
  /** The jobs of one strategy module that have not started, last first. */
  readonly jobs: Job[];
  lanes: number;
}

/**
 * Starting a child and warming it up takes as long as hundreds of small runs. So each thread keeps to one module until
 * its jobs are done, and threads share a module only when no other is left.
 *
 * There is one lane for each thread. A lane sends its next job as soon as an outcome arrives, when its own thread is the
 * only idle one, and so the pool gives the job to that thread.
 */
export function dispatchToPool(pool: Pool, localOf: (job: Job) => LocalJob): Dispatch {
  return async (jobs, onOutcome, verdictOn) => {
    // The strategies of one module have one hash of their code.
    const backlogs = [...groupBy(jobs, ({ codeHash }) => codeHash).values()].map(
      (own): Backlog => ({ jobs: own.toReversed(), lanes: 0 }),
    );
    const leastServed = (): Backlog | undefined =>
      backlogs.filter(({ jobs }) => jobs.length > 0).sort((a, b) => a.lanes - b.lanes)[0];
    const start = async (job: Job): Promise<Outcome> => verdictOn(job) ?? pool.run('runJob', localOf(job));

    const lane = async (): Promise<void> => {
      let reportLast = async (): Promise<void> => {};
      for (let backlog = leastServed(); backlog; backlog = leastServed()) {
        backlog.lanes++;
        while (backlog.jobs.length > 0) {
          const job = backlog.jobs.pop() as Job;
          // The last outcome is stored while this job is played.
          const [outcome] = await Promise.all([start(job), reportLast()]);
          reportLast = async () => onOutcome(job, outcome);
        }
      }
      await reportLast();
    };
    try {
      await Promise.all(Array.from({ length: pool.size }, lane));
    } finally {
      // After an error, the other lanes start nothing more.
      for (const backlog of backlogs) backlog.jobs.length = 0;
    }
  };
}
