import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, readFileSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { findPython } from '../../../packages/runner/src/isolation/protocol/languages.ts';
import { BIN, workspace } from '../../../test-support/command.ts';
import { withoutPython } from '../../../test-support/python.ts';

const inRepository = (path: string) => fileURLToPath(new URL(`../../../${path}`, import.meta.url));
const EXAMPLES = inRepository('packages/runner/python/examples');
const JOURNAL = inRepository('test/fixtures/journal-1/drive.jsonl');

const PARENTS = [-1, 0, 0, 0, 1, 1, 2, 4, 4, 6, 7, 9, 9, 3];
const EDGES = PARENTS.slice(1)
  .map((parent, i) => `${parent} ${i + 1}\n`)
  .join('');
const childrenOf = (v: number) => [...PARENTS.keys()].filter((child) => PARENTS[child] === v);
const answers = (...counts: number[]) => counts.map((children) => `{"children":${children}}\n`).join('');

/** Robots in the tree of `PARENTS`, which outlive the drives that steer them. */
function robots(cwd: string) {
  const positions: number[] = [];
  const routes: number[][] = [];
  /** Serves one drive, and never closes its pipe. It kills the drive in the place of answering move `fatal`. */
  const serve = async (line: string, fatal?: number) => {
    const child = spawn(process.execPath, [BIN, 'drive', ...line.split(' ')], { cwd });
    onTestFinished(() => void child.kill('SIGKILL'));
    const ended = once(child, 'exit');
    const heard = [];
    for await (const text of createInterface({ input: child.stdout })) {
      const { type, agent, port } = JSON.parse(text);
      heard.push(text);
      if (heard.length - 1 === fatal) child.kill('SIGKILL');
      else if (type === 'start') child.stdin.write(answers(childrenOf(0).length));
      else if (type === 'move') {
        const from = positions[agent] ?? 0;
        positions[agent] = port === 0 ? PARENTS[from] : childrenOf(from)[port - 1];
        routes[agent] = [...(routes[agent] ?? []), port];
        child.stdin.write(answers(childrenOf(positions[agent]).length));
      }
    }
    return { heard, status: (await ended)[0] };
  };
  return { routes, serve };
}

test.for([
  '-s divide-explore -k 3 -B 5',
  '-s random-dfs -k 2 -B 9 --seed 7 --return',
  `-s ${EXAMPLES}/left_dfs.py -k 2 -B 6`,
])('drive makes the moves of run with %s', async (flags, { skip }) => {
  skip(flags.includes('.py') && withoutPython);
  const { path, json } = workspace({ 'tree.edges': EDGES });
  const { routes, serve } = robots(path('.'));
  const [{ heard, status }, run] = await Promise.all([
    serve(flags),
    json(`run tree.edges --routes ${flags}`),
  ]);
  expect(status).toBe(0);
  expect(routes).toEqual(run.routes);
  expect(heard[0]).toBe(`{"type":"start","version":1,"agents":${run.agents},"budget":${run.budget}}`);
  expect(heard[1]).toBe(`{"type":"move","agent":0,"port":${run.routes[0][0]}}`);
  expect(heard.at(-1)).toBe(`{"type":"done","visited":${run.visited}}`);
});

test('a drive that is killed resumes from its journal, and asks for no answered move again', async () => {
  const { path, json, read, write } = workspace({ 'tree.edges': EDGES });
  const { routes, serve } = robots(path('.'));
  const flags = '-s left-dfs -k 2 -B 8';
  await serve(`${flags} --journal log`, 4);
  write('log', `${read('log')}{"agent":0,"po`);
  const { heard } = await serve(`${flags} --journal log`, 7);
  expect(JSON.parse(heard[0]).resumed).toEqual({ moves: 3, positions: [[1, 1, 1]] });
  expect((await serve(`${flags} --journal log`)).status).toBe(0);
  expect(routes).toEqual((await json(`run tree.edges --routes ${flags}`)).routes);
});

test('a journal of version 1 resumes', async () => {
  const { path, run, read } = workspace();
  copyFileSync(JOURNAL, path('log'));
  const { stdout, status } = await run('drive -s left-dfs -k 1 -B 4 --journal log', answers(2, 0));
  expect(status).toBe(0);
  expect(
    stdout
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line)),
  ).toEqual([
    { type: 'start', version: 1, agents: 1, budget: 4, resumed: { moves: 3, positions: [[2]] } },
    { type: 'move', agent: 0, port: 1 },
    { type: 'done', visited: 4 },
  ]);
  expect(read('log')).toBe(`${readFileSync(JOURNAL, 'utf8')}{"agent":0,"port":1,"children":0}\n`);
});

test.each([
  [answers(2), 'The world closed its pipe before it answered {"type":"move","agent":0,"port":1}.'],
  ['booting\n', 'In answer to the start, the world wrote a line that is no JSON object'],
  [answers(2, -1), 'The answer to move 1 (agent 0, port 1) must be {"children":c}'],
  [
    answers(2, 0, 3),
    'contradicts the map: it gives the root 3 children, but the answer to the start gave it 2.',
  ],
])('drive explains the answers %j', async (input, message) => {
  const { status, stdout, stderr } = await workspace().run('drive -s left-dfs -k 1 -B 4', input);
  expect({ status, stderr }).toEqual({ status: 2, stderr: expect.stringContaining(message) });
  expect(stdout).not.toContain('done');
});

test('drive explains a world that does not listen', async () => {
  const { child, ended } = workspace().start('drive -s left-dfs -k 1 -B 4', answers(2));
  child.stdout.destroy();
  expect(await ended).toMatchObject({ status: 2, stderr: expect.stringContaining('has closed its pipe') });
});

test('a strategy that cannot come home is refused before the world is started', async () => {
  const ended = await workspace().run('drive -s divide-explore -k 3 -B 4 --return');
  expect(ended).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining('does not play round trips'),
  });
});

test.skipIf(withoutPython)(
  'the example simulator serves a drive, and the rest of one that was cut off',
  () => {
    const { path, read, write } = workspace();
    const drive = [
      process.execPath,
      BIN,
      ...'drive -s nearest-frontier -k 3 -B 40 --return --journal log'.split(' '),
    ];
    const simulate = () =>
      spawnSync(findPython(), [`${EXAMPLES}/simulator.py`, ...drive], { cwd: path('.'), encoding: 'utf8' });
    const { stdout } = simulate();
    expect(stdout).toMatch(/^The robots have seen \d\d places/);
    const whole = read('log');
    write('log', whole.slice(0, whole.length / 2));
    expect(simulate()).toMatchObject({ status: 0, stdout });
    expect(read('log')).toBe(whole);
  },
);
