// What goes wrong with Python strategies, and what surrounds them: signals, environments and packages.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, renameSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { findPython } from '../../../packages/runner/src/isolation/protocol/languages.ts';
import { codeBlocks } from '../../../test-support/code-blocks.ts';
import { isRunning } from '../../../test-support/processes.ts';
import { withoutPython } from '../../../test-support/python.ts';
import { BIN, CAVE, until, workspace } from './harness.ts';

const RUN = 'run cave.edges -k 2 -B 3 -s idea.py';
const BENCH = 'bench --tree cave.edges -k 2 -B 3 --workers 1';

/** It leaves a process of its own running, and writes the ids of all three to `pids`. */
const LITTER = `import os, subprocess
with open("new-pids", "w") as file:
    print(os.getppid(), os.getpid(), subprocess.Popen(["sleep", "600"]).pid, file=file)
os.rename("new-pids", "pids")
`;

function withStrategy(source: string, files = {}) {
  const space = workspace({ 'idea.py': source, 'cave.edges': CAVE, ...files });
  const pids = () => space.read('pids').trim().split(' ').map(Number);
  const allHaveEnded = () => expect.poll(() => pids().filter(isRunning), { timeout: 30_000 }).toEqual([]);
  return { ...space, pids, allHaveEnded };
}

function setEnvironment(values: Record<string, string | undefined>) {
  for (const [name, value] of Object.entries(values)) vi.stubEnv(name, value);
  onTestFinished(() => void vi.unstubAllEnvs());
}

describe.skipIf(withoutPython)('a Python strategy', () => {
  test('may print, in any way, and takes its id from its file', async () => {
    const { run } = withStrategy(`import os
print("loaded")
def explore(team):
    print('{"type":"done"}')
    os.system("echo shell")
    team.move(0, 1)`);
    const { stdout, stderr } = await run(`${RUN} --json`);
    expect(JSON.parse(stdout)).toMatchObject({ strategy: 'idea', visited: 2 });
    expect(stderr).toBe('loaded\n{"type":"done"}\nshell\n');
  });

  test('shows its own traceback, and no frame of the client', async () => {
    const { status, stderr } = await withStrategy('def explore(team):\n    team.map.depth(7)').run(RUN);
    expect(status).toBe(1);
    expect(stderr).toMatch(
      /^idea failed \(threw\)\. It threw IndexError: Vertex 7 .* \(idea\.py, line 2\)\nTraceback/,
    );
    expect(stderr.match(/File ".*/g)).toEqual([expect.stringMatching(/idea\.py", line 2, in explore$/)]);
    expect(stderr).toContain('team.map.depth(7)');
  });

  test.each([
    ['a syntax error', 'import broken', '', /\(threw\)\. It threw SyntaxError: .*broken\.py, line 1/],
    ['no explore', '', '', /\(no-strategy\)\. It defines no function explore/],
    [
      'an illegal move',
      'def explore(team): team.move(0, 9)',
      '',
      /\(illegal-move\)\. Agent 0 cannot take port 9 .*\(idea\.py, line 5\)/,
    ],
    ['a hang', 'def explore(team):\n    while True: pass', ' --timeout 0.3', /\(timeout\)/],
    ['an exit', 'def explore(team): exit(3)', '', /\(exited\).* status 3/],
    ['async', 'async def explore(team): pass', '', /\(async\)/],
    [
      'a memory hog',
      'def explore(team):\n    kept = b"x" * 300_000_000\n    os.wait()',
      ' --memory 200',
      /\(out-of-memory\)/,
    ],
  ])('with %s fails by name, and leaves no process', async (_, source, flags, message) => {
    const { run, allHaveEnded } = withStrategy(LITTER + source, { 'broken.py': 'def (' });
    expect(await run(RUN + flags)).toMatchObject({ status: 1, stderr: expect.stringMatching(message) });
    await allHaveEnded();
  });

  test.each(['SIGINT', 'SIGKILL'])(
    "is not blamed for a %s to the command's group, and ends",
    async (signal) => {
      const { path, list, allHaveEnded } = withStrategy(`${LITTER}while True: pass`);
      const command = spawn(process.execPath, [BIN, ...RUN.split(' ')], { cwd: path('.'), detached: true });
      onTestFinished(() => void command.kill('SIGKILL'));
      const stderr = command.stderr.toArray();
      await until(() => list('.').includes('pids'));
      process.kill(-(command.pid as number), signal);
      await once(command, 'close');
      expect((await stderr).join('')).not.toContain('failed');
      await allHaveEnded();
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

  test('outlives the SIGTERM that a scheduler sends to every process', async () => {
    const { json } = withStrategy(`import os, signal
def explore(team):
    os.kill(os.getppid(), signal.SIGTERM)
    os.kill(os.getpid(), signal.SIGTERM)
    team.move(0, 1)`);
    expect((await json(RUN)).visited).toBe(2);
  });

  test('runs in the active virtual environment', async () => {
    const { path, run } = withStrategy('import sys\ndef explore(team): print(sys.prefix)');
    execFileSync(findPython(), ['-m', 'venv', '--without-pip', path('its-own')]);
    setEnvironment({ VIRTUAL_ENV: path('its-own') });
    expect((await run(RUN)).stderr).toMatch(/its-own\n$/);
  });

  test('works as the manual prints it', async () => {
    const [source] = codeBlocks(new URL('../../../docs/strategies.md', import.meta.url), /python/);
    expect((await withStrategy(source).json(RUN)).visited).toBe(6);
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

test.skipIf(process.platform === 'win32')(
  'without Python, a strategy that was asked for fails by name, and an installed one is skipped',
  async () => {
    const manifest = { name: 'idea', keywords: ['treemax-strategy'], exports: './idea.py' };
    const { run, path } = withStrategy('', { 'package.json': JSON.stringify(manifest) });
    setEnvironment({ PATH: path('.'), VIRTUAL_ENV: undefined, CI: undefined });
    expect(await run(RUN)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('(no-strategy). It needs Python 3.10 or later'),
    });
    expect(await run(BENCH)).toMatchObject({ status: 0, stderr: expect.stringContaining('Skipped idea.') });
  },
);
