import { inspect } from 'node:util';
import { InputError, type Resources } from '@treemax/core';
import { within } from '../files/files.ts';
import type { Journal } from './journal.ts';
import { describeMove, isCount, type MoveQuestion, type Question, type Sensor } from './messages.ts';
import { SensedMap } from './sensed-map.ts';

/**
 * Answers a strategy's moves, first from the journal and then from the sensor. The sensor is not called until the
 * strategy has repeated every move in the journal. Each new answer is recorded before the strategy gets it.
 */
export interface World {
  readonly map: SensedMap;
  /** The number of children of the vertex that a move reaches. */
  answer(move: Omit<MoveQuestion, 'type'>): Promise<number>;
  /** Call it when the strategy has finished. */
  close(): Promise<void>;
}

export async function openWorld({ sensor, journal, agents, budget }: Link): Promise<World> {
  const start = { type: 'start', version: 1, agents, budget } as const;
  const map = new SensedMap(journal?.start?.children ?? (await ask(sensor, start, 'the start')));
  let isStarted = journal?.start === undefined;
  if (isStarted) journal?.append({ children: map.rootChildren });

  const resume = async (): Promise<void> => {
    if (isStarted) return;
    isStarted = true;
    const resumed = { moves: map.moves, positions: map.positions() };
    map.checkRoot(await ask(sensor, { ...start, resumed }, 'the start'));
  };
  const departure = ({ path, moves }: Journal, action: string): InputError =>
    new InputError(
      `${path} has ${describeMove(map.moves + 1, moves[map.moves])}, but the strategy now ${action}. To resume, it must be unchanged, and take all its randomness from team.random().`,
    );
  return {
    map,
    async answer({ agent, port }): Promise<number> {
      const move = describeMove(map.moves + 1, { agent, port });
      const recorded = journal?.moves[map.moves];
      if (recorded) {
        if (recorded.agent !== agent || recorded.port !== port) throw departure(journal, `makes ${move}`);
        within(journal.path, () => map.add(recorded));
        return recorded.children;
      }
      await resume();
      const children = await ask(sensor, { type: 'move', agent, port }, move);
      map.add({ agent, port, children });
      journal?.append({ agent, port, children });
      return children;
    },
    async close(): Promise<void> {
      if (journal?.moves[map.moves]) throw departure(journal, 'stops');
      await resume();
    },
  };
}

interface Link extends Resources {
  readonly sensor: Sensor;
  readonly journal?: Journal;
}

async function ask(sensor: Sensor, question: Question, description: string): Promise<number> {
  const answer: unknown = await sensor(question);
  const { children } = Object(answer);
  if (isCount(children)) return children;
  const shown = inspect(answer, { breakLength: Number.POSITIVE_INFINITY }).slice(0, 120);
  throw new InputError(
    `The answer to ${description} must be {"children":c}, with a whole number c of at least 0, not ${shown}.`,
  );
}
