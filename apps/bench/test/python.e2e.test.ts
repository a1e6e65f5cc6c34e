// Python strategies and the command's own process: its signals, and the package that `new` writes.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, renameSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, onTestFinished, test } from 'vitest';
import { BIN, workspace } from '../../../test-support/command.ts';
import { until } from '../../../test-support/folder.ts';
import { LITTER, litterHasEnded, withoutPython } from '../../../test-support/python.ts';
import { CAVE } from '../../../test-support/samples.ts';

const RUN = 'run cave.edges -k 2 -B 3 -s idea.py';
const BENCH = 'bench --tree cave.edges -k 2 -B 3 --workers 1';

const withStrategy = (source: string) => workspace({ 'idea.py': source, 'cave.edges': CAVE });

describe.skipIf(withoutPython)('a Python strategy', () => {
  test.each(['SIGINT', 'SIGKILL'])(
    "is not blamed for a %s to the command's group, and ends",
    async (signal) => {
      const { path, list } = withStrategy(`${LITTER}while True: pass`);
      const command = spawn(process.execPath, [BIN, ...RUN.split(' ')], { cwd: path('.'), detached: true });
      onTestFinished(() => void command.kill('SIGKILL'));
      const stderr = command.stderr.toArray();
      await until(() => list('.').includes('pids'));
      process.kill(-(command.pid as number), signal);
      await once(command, 'close');
      expect((await stderr).join('')).not.toContain('failed');
      await litterHasEnded();
    },
  );

  test('that finishes while the command is suspended has not timed out', async () => {
    const { start, list, write } = withStrategy(`import os, time
def explore(team):
    open("playing", "w")
    while not os.path.exists("gate"): time.sleep(0.01)`);
    const { child, ended } = start(`${RUN} --timeout 3`);
    await until(() => list('.').includes('playing'));
    child.kill('SIGSTOP');
    write('gate', '');
    await sleep(3500);
    child.kill('SIGCONT');
    expect(await ended).toMatchObject({ status: 0, stderr: '' });
  });

  test('from new --python is a package that a bench finds and ranks', async () => {
    const { run, json, write, path } = workspace({ 'cave.edges': CAVE });
    expect((await run('new fresh-idea --python')).stdout).toContain('strategy.py');
    mkdirSync(path('node_modules'));
    renameSync(path('fresh-idea'), path('node_modules/treemax-fresh-idea'));
    write('package.json', JSON.stringify({ dependencies: { 'treemax-fresh-idea': '*' } }));
    const { ranking } = await json(`${BENCH} --only -s fresh-idea`);
    expect(ranking).toContainEqual(expect.objectContaining({ id: 'fresh-idea', share: 1 }));
  });
});
