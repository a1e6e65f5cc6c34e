import type { Job, Outcome } from './job.ts';

/** How many different instances or duels may time out in a row. The seeds and orientations of one count once. */
const PATIENCE = 3;

/** For each strategy or adversary: kB of each game that it has timed out on since it last finished one. */
type Streaks = Map<string, Map<string, number>>;

/**
 * Spares a bench the wait for a strategy or an adversary that keeps timing out. A run that is given up counts as
 * timed out.
 */
export class TimeoutStreaks {
  readonly #strategies: Streaks = new Map();
  readonly #adversaries: Streaks = new Map();

  record(job: Job, outcome: Outcome): void {
    const { strategy, against, resources } = job;
    if (!('failure' in outcome)) {
      this.#strategies.delete(strategy);
      if (against.kind === 'duel') this.#adversaries.delete(against.id);
    } else if (outcome.failure.kind === 'timeout') {
      const [streaks, id] = outcome.blamed ? [this.#adversaries, against.id] : [this.#strategies, strategy];
      const game = JSON.stringify([strategy, against.id, resources]);
      streaks.set(id, (streaks.get(id) ?? new Map()).set(game, sizeOf(job)));
    }
  }

  /** A time-out, if the job is not worth starting. */
  verdictOn(job: Job): Outcome | undefined {
    const message = `It was not started, after ${PATIENCE} time-outs in a row (--timeout).`;
    const failure = { kind: 'timeout', message } as const;
    if (isHopeless(job, this.#strategies.get(job.strategy))) return { failure };
    if (job.against.kind === 'duel' && isHopeless(job, this.#adversaries.get(job.against.id)))
      return { failure, blamed: 'adversary' };
    return undefined;
  }
}

/** A smaller job still gets its chance, as the code may only be slow. */
function isHopeless(job: Job, streak: ReadonlyMap<string, number> = new Map()): boolean {
  return streak.size >= PATIENCE && [...streak.values()].some((size) => size <= sizeOf(job));
}

function sizeOf({ resources: { agents, budget } }: Job): number {
  return agents * budget;
}
