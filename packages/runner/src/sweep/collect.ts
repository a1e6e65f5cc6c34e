import type { DuelEntry, Failure, Results, RunEntry } from '@treemax/results';
import type { ResultsFolder } from '../evidence/results-folder.ts';
import { checkUnderUpper, type Score, scoreRoutes } from '../evidence/routes-file.ts';
import { within } from '../files/files.ts';
import { describeFailure } from '../isolation/protocol/failure.ts';
import { startPhase, type Watchers } from '../watchers.ts';
import type { Bracketed } from './brackets.ts';
import { TimeoutStreaks } from './give-up.ts';
import type { Dispatch, Job, Scored } from './job.ts';

type Verdict =
  | ({ status: 'completed'; milliseconds: number; forcedRatio?: number } & Score)
  | { status: 'failed'; failure: Failure; blamed?: 'adversary' };

export interface Collected extends Pick<Results, 'runs' | 'duels'> {
  /** How many of the jobs were played now, and not found in the folder. */
  readonly played: number;
}

/**
 * Gets a verdict for every job. Cached or fresh, a score comes from replaying the routes in this process. Failures are
 * not cached, as a limit that was too tight may be wider next time.
 */
export async function collect(
  jobs: readonly Job[],
  instances: readonly Bracketed[],
  out: ResultsFolder,
  dispatch: Dispatch,
  { fresh, ...watchers }: Watchers & { readonly fresh?: boolean },
): Promise<Collected> {
  const byId = new Map(instances.map((bracketed) => [bracketed.entry.id, bracketed]));
  const verdicts = new Map<string, Verdict>();
  // Two instances with the same content share their runs.
  const distinct = new Map(jobs.map((job) => [job.key, job]));
  for (const job of distinct.values()) {
    const cached = fresh ? undefined : out.cachedRun(job.key);
    if (cached) verdicts.set(job.key, judge(job, cached, byId));
  }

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
        // The ranking names the adversaries at fault.
        if (!blamed && !reported.has(job.strategy)) {
          watchers.onNote?.(describeFailure(nameOf(job), failure));
          reported.add(job.strategy);
        }
      } else {
        verdicts.set(key, judge(job, outcome, byId));
        out.writeRun(key, outcome);
      }
      advance();
    },
    (job) => streaks.verdictOn(job),
  );

  const runs: RunEntry[] = [];
  const duels: DuelEntry[] = [];
  for (const { strategy, seed, key, resources, against } of jobs) {
    const entry = { strategy, seed, key, ...(verdicts.get(key) as Verdict) };
    if (against.kind === 'duel') duels.push({ ...entry, adversary: against.id, ...resources } as DuelEntry);
    else runs.push({ ...entry, instance: against.id, mirrored: against.mirrored } as RunEntry);
  }
  return { runs, duels, played: open.length };
}

function judge(
  job: Job,
  { routes, milliseconds, score: replayed }: Scored,
  instances: ReadonlyMap<string, Bracketed>,
): Verdict {
  return within(nameOf(job), () => {
    const on = job.against.kind === 'tree' ? instances.get(job.against.id) : undefined;
    const score = replayed ?? scoreRoutes(routes, job.resources, on?.instance.tree);
    if (on) checkUnderUpper(score.visited, on.entry.upper);
    return { status: 'completed', ...score, milliseconds, forcedRatio: routes.frozen?.forcedRatio };
  });
}

function nameOf({ strategy, resources: { agents, budget }, against }: Job): string {
  return against.kind === 'duel'
    ? `${strategy} against ${against.id} at k = ${agents} and B = ${budget}`
    : `${strategy} on ${against.id}${against.mirrored ? ', mirrored,' : ''}`;
}
