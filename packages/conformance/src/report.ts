import type { Strategy } from '@treemax/core';
import { counted, shellCommand } from '@treemax/core/internal';
import { checkStrategy } from './check.ts';
import type { Trial } from './trials.ts';

/** For any test runner: throws an `Error` that shows each broken law, its instance and how to replay it. */
export function assertConforms(strategy: Strategy): void {
  const broken = checkStrategy(strategy).flatMap(({ law, description, failure }) => {
    if (!failure) return [];
    const { message, parents, agents, budget, seed } = failure;
    const lines = [
      `${law}: ${description}`,
      message,
      `Found on ${counted(parents.length, 'vertex', 'vertices')}, with k = ${agents}, B = ${budget} and seed ${seed}. To replay it:`,
      replayCommand(strategy.id, failure),
    ];
    return [lines.join('\n  ')];
  });
  if (broken.length === 0) return;
  const count = broken.length === 1 ? 'a law' : `${broken.length} laws`;
  throw new Error([`${strategy.id} breaks ${count}.`, ...broken].join('\n\n'));
}

/** A line for a POSIX shell that plays the trial. `strategyArgument` is what `-s` takes: an id, a package or a path. */
export function replayCommand(strategyArgument: string, trial: Trial): string {
  const { parents, agents, budget, seed, roundTrip } = trial;
  const tree = JSON.stringify({ format: 'treemax-tree', version: 1, parents });
  const options = ['-s', strategyArgument, '-k', agents, '-B', budget, '--seed', seed];
  if (roundTrip) options.push('--return');
  return `${shellCommand('echo', tree)} | ${shellCommand('treemax', 'run', '-', ...options)}`;
}
