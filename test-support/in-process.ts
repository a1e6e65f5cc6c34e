import { vi } from 'vitest';
import { createProgram } from '../apps/bench/dist/program.js';
import { reportError } from '../apps/bench/dist/terminal/report-error.js';
import { jsonOf, workspace as withProcesses } from './command.ts';

/**
 * Like the workspace of command.ts, but `run` and `json` call the command in this process, which saves half a second
 * each time. A command that is given input still gets a process of its own, as does every one from `start`.
 */
export function workspace(files: Record<string, string> = {}) {
  const space = withProcesses(files);
  // Commands share this process's streams and exit status, so they take turns.
  let previous: Promise<unknown> = Promise.resolve();
  const run = (line: string, input?: string) => {
    if (input !== undefined) return space.run(line, input);
    const ended = previous.then(() => runHere(line));
    previous = ended;
    return ended;
  };
  return { ...space, run, json: jsonOf(run) };
}

async function runHere(line: string) {
  const output = { stdout: '', stderr: '' };
  const spies = (['stdout', 'stderr'] as const).map((stream) =>
    vi.spyOn(process[stream], 'write').mockImplementation((text) => {
      output[stream] += text;
      return true;
    }),
  );
  const listeners = process.listeners('SIGINT');
  try {
    const status = await createProgram()
      .parseAsync(line.split(' '), { from: 'user' })
      .then(() => Number(process.exitCode ?? 0), reportError);
    return { status, ...output };
  } finally {
    process.exitCode = undefined;
    for (const spy of spies) spy.mockRestore();
    for (const added of process.listeners('SIGINT'))
      if (!listeners.includes(added)) process.off('SIGINT', added);
  }
}
