import { spawnSync } from 'node:child_process';
import { existsSync, openSync, symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { BIN, workspace } from '../../../test-support/command.ts';
import { CAVE, SEARCH, SMALL_BENCH, SUITE, strategyModule } from '../../../test-support/samples.ts';

const IDEA = strategyModule('idea', SEARCH);
const refusal = (message: RegExp) => ({ status: 2, stderr: expect.stringMatching(message) });

test.each([
  ['run cave.edges -s left-dfs -k 1 -B 3 --svg cave.edges', /this command's input/],
  ['run cave.edges -s ./idea.mjs#idea -k 1 -B 3 --html idea.mjs', /this command's input/],
  ['convert cave.edges link.edges', /this command's input/],
  ['opt cave.edges -k 1 -B 3 --svg out --certificate ./out', /two outputs/],
])('%s is refused, and loses nothing', async (line, message) => {
  const { run, read, path } = workspace({ 'cave.edges': CAVE, 'idea.mjs': IDEA });
  symlinkSync(path('cave.edges'), path('link.edges'));
  expect(await run(line)).toMatchObject(refusal(message));
  expect([read('cave.edges'), read('idea.mjs')]).toEqual([CAVE, IDEA]);
});

test('a strategy that loops and prints is given up early, and its output is capped', async () => {
  const grids = [{ agents: [2, 3, 4, 5, 6, 7, 8, 9], budget: 14 }];
  const { run, results } = workspace({
    'suite.json': JSON.stringify({ ...JSON.parse(SUITE), grids }),
    'idea.mjs': strategyModule('idea', "for (;;) console.log('x'.repeat(100_000));"),
  });
  const { status, stderr } = await run(`${SMALL_BENCH} --timeout 0.3`);
  expect(status).toBe(1);
  expect(stderr).toContain('the rest is left out');
  expect(stderr.length).toBeLessThan(1_010_000);
  const failures = results().runs.flatMap(({ failure }) => failure ?? []);
  expect(failures.map(({ kind }) => kind)).toEqual(Array(16).fill('timeout'));
  expect(failures.filter(({ message }) => message.includes('not started')).length).toBeGreaterThanOrEqual(10);
});

test('a repeated flag is never ignored in silence', async () => {
  const { run } = workspace({ 'cave.edges': CAVE });
  expect(await run('run cave.edges -s right-dfs -s left-dfs -k 1 -k 2 -B 3 -B 3')).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/^-s .* left-dfs counts.*\n-k .* 2 counts and 1 is ignored\.\n$/),
  });
});

test.runIf(existsSync('/dev/full'))('a full standard output gets a sentence', () => {
  const stdio = ['ignore', openSync('/dev/full', 'w'), 'pipe'];
  expect(spawnSync(process.execPath, [BIN, '--help'], { stdio, encoding: 'utf8' })).toMatchObject({
    status: 2,
    stderr: 'Cannot write to standard output: the disk is full.\n',
  });
});
