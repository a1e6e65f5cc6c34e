import { createRandom, type Strategy } from '@treemax/core';
import { type Law, laws } from './laws.ts';
import { Crash, Player } from './player.ts';
import { shrink } from './shrink.ts';
import { edgeCases, randomTrials, type Trial, traps } from './trials.ts';

export interface CheckOptions {
  /** Chooses the random instances. The default is 0. */
  readonly seed?: number;
  /** Called before each play, so that a caller who sets a time limit can name the instance that hung. */
  readonly onTrial?: (trial: Trial & { readonly law: string }) => void;
}

/** A small instance on which a law is broken. */
export interface LawFailure extends Trial {
  readonly message: string;
}

export interface LawResult {
  readonly law: string;
  readonly description: string;
  readonly failure?: LawFailure;
}

/** Tries each law on a few hundred instances. There is no time limit, so if the strategy hangs, this call hangs too. */
export function checkStrategy(strategy: Strategy, { seed = 0, onTrial }: CheckOptions = {}): LawResult[] {
  const sets = { random: randomTrials(createRandom(seed)), edgeCases: edgeCases(seed), traps: traps(seed) };
  let current = laws[0];
  const player = new Player(strategy, (trial) => onTrial?.({ law: current.law, ...trial }));
  let knownToCrash = false;

  const applicable = laws.filter((law) => law.appliesTo?.(strategy) ?? true);
  return applicable.map((law) => {
    current = law;
    // One bug should break only one law. So once a crash is reported, laws that test other things ignore crashes.
    const reportCrashes = law.findsCrashes || !knownToCrash;
    const failure = findFailure(law.trials(sets), (trial) => violationOf(law, player, trial, reportCrashes));
    if (failure && law.findsCrashes) knownToCrash = true;
    return { law: law.law, description: law.description, ...(failure && { failure }) };
  });
}

function violationOf(law: Law, player: Player, trial: Trial, reportCrashes: boolean): string | undefined {
  try {
    return law.violation(player, trial);
  } catch (error) {
    if (!(error instanceof Crash)) throw error;
    return reportCrashes ? error.message : undefined;
  }
}

function findFailure(
  trials: readonly Trial[],
  violation: (trial: Trial) => string | undefined,
): LawFailure | undefined {
  for (const trial of trials) {
    let message = violation(trial);
    if (message === undefined) continue;
    // The depth at which a stack overflows varies, so the smallest such tree might not fail again.
    if (/call stack|recursion/.test(message)) return { message, ...trial };
    const smallest = shrink(trial, (candidate) => {
      const found = violation(candidate);
      message = found ?? message;
      return found !== undefined;
    });
    return { message, ...smallest };
  }
  return undefined;
}
