import type { Tree } from '@treemax/core';
import { treeFromParents } from '@treemax/core';
import { counted } from '@treemax/core/internal';
import type { Failure } from '@treemax/results';
import type { Completed, ResultsFolder } from '../evidence/results-folder.ts';
import { type Score, scoreRoutes } from '../evidence/routes-file.ts';
import { within } from '../files/files.ts';
import { describeFailure } from '../isolation/protocol/failure.ts';
import { startPhase, type Watchers } from '../watchers.ts';
import { TimeoutStreaks } from './give-up.ts';
import type { Dispatch, Job } from './job.ts';
import type { Reusable } from './spot-check.ts';
import { staleRuns } from './spot-check.ts';

export type Verdict =
  | ({ status: 'completed'; milliseconds: number; forcedRatio?: number } & Score)
  | { status: 'failed'; failure: Failure; blamed?: 'adversary' };

export interface Collected {
  /** By the job's key. */
  readonly verdicts: ReadonlyMap<string, Verdict>;
  /** How many of the jobs were played now, and not found in the folder. */
  readonly played: number;
  /** How many were found in the folder. */
  readonly reused: number;
}

/**
 * Gets a verdict for every job: from the results folder if the run is stored there, and otherwise from `dispatch`.
 *
 * A run's score is stored and sealed with its routes, so that a resumed bench need not replay the ladder. Failures are
 * not stored, as the next bench may have wider limits. A few stored runs are played again through `here`, which is this
 * machine's pool, so that a bench with nothing new to play needs no worker of a queue.
 */
export async function collect(
  jobs: readonly Job[],
  out: ResultsFolder,
  { here, dispatch }: { readonly here: Dispatch; readonly dispatch: Dispatch },
  { fresh, ...watchers }: Watchers & { readonly fresh?: boolean },
): Promise<Collected> {
  const verdicts = new Map<string, Verdict>();
  // Two instances with the same content share their runs.
  const distinct = new Map(jobs.map((job) => [job.key, job]));
  const reusable: Reusable[] = [];
  for (const job of distinct.values()) {
    const cached = fresh ? undefined : out.cachedRun(job.key);
    if (!cached) continue;
    verdicts.set(job.key, judge(job, cached));
    reusable.push({ job, batch: cached.batch, stored: () => out.readRun(job.key).routes });
  }
  const stale = await staleRuns(reusable, here, (owner, count) =>
    watchers.onNote?.(
      `${owner} no longer plays as it did in ${out.path}, though its code is the same. Its ${counted(count, 'stored run is', 'stored runs are')} played again.`,
    ),
  );
  for (const key of stale) {
    verdicts.delete(key);
    out.forgetRun(key);
  }

  const reused = verdicts.size;
  const open = [...distinct.values()].filter(({ key }) => !verdicts.has(key));
  const reported = new Set<string>();
  const streaks = new TimeoutStreaks();
  const advance = startPhase(watchers, 'runs', open.length);
  await dispatch(
    open,
    ({ key }, outcome) => {
      const job = distinct.get(key) as Job;
      streaks.record(job, outcome);
      if ('failure' in outcome) {
        const { failure, blamed } = outcome;
        verdicts.set(key, { status: 'failed', failure, blamed });
        out.forgetRun(key);
        // An adversary's failure gets no note here, as the report of the ranking lists it.
        if (!blamed && !reported.has(job.strategy)) {
          watchers.onNote?.(describeFailure(nameOf(job), failure));
          reported.add(job.strategy);
        }
      } else {
        const scored = { ...outcome, score: scoreOf(job, outcome) };
        verdicts.set(key, judge(job, scored));
        out.writeRun(key, scored);
      }
      advance();
    },
    (job) => streaks.verdictOn(job),
  );
  return { verdicts, played: open.length, reused };
}

/** The jobs on one tree come close together, and share its list of parents. */
let latest: { readonly parents: ArrayLike<number>; readonly tree: Tree } | undefined;

function treeOf({ against }: Job): Tree | undefined {
  if (against.kind === 'duel') return undefined;
  if (latest?.parents !== against.parents)
    latest = { parents: against.parents, tree: treeFromParents(against.parents) };
  return latest.tree;
}

function scoreOf(job: Job, { routes, score }: Completed): Score {
  return score ?? within(nameOf(job), () => scoreRoutes(routes, job.resources, treeOf(job)));
}

function judge(job: Job, run: Completed): Verdict {
  const { routes, milliseconds } = run;
  return { status: 'completed', ...scoreOf(job, run), milliseconds, forcedRatio: routes.frozen?.forcedRatio };
}

export function nameOf({ strategy, resources: { agents, budget }, against }: Job): string {
  const size = `at k = ${agents} and B = ${budget}`;
  if (against.kind === 'duel') return `${strategy} against ${against.id} ${size}`;
  const instance = against.unseen ? `an unseen twin of ${against.id} ${size}` : against.id;
  return `${strategy} on ${instance}${against.mirrored ? ', mirrored,' : ''}`;
}
