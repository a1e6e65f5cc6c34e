// A strategy can change while its code does not, through a data file or an environment variable. So a few of its stored
// runs are played again before any is reused.
import type { StoredRoutes } from '@treemax/results/internal';
import { groupBy, LARGE_GAME } from '@treemax/results/internal';
import { digest } from '../files/digest.ts';
import type { Dispatch, Job, Outcome } from './job.ts';

/** This many for each strategy and each earlier bench. All runs of one bench saw the same files and environment. */
const RUNS_TO_CHECK = 6;

export interface Reusable {
  readonly job: Job;
  readonly batch?: string;
  /** Reads the routes again, as only a few of them are needed. */
  stored(): StoredRoutes;
}

function hashOfRoutes({ routes, turns, frozen }: StoredRoutes): string {
  return digest([routes, turns, frozen?.parents, frozen?.routes]);
}

/** The keys of the runs that cannot be reused. `onStale` gets the strategy or adversary that changed. */
export async function staleRuns(
  reusable: readonly Reusable[],
  play: Dispatch,
  onStale: (owner: string, count: number) => void,
): Promise<Set<string>> {
  const stale = new Set<string>();
  const check = async (runs: readonly Reusable[], ownerOf: (job: Job) => string): Promise<void> => {
    for (const owner of await changedOwners(runs, ownerOf, play)) {
      const owned = reusable.filter(({ job }) => ownerOf(job) === owner);
      onStale(owner, owned.length);
      for (const { job } of owned) stale.add(job.key);
    }
  };
  // A contributed adversary can change in the same way. It is checked second, against unchanged strategies only.
  const hasModule = ({ job: { against } }: Reusable): boolean =>
    against.kind === 'duel' && against.adversary.kind === 'module';
  await check(
    reusable.filter((run) => !hasModule(run)),
    (job) => job.strategy,
  );
  await check(
    reusable.filter((run) => hasModule(run) && !stale.has(run.job.key)),
    (job) => job.against.id,
  );
  return stale;
}

async function changedOwners(
  runs: readonly Reusable[],
  ownerOf: (job: Job) => string,
  play: Dispatch,
): Promise<Set<string>> {
  const sample = [
    ...groupBy(runs, ({ job, batch }) => JSON.stringify([ownerOf(job), batch])).values(),
  ].flatMap(sampleOf);
  const expected = new Map(sample.map(({ job, stored }) => [job.key, hashOfRoutes(stored())]));
  const changed = new Set<string>();
  await play(
    sample.map(({ job }) => job),
    (job, outcome) => {
      if ('failure' in outcome || hashOfRoutes(outcome.routes) !== expected.get(job.key))
        changed.add(ownerOf(job));
    },
    // After one difference, the owner's other checks are skipped. That spares the wait for code that now hangs.
    (job) => (changed.has(ownerOf(job)) ? SKIPPED : undefined),
  );
  return changed;
}

const SKIPPED: Outcome = { failure: { kind: 'timeout', message: 'It was not started.' } };

/** The sample is evenly spread, to include trees of every kind. It has a large game only if no small one is stored. */
function sampleOf(runs: readonly Reusable[]): Reusable[] {
  const small = runs.filter(({ job: { resources } }) => resources.agents * resources.budget <= LARGE_GAME);
  if (small.length === 0) return runs.slice(0, 1);
  const count = Math.min(RUNS_TO_CHECK, small.length);
  return Array.from(
    { length: count },
    (_, index) => small[Math.floor(((index + 0.5) * small.length) / count)],
  );
}
