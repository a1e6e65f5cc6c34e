// The child's tasks. Nothing here is trusted: the host replays whatever comes back.
import { limits, play, treeFromParents } from '@treemax/core';
import { Referee } from '@treemax/core/internal';
import { type AttackTasks, type DriveMove, EVENT_FD, type TaskName } from '../protocol/messages.ts';
import { blamed, emit, find, type Handlers, type Output } from './task-kit.ts';

/** The attacks load when one is asked for, so that a single run does not wait for them. */
export async function handlerOf(task: TaskName): Promise<Handlers<TaskName>[TaskName]> {
  if (task in tasks) return tasks[task as keyof typeof tasks];
  return (await import('./attack-tasks.ts')).attackTasks[task as keyof AttackTasks];
}

const tasks: Handlers<Exclude<TaskName, keyof AttackTasks>> = {
  async describe({ strategies, codeHash, runtime }): Output<'describe'> {
    return { strategies: strategies.map(({ info }) => info), codeHash, runtime };
  },

  async play(module, { id, seed, resources, parents }): Output<'play'> {
    const { log, marks } = play(
      blamed(find(module, id)),
      { tree: treeFromParents(parents), ...resources },
      { seed },
    );
    return { log, marks };
  },

  async storedDuel(module, input): Output<'storedDuel'> {
    return (await import('./stored-duel.ts')).storedDuel(module, input);
  },

  /** The host is the world: it is asked about each move, and answers when it likes. */
  async drive(module, { id, seed, resources, rootChildCount }): Output<'drive'> {
    const { blockingLines } = await import('../protocol/json-lines.ts');
    const nextAnswer = blockingLines(EVENT_FD);
    const ask = (agent: number, from: number, port: number, to: number): number => {
      emit({ agent, from, port, to } satisfies DriveMove);
      return Number(nextAnswer());
    };
    const world = { size: limits.vertices, rootChildCount, reveal: ask, revisit: ask };
    const strategy = blamed(find(module, id));
    const { log, marks } = new Referee(world, resources, seed, strategy.parameters).play(strategy);
    return { log, marks };
  },

  async check(module, { id, seed }): Output<'check'> {
    const { checkStrategy } = await import('@treemax/conformance');
    const laws = checkStrategy(find(module, id), { seed, onTrial: emit });
    // The laws put the error's class before its message. A foreign strategy's message already starts with its own class.
    return laws.map(({ failure, ...law }) =>
      failure
        ? { ...law, failure: { ...failure, message: failure.message.replace(/^StrategyFailure: /, '') } }
        : law,
    );
  },
};
