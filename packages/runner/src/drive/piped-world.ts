import type { Readable, Writable } from 'node:stream';
import { InputError } from '@treemax/core';
import { BadLine, parseLine, readLines } from '../isolation/protocol/json-lines.ts';
import type { Answer, Question, Sensor } from './messages.ts';

interface Done {
  readonly type: 'done';
  readonly visited: number;
}

export interface PipedWorld {
  readonly sensor: Sensor;
  tell(message: Done): Promise<void>;
}

/** A world at the other end of two streams, which speaks JSON lines. */
export function pipedWorld(input: Readable, output: Writable): PipedWorld {
  const lines = readLines(input);
  // Write errors are reported through the callback below. Without a listener, they would also crash the process.
  output.on('error', () => {});
  const tell = (message: Question | Done): Promise<void> =>
    new Promise((resolve, reject) => {
      output.write(`${JSON.stringify(message)}\n`, (error?: NodeJS.ErrnoException | null) => {
        if (!error) return resolve();
        const reason =
          error.code === 'EPIPE' ? 'The world has closed its pipe' : `Writing failed (${error.code})`;
        reject(new InputError(`${reason}, so it cannot be told ${describe(message)}.`));
      });
    });

  const sensor: Sensor = async (question) => {
    await tell(question);
    const asked = describe(question);
    const { value: line } = await lines.next().catch((error) => {
      // A socket reports this instead of a normal end if the other side closed it with data unread.
      if (error.code === 'ECONNRESET') return { value: undefined };
      throw explained(error, asked);
    });
    if (line === undefined) throw new InputError(`The world closed its pipe before it answered ${asked}.`);
    try {
      // The cast is safe, because world.ts checks the answers of every sensor.
      return parseLine(line) as unknown as Answer;
    } catch (error) {
      throw explained(error, asked);
    }
  };
  return { sensor, tell };
}

/** Names a message in an error. The start is not quoted, because that of a resumed drive can be very long. */
function describe(message: Question | Done): string {
  return message.type === 'start' ? 'the start' : JSON.stringify(message);
}

function explained(error: unknown, asked: string): unknown {
  return error instanceof BadLine
    ? new InputError(`In answer to ${asked}, the world wrote ${error.message}`)
    : error;
}
