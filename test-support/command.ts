import { spawn } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished } from 'vitest';
import { inFolder } from './folder.ts';

export const BIN = fileURLToPath(new URL('../apps/bench/bin/treemax.js', import.meta.url));

/** A temporary folder in which the built command runs. Its processes end with the test. */
export function workspace(files: Record<string, string> = {}) {
  const folder = inFolder(files);
  /** `line` is split at spaces. */
  const start = (line: string, input = '') => {
    const child = spawn(process.execPath, [BIN, ...line.split(' ')], { cwd: folder.path('.') });
    onTestFinished(() => void child.kill('SIGKILL'));
    child.stdin.on('error', () => {}).end(input);
    const output = { stdout: '', stderr: '' };
    for (const stream of ['stdout', 'stderr'] as const) {
      child[stream].setEncoding('utf8').on('data', (text) => {
        output[stream] += text;
      });
    }
    const ended = new Promise<{ status: number | null; stdout: string; stderr: string }>((resolve) =>
      child.on('close', (status) => resolve({ status, ...output })),
    );
    return { child, output, ended };
  };
  const run = (line: string, input?: string) => start(line, input).ended;
  return { ...folder, start, run, json: jsonOf(run) };
}

/** Makes a function that runs a command with `--json`, expects success, and parses the output. */
export const jsonOf = (run) => async (line: string, input?: string) => {
  const { status, stdout, stderr } = await run(`${line} --json`, input);
  expect(status, stderr).toBe(0);
  return JSON.parse(stdout);
};
