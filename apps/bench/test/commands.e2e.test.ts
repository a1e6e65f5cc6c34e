import { describe, expect, test } from 'vitest';
import { workspace } from '../../../test-support/in-process.ts';
import { CAVE, NAP, SEARCH, strategyModule } from '../../../test-support/samples.ts';

describe('run', () => {
  test("prints each agent's route as ports and in the user's names", async () => {
    const { json, run } = workspace({ 'cave.edges': CAVE });
    expect(await json('run cave.edges -s divide-explore -k 3 -B 3 --routes')).toMatchObject({
      visited: 8,
      moves: 9,
      routes: [
        [1, 1, 1],
        [3, 0, 2],
        [2, 1, 1],
      ],
    });
    const { stdout } = await run('run - -s left-dfs -k 2 -B 3 --routes', CAVE);
    expect(stdout).toContain('Agent 1: entrance > d > e > f');
  });

  test('draws the run, with names as text', async () => {
    const { json, read } = workspace({ 'tree.nwk': "('<script>',b)'<b>';" });
    await json('run tree.nwk -s left-dfs -k 2 -B 1 --svg run.svg');
    expect(read('run.svg')).toContain('<svg');
    expect(read('run.svg')).not.toMatch(/<script>|<b>/);
  });
});

test.each([
  ['run cave.edges -s left-dfs -k -1 -B 3', /^The number of agents \(k\) must be a whole number/],
  ['run cave.edges -s left-dfs -k 1.5 -B 3', /not "1\.5"/],
  ['run cave.edges -s left-dfs -k 1 -B -3', /^The budget \(B\) must be a whole number/],
  ['run cave.edges -s left-dfs -k 1 -B 0.5', /not "0\.5"/],
  ['run cave.edges -s left-dfs -k 1e12 -B 3', /50,000,000/],
  ['run cave.edges -s left-dfs -B 3', /with -k/],
  ['run cave.edges -s divide-explor -k 1 -B 3', /did you mean "divide-explore"\?/],
  ['run cave.edges -s @treemax/dfs-baselines -k 1 -B 3', /several strategies/],
  ['run cave.edges -s ./missing.mjs -k 1 -B 3', /Cannot read \.\/missing\.mjs/],
  ['run missing.edges -s left-dfs -k 1 -B 3', /no file or instance "missing\.edges"/],
  ['info broken.nwk', /^broken\.nwk: .*ine 1/],
  ['convert cave.edges cave.png', /\.nwk/],
  ['duel lower-bound -s left-dfs -k 4 -B 10', /k = \d+/],
  ['duel star -s left-dfs -k 1000000 -B 1000000', /moves/],
  ['duel star -s offline-opt -k 2 -B 4', /whole tree in advance/],
  ['bench quick -k 3', /goes with --tree/],
  ['bench --shard 3/2', /I from 1 to N/],
  ['bench --tree cave.edges -k 2 -B 16,000', /or a list of them, not "16,000"/],
  ['run cave.edges -s wary-greedy -k 1 -B 3 --set leash', /NAME=VALUE/],
  ['new My_Idea', /lower-case/],
  ['rnu', /Did you mean run\?/],
])('%s is bad input, and gets one line', async (line, message) => {
  const { status, stdout, stderr } = await workspace({ 'cave.edges': CAVE, 'broken.nwk': '((a,b),c' }).run(
    line,
  );
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  expect(stderr).toMatch(message);
  expect(stderr).toMatch(/^[^\n]+\n$/);
});

test('convert keeps the tree and its names', async () => {
  const { json, run, read } = workspace({ 'cave.edges': CAVE });
  await run('convert cave.edges cave.nwk');
  await run('convert cave.nwk again.edges');
  expect(await json('info cave.nwk')).toMatchObject({ vertices: 8, leaves: 3, height: 3, root: 'entrance' });
  expect(read('again.edges').split('\n').sort()).toEqual(CAVE.split('\n').sort());
});

describe('opt and verify', () => {
  test('a certificate verifies, and a tampered one does not', async () => {
    const { json, run, edit } = workspace({ 'cave.edges': CAVE });
    expect(await json('opt cave.edges -k 2 -B 3 --certificate proof.json')).toMatchObject({
      lower: 7,
      upper: 7,
      optimal: true,
    });
    expect(await json('verify proof.json')).toMatchObject({ lower: 7, upper: 7 });
    edit('proof.json', (certificate) => certificate.routes[0].pop());
    expect(await run('verify proof.json')).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^proof\.json: .*6/),
    });
  });
});

describe('duel and hunt', () => {
  test('the saved tree gives the same run as the live game', async () => {
    const { json } = workspace();
    const live = await json('duel star -s divide-explore -k 4 -B 10 --save-tree star.nwk --routes');
    expect(live).toMatchObject({ visited: 21, lower: 41, ratio: 41 / 21 });
    expect(live.offlineRoutes.map((route) => route.length)).toEqual([10, 10, 10, 10]);
    expect((await json('run star.nwk -s divide-explore -k 4 -B 10 --routes')).routes).toEqual(live.routes);
  });

  test("a hunt's ratio holds on the tree that it saves, and repeats", async () => {
    const { json } = workspace();
    const line = 'hunt -s left-dfs -k 3 -B 6 --effort 0.01 --save-tree worst.json';
    const found = await json(line);
    expect(found.ratio).toBeGreaterThan(1.5);
    expect((await json('run worst.json -s left-dfs -k 3 -B 6')).visited).toBe(found.visited);
    expect((await json('opt worst.json -k 3 -B 6')).upper).toBeGreaterThanOrEqual(found.lower);
    expect(await json(line)).toEqual(found);
  });

  test('a hunt saves the tree on which the strategy fails', async () => {
    const { run } = workspace({
      'bad.mjs': strategyModule('bad', `${SEARCH} if (team.map.size > 3) throw new Error('boom');`),
    });
    expect(await run('hunt -s ./bad.mjs -k 3 -B 6 --save-tree crash.json')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('boom'),
    });
    expect((await run('run crash.json -s ./bad.mjs -k 3 -B 6')).stderr).toContain('boom');
  });
});

test("a strategy's failure ends with status 1 and its own frames, and what it prints goes to standard error", async () => {
  const { run } = workspace({
    'idea.mjs': strategyModule('idea', "console.log('hello'); throw new Error('boom');"),
  });
  expect(await run('run - -k 1 -B 2 -s ./idea.mjs --json', CAVE)).toEqual({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(
      /^hello\nidea failed \(threw\)\. It threw Error: boom\n +at .*idea\.mjs:3:\d+\)\n$/,
    ),
  });
});

test('list finds an installed package, rounds a guarantee up, and shows it whole in JSON', async () => {
  const manifest = { name: 'idea', type: 'module', main: 'index.js', keywords: ['treemax-strategy'] };
  const { run, json } = workspace({
    'package.json': JSON.stringify({ dependencies: { idea: '1' } }),
    'node_modules/idea/package.json': JSON.stringify(manifest),
    'node_modules/idea/index.js': strategyModule('idea', SEARCH, 'guarantee: 600 / 203,'),
  });
  expect((await run('list')).stdout).toMatch(/^idea +claimed +claims 2\.96 /m);
  const listed = await json('list');
  expect(listed).toContainEqual(expect.objectContaining({ id: 'idea', guarantee: 600 / 203 }));
  expect(listed).toContainEqual(
    expect.objectContaining({ id: 'left-dfs', kind: 'heuristic', guarantee: null }),
  );
});

test('check names the instance on which a strategy hangs, with a command that replays it', async () => {
  const { run } = workspace({
    'stuck.mjs': strategyModule('stuck', `${SEARCH} while (team.map.size > 3) ${NAP}`),
  });
  const { status, stdout } = await run('check ./stuck.mjs --timeout 3');
  expect(status).toBe(1);
  const [, tree, line] = /echo '(.*)' \| treemax (.*)/.exec(stdout) ?? [];
  expect((await run(`${line} --timeout 0.5`, tree)).stderr).toContain('(timeout)');
});
