import { resourcesOf } from '@treemax/core/internal';
import { parseResults, type Results } from '@treemax/results';
import { dealtTo, EDITION, pairingsOf, RESULTS_VERSION, type Shard } from '@treemax/results/internal';
import type { ResultsFolder } from '../evidence/results-folder.ts';
import { checkUnderUpper } from '../evidence/routes-file.ts';
import { digest } from '../files/digest.ts';
import type { BuiltInstance } from '../instances/specs.ts';
import type { Store } from '../instances/store.ts';
import { publicReference } from '../instances/unseen.ts';
import type { Supervision } from '../isolation/host/run-limits.ts';
import type { Field } from '../plugins/field.ts';
import type { Bracketed } from './brackets.ts';
import { bracketAll } from './brackets.ts';
import type { Collected } from './collect.ts';
import { collect } from './collect.ts';
import { dispatchToPool } from './dispatch-to-pool.ts';
import { describeEngine } from './engine.ts';
import type { Dispatch } from './job.ts';
import { localJob } from './job.ts';
import type { Ladder } from './ladder.ts';
import { offlineEntry, offlineRun } from './offline-row.ts';
import type { Planned, Player } from './plan-jobs.ts';
import { planDuels, planRuns, planUnseenRun } from './plan-jobs.ts';
import { forEachInPool, type Pool } from './pool.ts';

export interface Sweep {
  /** The fields that go into the results unchanged. */
  readonly heading: Pick<Results, 'suite' | 'roundTrip' | 'seeds' | 'leftOut' | 'lightlyHunted'>;
  readonly specs: readonly BuiltInstance[];
  /** Whether each strategy also plays instances that it cannot have seen. */
  readonly checksFit: boolean;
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
export async function runSweep(
  sweep: Sweep,
  pool: Pool,
): Promise<{ results: Results } & Omit<Collected, 'verdicts'>> {
  const { heading, specs, checksFit, ladder, field, supervision, stores, out, shard } = sweep;
  const instances = await bracketAll(dealtTo(shard, specs), stores, out, pool, supervision);
  const engine = describeEngine();
  const plans: Plan[] = [];
  await forEachInPool(pool, field.entries, async ({ entry: strategy }, index) => {
    const player = { strategy, engineHash: engine.codeHash, limits: supervision };
    plans[index] = await planOf(player, instances, sweep, pool);
  });
  // Each strategy's largest games come last, so that it can be given up before them.
  const jobs = plans.flatMap(({ runs, unseen, duels }) =>
    [...runs, ...unseen, ...duels].map(({ job }) => job),
  );
  const here = dispatchToPool(pool, (job) => localJob(job, field.entries, ladder.adversaries));
  const { verdicts, ...counts } = await collect(
    jobs,
    out,
    { here, dispatch: sweep.dispatch ?? here },
    supervision,
  );
  const entriesOf = (part: keyof Plan): object[] =>
    plans.flatMap((plan) =>
      plan[part].map(({ job: { strategy, seed, key }, entry }) => ({
        strategy,
        seed,
        key,
        ...entry,
        ...verdicts.get(key),
      })),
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
      plan: digest([specs.map(({ entry }) => entry.hash + entry.id), ladder.rungs]),
    },
    strategies: [offlineEntry(engine), ...field.entries.map(({ entry }) => entry)],
    rejected: [...field.rejected, ...ladder.rejected],
    adversaries: ladder.adversaries,
    ladder: ladder.rungs,
    instances: instances.map(({ instance, entry }) => ({
      ...entry,
      reference: checksFit ? publicReference(instance, entry) : undefined,
    })),
    runs: [...instances.map((instance) => offlineRun(instance, out)), ...entriesOf('runs')],
    duels: entriesOf('duels'),
    unseen: checksFit ? entriesOf('unseen') : undefined,
  });
  checkUnderUpper(results);
  out.writeResults(results);
  return { results, ...counts };
}

type Plan = Record<'runs' | 'unseen' | 'duels', readonly Planned<object>[]>;

async function planOf(
  player: Player,
  instances: readonly Bracketed[],
  sweep: Sweep,
  pool: Pool,
): Promise<Plan> {
  const { heading, checksFit, ladder, shard } = sweep;
  const { seeds, roundTrip, lightlyHunted } = heading;
  const { strategy } = player;
  const unseen = checksFit
    ? await pool.run('drawUnseen', { ...heading, strategy, instances: instances.map(({ entry }) => entry) })
    : [];
  const pairings = pairingsOf(strategy, { adversaries: ladder.adversaries, lightlyHunted }, ladder.rungs);
  return {
    runs: instances.flatMap((instance) => planRuns(player, instance, seeds)),
    unseen: unseen.map((game) => planUnseenRun(player, game)),
    duels: dealtTo(shard, pairings).flatMap(({ adversary, ...size }) =>
      planDuels(player, adversary, resourcesOf({ ...size, roundTrip }), seeds),
    ),
  };
}
