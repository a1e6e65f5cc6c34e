import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { commandFor } from '../packages/runner/src/isolation/protocol/languages.ts';
import { isRunning } from './processes.ts';

function whyNotHere(): string | undefined {
  try {
    commandFor(new URL('../packages/runner/python/serve.py', import.meta.url).href);
    return undefined;
  } catch (error) {
    return (error as Error).message;
  }
}

// Strategies in other languages do not run on Windows. Elsewhere, CI must have Python.
const isRequired = Boolean(process.env.CI) && process.platform !== 'win32';
const reason = isRequired ? undefined : whyNotHere();
export const withoutPython: boolean = reason !== undefined;
if (withoutPython) process.stderr.write(`Skipping the tests of a Python strategy. ${reason}\n`);

/** The start of a strategy that leaves a process of its own running, and writes the ids of all three to `pids`. */
export const LITTER = `import os, subprocess
with open("new-pids", "w") as file:
    print(os.getppid(), os.getpid(), subprocess.Popen(["sleep", "600"]).pid, file=file)
os.rename("new-pids", "pids")
`;

export function litterHasEnded() {
  const pids = readFileSync('pids', 'utf8').trim().split(' ').map(Number);
  return expect.poll(() => pids.filter(isRunning), { timeout: 30_000 }).toEqual([]);
}
