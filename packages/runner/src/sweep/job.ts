import type { Resources } from '@treemax/core';
import { InputError } from '@treemax/core';
import type { Failure } from '@treemax/results';
import type { Completed } from '../evidence/results-folder.ts';
import type { PluginModule } from '../isolation/host/open-module.ts';
import type { PlayableAdversary } from '../isolation/host/play-duel.ts';
import type { RunLimits } from '../isolation/host/run-limits.ts';
import type { TrustedAdversary } from '../isolation/protocol/messages.ts';
import type { FoundAdversary } from '../plugins/adversary-sources.ts';
import { adversaryLibraryHash } from '../plugins/adversary-sources.ts';
import type { FieldEntry } from '../plugins/strategies.ts';

/** One run or duel. It names code by hash and never by path, so any machine with that code can take it. */
export interface Job {
  /** A hash of all that the outcome depends on. */
  readonly key: string;
  readonly engineHash: string;
  /** The strategy's id, and the hash of its code. */
  readonly strategy: string;
  readonly codeHash: string;
  readonly seed: number;
  readonly resources: Resources;
  readonly limits: RunLimits;
  readonly against: OnTree | InDuel;
}

export interface OnTree {
  readonly kind: 'tree';
  /** The instance's id, or with `unseen` that of its public twin. */
  readonly id: string;
  readonly unseen?: boolean;
  readonly parents: ArrayLike<number>;
  readonly mirrored?: boolean;
}

export interface InDuel {
  readonly kind: 'duel';
  /** The adversary's id in the results. */
  readonly id: string;
  /** A contributed adversary is named by its hash alone. Each machine looks up its own copy. */
  readonly adversary: TrustedAdversary | { readonly kind: 'module'; readonly codeHash: string };
  /** A hash of the code that plays a trusted adversary. */
  readonly libraryHash: string;
  /** The adversary builds its tree in a game of another seed, and the strategy then plays that fixed tree. */
  readonly rehearsed: boolean;
}

/** A job for one machine: the job, with where that machine keeps the code. */
export interface LocalJob extends Omit<Job, 'against'> {
  readonly module: PluginModule;
  readonly against: OnTree | (Omit<InDuel, 'adversary'> & { readonly adversary: PlayableAdversary });
}

/** Throws an `InputError` if this machine lacks the job's code, which can happen only to a worker of a queue. */
export function localJob(
  job: Job,
  entries: readonly FieldEntry[],
  adversaries: readonly FoundAdversary[],
): LocalJob {
  const fieldEntry = entries.find(({ entry }) => entry.id === job.strategy);
  if (!fieldEntry)
    throw new InputError(`It has no strategy ${job.strategy}; give it the same -s and --set as the bench.`);
  if (fieldEntry.entry.codeHash !== job.codeHash)
    throw new InputError(`Its code for ${job.strategy} differs from the bench's.`);
  const { against } = job;
  return {
    ...job,
    module: fieldEntry.module,
    against:
      against.kind === 'tree' ? against : { ...against, adversary: localAdversary(against, adversaries) },
  };
}

function localAdversary(
  { id, adversary, libraryHash }: InDuel,
  adversaries: readonly FoundAdversary[],
): PlayableAdversary {
  if (libraryHash !== adversaryLibraryHash()) throw new InputError('It runs another version of treemax.');
  if (adversary.kind !== 'module') return adversary;
  const found = adversaries.find((candidate) => candidate.id === id);
  if (!found) throw new InputError(`It has no adversary ${id}; give it the same --adversary as the bench.`);
  if (found.codeHash !== adversary.codeHash)
    throw new InputError(`Its code for ${id} differs from the bench's.`);
  return found.playable;
}

export type Outcome = Completed | { readonly failure: Failure; readonly blamed?: 'adversary' };

/**
 * Calls `onOutcome` once for each job. Until a job starts, `verdictOn` may give it an outcome in the place of
 * playing it.
 */
export type Dispatch = (
  jobs: readonly Job[],
  onOutcome: (job: Job, outcome: Outcome) => void,
  verdictOn: (job: Job) => Outcome | undefined,
) => Promise<void>;
