import { parseResults, type Results } from '@treemax/results';
import { dealtTo, EDITION, meetingsOf, RESULTS_VERSION, type Shard } from '@treemax/results/internal';
import type { ResultsFolder } from '../evidence/results-folder.ts';
import { digest } from '../files/digest.ts';
import type { Store } from '../instances/store.ts';
import type { BuiltSubject } from '../instances/subjects.ts';
import type { Supervision } from '../isolation/host/run-limits.ts';
import type { Field } from '../plugins/field.ts';
import { bracketAll } from './brackets.ts';
import { collect } from './collect.ts';
import { describeEngine } from './engine.ts';
import type { Dispatch } from './job.ts';
import { localJob } from './job.ts';
import type { Ladder } from './ladder.ts';
import { offlineEntry, offlineRun } from './offline-row.ts';
import { planJobs } from './plan-jobs.ts';
import { forEachInPool, type Pool } from './pool.ts';

export interface Sweep {
  /** The fields that go into the results unchanged. */
  readonly heading: Pick<Results, 'suite' | 'roundTrip' | 'seeds' | 'leftOut' | 'lightlyHunted'>;
  readonly subjects: readonly BuiltSubject[];
  readonly ladder: Ladder;
  readonly field: Field;
  readonly supervision: Supervision & { readonly fresh?: boolean };
  readonly stores: readonly Store[];
  readonly out: ResultsFolder;
  readonly shard?: Shard;
  /** Where the jobs go, if not to the pool. */
  readonly dispatch?: Dispatch;
}

/** Plays every strategy on every instance and against every adversary, and writes the results. */
export async function runSweep(sweep: Sweep, pool: Pool): Promise<{ results: Results; played: number }> {
  const { heading, subjects, ladder, field, supervision, stores, out, shard } = sweep;
  const instances = await bracketAll(dealtTo(shard, subjects), stores, out, pool, supervision);
  const engine = describeEngine();
  const jobs = planJobs({
    ...field,
    instances,
    meetings: dealtTo(shard, meetingsOf(ladder.adversaries, ladder.rungs)),
    roundTrip: heading.roundTrip,
    seeds: heading.seeds,
    limits: supervision,
    engineHash: engine.codeHash,
  });
  const { runs, duels, played } = await collect(
    jobs,
    instances,
    out,
    sweep.dispatch ?? dispatchToPool(pool, sweep),
    supervision,
  );

  // Parsing drops what the schema lacks and puts the rest in its order, so equal results are equal as text.
  const results = parseResults({
    format: 'treemax-results',
    version: RESULTS_VERSION,
    edition: EDITION,
    ...heading,
    engine,
    shard: shard && {
      ...shard,
      plan: digest([subjects.map(({ entry }) => entry.hash + entry.id), ladder.rungs]),
    },
    strategies: [offlineEntry(engine), ...field.entrants.map(({ entry }) => entry)],
    rejected: [...field.rejected, ...ladder.rejected],
    adversaries: ladder.adversaries,
    ladder: ladder.rungs,
    instances: instances.map(({ entry }) => entry),
    runs: [...instances.map((instance) => offlineRun(instance, out)), ...runs],
    duels,
  });
  out.writeResults(results);
  return { results, played };
}

function dispatchToPool(pool: Pool, { field, ladder }: Sweep): Dispatch {
  return (jobs, onOutcome, verdictOn) =>
    forEachInPool(pool, jobs, async (job) =>
      onOutcome(
        job,
        verdictOn(job) ?? (await pool.run('runJob', localJob(job, field.entrants, ladder.adversaries))),
      ),
    );
}
