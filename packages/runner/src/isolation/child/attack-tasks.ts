// The tasks that set an adversary or the hunter on a strategy.
import { existsSync, openSync } from 'node:fs';
import { builtInAdversaries, completeTree, recipeAdversary } from '@treemax/adversaries/internal';
import { type Adversary, duel, type Game, InputError, type Strategy } from '@treemax/core';
import { refusalsOf } from '@treemax/core/internal';
import { answersFrom, readAnswerLog, withAnswerLog } from '../protocol/answer-log.ts';
import type { AttackTasks, Attempt, TrustedAdversary } from '../protocol/messages.ts';
import { loadAdversaries } from './load-adversaries.ts';
import type { LoadedModule } from './load-strategies.ts';
import { blamed, emit, find, type Handlers, type Output } from './task-kit.ts';

const HEARTBEAT_MILLISECONDS = 100;

export const attackTasks: Handlers<keyof AttackTasks> = {
  async duel(module, { adversary, ...attempt }): Output<'duel'> {
    return playAgainst(trustedAdversary(adversary), module, attempt);
  },

  async describeAdversaries(_, { entry, defaultId, sizes }): Output<'describeAdversaries'> {
    const { adversaries, codeHash } = await loadAdversaries(entry, defaultId);
    return {
      adversaries: adversaries.map((adversary) => {
        const { id, name, description, plays } = adversary;
        return { id, name, description, plays, refusals: refusalsOf(adversary, sizes) };
      }),
      codeHash,
    };
  },

  async contributedDuel(module, { entry, adversary: id, answerLog, ...attempt }): Output<'contributedDuel'> {
    const { adversaries } = await loadAdversaries(entry, id);
    const adversary = adversaries.find((candidate) => candidate.id === id);
    if (!adversary)
      throw new InputError(`The file has changed since the command began, and no longer exports "${id}".`);
    // The process ends with this task, which closes the file.
    return playAgainst(withAnswerLog(adversary, openSync(answerLog, 'w')), module, attempt);
  },

  async repeatDuel(module, { answerLog, ...attempt }): Output<'repeatDuel'> {
    const start = (): Game => ({
      ...answersFrom(readAnswerLog(answerLog)),
      finish: (map) => ({ tree: completeTree(map), routes: [] }),
    });
    const plays = ['one-way', 'round-trip'] as const;
    playAgainst({ id: 'answer-log', name: 'Logged answers', plays, start }, module, attempt);
    return null;
  },

  async hunt(module, { id, resources, seconds, stopFile, ...options }): Output<'hunt'> {
    const { hunt, HuntError } = await import('@treemax/adversaries');
    const start = performance.now();
    const timeUsed = (): number =>
      (performance.now() - start) / (1000 * (seconds ?? Number.POSITIVE_INFINITY));
    // If both are given, the effort decides how the work is divided, and the time can only stop the hunt early.
    const progress = seconds !== undefined && options.effort === undefined ? timeUsed : undefined;
    let isStopped = false;
    const strategy = withHeartbeat(find(module, id), () => {
      isStopped ||= timeUsed() >= 1 || (stopFile !== undefined && existsSync(stopFile));
    });
    try {
      const { tree, routes, seeds, bestRecipe } = hunt(strategy, resources, {
        ...options,
        progress,
        shouldStop: () => isStopped,
        onImprove: emit,
      });
      return { parents: tree.parents, routes, seeds, recipe: bestRecipe?.recipe };
    } catch (error) {
      if (!(error instanceof HuntError)) throw error;
      return { parents: error.tree.parents, routes: [], seeds: [], crashSeed: error.seed };
    }
  },

  async huntRecipe(module, { id, resources, ...options }): Output<'huntRecipe'> {
    const { huntRecipe, HuntError } = await import('@treemax/adversaries');
    try {
      const best = huntRecipe(withHeartbeat(blamed(find(module, id))), resources, options);
      if (best) return best.recipe;
      throw new InputError('The effort is too small to find a recipe.');
    } catch (error) {
      throw error instanceof HuntError ? error.cause : error;
    }
  },
};

export function trustedAdversary(ref: TrustedAdversary): Adversary {
  if (ref.kind === 'recipe') return recipeAdversary(ref.recipe);
  const builtIn = builtInAdversaries.find(({ id }) => id === ref.id);
  if (!builtIn) throw new InputError(`There is no built-in adversary "${ref.id}".`);
  return builtIn;
}

/** Tells the host that runs keep ending, so that the time limit holds for each run and not for the hunt. */
function withHeartbeat(strategy: Strategy, onBeat?: () => void): Strategy {
  let lastBeat = 0;
  return {
    ...strategy,
    explore(team): unknown {
      if (performance.now() - lastBeat > HEARTBEAT_MILLISECONDS) {
        lastBeat = performance.now();
        emit(null);
        onBeat?.();
      }
      return strategy.explore(team);
    },
  };
}

function playAgainst(
  adversary: Adversary,
  module: LoadedModule,
  { id, seed, resources }: Attempt,
): AttackTasks['duel']['output'] {
  const strategy = blamed(find(module, id));
  const { run, tree, routes, forcedRatio } = duel(strategy, adversary, resources, { seed });
  return { log: run.log, marks: run.marks, parents: tree.parents, routes, forcedRatio };
}
