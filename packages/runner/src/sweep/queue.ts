import { parseStoredRoutes } from '@treemax/results/internal';
import { digest } from '../files/digest.ts';
import { OptionError } from '../options/option-error.ts';
import type { Watchers } from '../watchers.ts';
import type { Dispatch, Job, Outcome } from './job.ts';

type QueuePackage = typeof import('@treemax/queue');

/** Loads the optional package, which an ordinary install leaves out. */
export async function loadQueue(): Promise<QueuePackage> {
  try {
    import.meta.resolve('@treemax/queue');
  } catch {
    throw new OptionError(
      (nameOf) => `${nameOf('queue')} needs an optional package: npm install @treemax/queue`,
    );
  }
  return import('@treemax/queue');
}

/** `owner` must be the same when a sweep resumes, and differ between sweeps that share the queue. */
export async function dispatchToQueue(
  url: string,
  owner: unknown,
  { signal, onNote }: Watchers,
): Promise<Dispatch> {
  const { dispatch } = await loadQueue();
  const treeIds = new Map<unknown, string>();
  const attach = ({ against }: Job): { id: string; bytes: Uint8Array } | undefined => {
    if (against.kind !== 'tree') return undefined;
    const { parents } = against;
    const { buffer, byteOffset, byteLength } =
      parents instanceof Int32Array ? parents : Int32Array.from(parents);
    const bytes = new Uint8Array(buffer, byteOffset, byteLength);
    const id = treeIds.get(parents) ?? digest([owner, digest(bytes)]);
    treeIds.set(parents, id);
    return { id, bytes };
  };
  return (jobs, onOutcome, verdictOn) =>
    dispatch<Job, Outcome>(url, {
      jobs: new Map(jobs.map((job) => [digest([owner, job.key, job.limits]), job])),
      encode: (job) =>
        job.against.kind === 'tree' ? { ...job, against: { ...job.against, parents: [] } } : job,
      attach,
      settle: verdictOn,
      // A worker's score is dropped, so that its routes are replayed here.
      onResult: (job, outcome) =>
        onOutcome(
          job,
          'routes' in outcome
            ? { routes: parseStoredRoutes(outcome.routes), milliseconds: outcome.milliseconds }
            : outcome,
        ),
      signal,
      onNoWorkers: () => onNote?.('Waiting for workers: start some with treemax worker --queue URL.'),
    });
}

/** Puts back the tree, which `dispatchToQueue` sends apart from the job. */
export function withTree(job: Job, tree?: Uint8Array): Job {
  return tree && job.against.kind === 'tree'
    ? { ...job, against: { ...job.against, parents: new Int32Array(Uint8Array.from(tree).buffer) } }
    : job;
}
