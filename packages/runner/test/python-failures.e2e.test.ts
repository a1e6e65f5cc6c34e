// What goes wrong with Python strategies, and the environments that they run in.
import { execFileSync } from 'node:child_process';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { codeBlocks } from '../../../test-support/code-blocks.ts';
import { errorOf, inFolder } from '../../../test-support/folder.ts';
import { LITTER, litterHasEnded, withoutPython } from '../../../test-support/python.ts';
import { CAVE } from '../../../test-support/samples.ts';
import { run } from '../dist/index.js';
import { listStrategies } from '../dist/internal.js';
import { findPython } from '../src/isolation/protocol/languages.ts';

const withStrategy = (source: string, files = {}) =>
  inFolder({ 'idea.py': source, 'cave.edges': CAVE, ...files });

async function running(options = {}) {
  let printed = '';
  const onOutput = (text: string) => {
    printed += text;
  };
  const played = await run({
    tree: 'cave.edges',
    agents: 2,
    budget: 3,
    strategy: 'idea.py',
    onOutput,
    ...options,
  });
  return { ...played, printed };
}

function setEnvironment(values: Record<string, string | undefined>) {
  for (const [name, value] of Object.entries(values)) vi.stubEnv(name, value);
  onTestFinished(() => void vi.unstubAllEnvs());
}

describe.skipIf(withoutPython)('a Python strategy', () => {
  test('may print, in any way, and takes its id from its file', async () => {
    withStrategy(`import os
print("loaded")
def explore(team):
    print('{"type":"done"}')
    os.system("echo shell > /dev/stderr")
    team.move(0, 1)`);
    expect(await running()).toMatchObject({
      strategy: 'idea',
      visited: 2,
      printed: 'loaded\n{"type":"done"}\nshell\n',
    });
  });

  test('shows its own traceback, and no frame of the client', async () => {
    withStrategy('def explore(team):\n    team.map.depth(7)');
    const { message, trace } = await errorOf(running());
    expect(message).toMatch(
      /^idea failed \(threw\)\. It threw IndexError: Vertex 7 .* \(idea\.py, line 2\)$/,
    );
    expect(trace).toMatch(/^Traceback.*team\.map\.depth\(7\)/s);
    expect(trace.match(/File ".*/g)).toEqual([expect.stringMatching(/idea\.py", line 2, in explore$/)]);
  });

  test.each([
    ['a syntax error', 'import broken', {}, /\(threw\)\. It threw SyntaxError: .*broken\.py, line 1/],
    ['no explore', '', {}, /\(no-strategy\)\. It defines no function explore/],
    [
      'an illegal move',
      'def explore(team): team.move(0, 9)',
      {},
      /\(illegal-move\)\. Agent 0 cannot take port 9 .*\(idea\.py, line 5\)/,
    ],
    ['a hang', 'def explore(team):\n    while True: pass', { timeout: 0.3 }, /\(timeout\)/],
    ['an exit', 'def explore(team): exit(3)', {}, /\(exited\).* status 3/],
    ['async', 'async def explore(team): pass', {}, /\(async\)/],
    [
      'a memory hog',
      'def explore(team):\n    kept = b"x" * 300_000_000\n    os.wait()',
      { memory: 200 },
      /\(out-of-memory\)/,
    ],
  ])('with %s fails by name, and leaves no process', async (_, source, limits, message) => {
    withStrategy(LITTER + source, { 'broken.py': 'def (' });
    expect(await errorOf(running(limits))).toMatchObject({
      name: 'StrategyFailure',
      message: expect.stringMatching(message),
    });
    await litterHasEnded();
  });

  test('has its files flushed and its exit handlers run, even after a failure', async () => {
    const { read } = withStrategy(`${LITTER}import atexit
LOG = open("log", "w")
atexit.register(LOG.write, "ended")
def explore(team):
    LOG.write("played, ")
    raise ValueError`);
    await expect(running()).rejects.toThrow('ValueError');
    expect(read('log')).toBe('played, ended');
    await litterHasEnded();
  });

  test('that hangs as it exits keeps its score, and is killed with a note', async () => {
    withStrategy(`${LITTER}import atexit\natexit.register(os.wait)\ndef explore(team): team.move(0, 1)`);
    expect(await running()).toMatchObject({
      visited: 2,
      printed: expect.stringContaining('may be incomplete'),
    });
    await litterHasEnded();
  });

  test.runIf(process.platform === 'linux')('is charged once for memory that its workers share', async () => {
    withStrategy(`import multiprocessing, time
TABLE = b"x" * (60 << 20)
def explore(team):
    with multiprocessing.get_context("fork").Pool(5) as pool: pool.map(time.sleep, [0.6] * 5)
    team.move(0, 1)`);
    expect((await running({ memory: 300 })).visited).toBe(2);
  });

  test('outlives the SIGTERM that a scheduler sends to every process', async () => {
    withStrategy(`import os, signal
def explore(team):
    os.kill(os.getppid(), signal.SIGTERM)
    os.kill(os.getpid(), signal.SIGTERM)
    team.move(0, 1)`);
    expect((await running()).visited).toBe(2);
  });

  test('runs in the active virtual environment', async () => {
    const { path } = withStrategy('import sys\ndef explore(team): print(sys.prefix)');
    execFileSync(findPython(), ['-m', 'venv', '--without-pip', path('its-own')]);
    setEnvironment({ VIRTUAL_ENV: path('its-own') });
    expect((await running()).printed).toMatch(/its-own\n$/);
  });

  test('works as the manual prints it', async () => {
    const [source] = codeBlocks(new URL('../../../docs/strategies.md', import.meta.url), /python/);
    withStrategy(source);
    expect((await running()).visited).toBe(6);
  });
});

test.skipIf(process.platform === 'win32')(
  'without Python, a strategy that was asked for fails by name, and an installed one is skipped',
  async () => {
    const manifest = { name: 'idea', keywords: ['treemax-strategy'], exports: './idea.py' };
    const { path } = withStrategy('', { 'package.json': JSON.stringify(manifest) });
    setEnvironment({ PATH: path('.'), VIRTUAL_ENV: undefined, CI: undefined });
    await expect(running()).rejects.toThrow('(no-strategy). It needs Python 3.10 or later');
    const onNote = vi.fn();
    const { strategies, rejected } = await listStrategies({ onNote });
    expect([strategies.filter(({ id }) => id === 'idea'), rejected]).toEqual([[], []]);
    expect(onNote).toHaveBeenCalledWith(expect.stringContaining('Skipped idea.'));
  },
);
