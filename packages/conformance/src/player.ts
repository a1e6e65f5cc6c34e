import { createRandom, type Instance, play, type Run, type Strategy, treeFromParents } from '@treemax/core';
import { resourcesOf } from '@treemax/core/internal';
import type { Trial } from './trials.ts';

export interface WatchedRun extends Run {
  readonly usedTeamRandom: boolean;
  readonly usedMathRandom: boolean;
}

/** The strategy threw, or broke a rule of the game. */
export class Crash extends Error {}

export function instanceOf(trial: Trial): Instance {
  return { tree: treeFromParents(trial.parents), ...resourcesOf(trial) };
}

/** Plays one strategy for the laws, and watches where its randomness comes from. */
export class Player {
  readonly strategy: Strategy;
  readonly #beforePlay: (trial: Trial) => void;
  readonly #firstRuns = new WeakMap<Trial, WatchedRun>();
  /** Stands in for `Math.random`, so that a check has the same result each time. */
  readonly #noise = createRandom(0);

  constructor(strategy: Strategy, beforePlay: (trial: Trial) => void) {
    this.strategy = strategy;
    this.#beforePlay = beforePlay;
  }

  /** The earliest run of this trial in the whole check. */
  firstRun(trial: Trial): WatchedRun {
    return this.#firstRuns.get(trial) ?? this.play(trial);
  }

  play(trial: Trial): WatchedRun {
    this.#beforePlay(trial);
    const run = this.#watch(instanceOf(trial), trial.seed);
    if (!this.#firstRuns.has(trial)) this.#firstRuns.set(trial, run);
    return run;
  }

  #watch(instance: Instance, seed: number): WatchedRun {
    let usedTeamRandom = false;
    let usedMathRandom = false;
    const explore: Strategy['explore'] = (team) => {
      // Return the result, since the referee uses it to detect an async strategy.
      const result = this.strategy.explore(team);
      usedTeamRandom = team.random() !== createRandom(seed)();
      return result;
    };

    const mathRandom = Math.random;
    Math.random = (): number => {
      usedMathRandom = true;
      return this.#noise();
    };
    try {
      const { id, name, roundTrips, parameters } = this.strategy;
      const run = play({ id, name, roundTrips, parameters, explore }, instance, { seed });
      return { ...run, usedTeamRandom, usedMathRandom };
    } catch (error) {
      throw new Crash(
        error instanceof Error ? `${error.name}: ${error.message}` : `It threw ${String(error)}.`,
      );
    } finally {
      Math.random = mathRandom;
    }
  }
}
