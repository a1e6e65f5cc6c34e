// What the child's tasks share.
import { writeSync } from 'node:fs';
import { InputError, RuleError, type Strategy } from '@treemax/core';
import { EVENT_FD, type TaskName, type Tasks } from '../protocol/messages.ts';
import type { LoadedModule } from './load-strategies.ts';
import { thrownFailure } from './thrown.ts';

export type Output<Name extends TaskName> = Promise<Tasks[Name]['output']>;
export type Handlers<Names extends TaskName> = {
  [Name in Names]: (module: LoadedModule, input: Tasks[Name]['input']) => Output<Name>;
};

export function emit(event: unknown): void {
  writeSync(EVENT_FD, `${JSON.stringify(event)}\n`);
}

/** A strategy may be an instance of a class, so `explore` is called as its method. */
export function find({ strategies }: LoadedModule, id: string): Strategy {
  const found = strategies.find(({ info }) => info.id === id);
  if (!found)
    throw new InputError(`The file has changed since the command began, and no longer exports "${id}".`);
  return { ...found.info, explore: (team) => found.strategy.explore(team) };
}

/**
 * Marks what the strategy throws as its own, so that it is never taken for a fault of the user's input.
 * Wrappers pass on what `explore` returns, for the referee to refuse a promise.
 */
export function blamed(strategy: Strategy): Strategy {
  return {
    ...strategy,
    explore(team): unknown {
      try {
        return strategy.explore(team);
      } catch (error) {
        throw error instanceof RuleError ? error : thrownFailure(error);
      }
    },
  };
}
