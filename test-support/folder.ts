import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { expect, onTestFinished } from 'vitest';

/** A temporary folder with these files. It is the working directory until the test ends, and then it goes. */
export function inFolder(files: Record<string, string> = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'treemax-test-'));
  const before = process.cwd();
  process.chdir(folder);
  onTestFinished(() => {
    process.chdir(before);
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  });
  const path = (file: string) => resolve(folder, file);
  const read = (file: string) => readFileSync(path(file), 'utf8');
  const write = (file: string, text: string) => {
    mkdirSync(dirname(path(file)), { recursive: true });
    writeFileSync(path(file), text);
  };
  for (const [file, text] of Object.entries(files)) write(file, text);

  const edit = (file: string, change: (value) => void) => {
    const value = JSON.parse(read(file));
    change(value);
    write(file, JSON.stringify(value));
  };
  const list = (subfolder: string) => (existsSync(path(subfolder)) ? readdirSync(path(subfolder)) : []);
  const results = (out = 'results') => JSON.parse(read(`${out}/results.json`));
  /** Copies a file or a folder of `test/fixtures` here. */
  const copyFixture = (name: string, to = '.') =>
    cpSync(new URL(`../test/fixtures/${name}`, import.meta.url), path(to), { recursive: true });
  return { path, read, write, edit, list, results, copyFixture };
}

export const withoutTimings = (results) =>
  JSON.stringify(results, (key, value) => (key === 'milliseconds' || key === 'commit' ? undefined : value));

export const until = (condition: () => boolean) =>
  expect.poll(condition, { timeout: 120_000, interval: 10 }).toBe(true);

/** What the promise rejects with, to be matched like any value. */
export const errorOf = (promise: Promise<unknown>) =>
  promise.then(
    () => expect.unreachable('It did not fail.'),
    (error) => ({ name: error.name, message: error.message, kind: error.kind, trace: error.trace }),
  );

export const badInput = (message: RegExp | string) => ({
  name: 'InputError',
  message: expect.stringMatching(message),
});
export const unverified = (message: RegExp | string) => ({
  name: 'VerificationError',
  message: expect.stringMatching(message),
});
