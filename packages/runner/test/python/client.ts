import { execFileSync } from 'node:child_process';
import { pathToFileURL } from 'node:url';
import { commandFor } from '../../src/isolation/protocol/languages.ts';

export const START = { type: 'start', agents: 2, budget: 3, roundTrip: false, children: 2 };

let client: ReturnType<typeof commandFor> | undefined;

/** What the Python client sends if it reads these messages. This takes a fraction of the time of a real run. */
export function converse(strategy: string, messages: object[] = [], env = {}) {
  if (!client) {
    const command = commandFor(pathToFileURL(strategy).href);
    // A version manager's wrapper takes longer to start than Python does.
    const file = execFileSync(command.file, ['-c', 'import sys; print(sys.executable, end="")']).toString();
    client = { ...command, file };
  }
  const output = execFileSync(client.file, [...client.args.slice(0, -1), strategy], {
    input: messages.map((message) => `${JSON.stringify(message)}\n`).join(''),
    env: { ...client.env, ...env },
    encoding: 'utf8',
    timeout: 60_000,
    killSignal: 'SIGKILL',
  });
  return output
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
}
