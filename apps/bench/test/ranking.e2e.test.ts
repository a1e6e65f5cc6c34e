// What `bench` prints, and the status with which it ends.
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { gunzipSync, gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { until, withoutTimings } from '../../../test-support/folder.ts';
import { workspace } from '../../../test-support/in-process.ts';
import { isRunning } from '../../../test-support/processes.ts';
import {
  CAVE,
  GATED,
  ideaFiles,
  NAP,
  SEARCH,
  SMALL_BENCH,
  SUITE,
  strategyModule,
  suiteWith,
} from '../../../test-support/samples.ts';

const withIdea = (body = SEARCH, files = {}) => workspace({ ...ideaFiles(body), ...files });
const rowsOf = ({ ranking }) => Object.fromEntries(ranking.map((row) => [row.id, row]));
const refusal = (status: number, message: RegExp) => ({ status, stderr: expect.stringMatching(message) });

test('declaring oneself randomized does not lower the worst ratio, and the printed commands give the numbers again', async () => {
  const { json, run } = workspace({
    'suite.json': suiteWith({ mirrors: true }),
    'idea.mjs': `import { nearestFirst } from '@treemax/core';
      const honest = { id: 'honest', name: 'Honest', explore: nearestFirst };
      export default [honest, { ...honest, id: 'sly', randomized: true }];`,
  });
  const benched = await json(`${SMALL_BENCH} --adversary lure --seeds 2`);
  const { honest, sly } = rowsOf(benched);
  expect(honest.worstRatio).toBeGreaterThan(2.6);
  expect(sly.worstRatio).toBe(honest.worstRatio);
  expect(sly.rival).toMatchObject({ id: 'honest', difference: 0, tied: true });

  const words = (command: string) => command.replaceAll("'", '').replace('treemax ', '');
  const [freeze, play] = sly.replay.worstRatio.split(' && ').map(words);
  expect((await run(freeze)).status).toBe(0);
  expect((await json(play)).visited).toBe(benched.duels.at(-1).visited);
  const replayed = words(honest.replay.instance);
  const [, instance] = replayed.split(' ');
  const counts = benched.runs.filter((entry) => entry.instance === instance).map(({ visited }) => visited);
  expect((await json(replayed)).visited).toBe(Math.min(...counts));
});

test('a rung that is not finished shows in the terminal and in every table', async () => {
  const { run, read } = withIdea(`while (team.budget === 4000) ${NAP} ${SEARCH}`);
  const { status, stdout } = await run(`${SMALL_BENCH} --adversary star --timeout 2`);
  expect(status).toBe(0);
  for (const text of [stdout, read('results/ranking.csv'), read('results/ranking.tex')])
    expect(text).toMatch(/1 unfinished rung. not hunted/);
  expect(stdout).toMatch(/idea \*.* at least \d+\.\d\d, no guarantee /);
});

test('a faulty adversary is blamed, and the strategy is not', async () => {
  const { run, results } = withIdea(SEARCH, {
    'broken.mjs': `export default { id: 'broken', name: 'Broken', start(agents) {
      if (agents !== 7) throw new InputError('Only seven.');
      return { rootChildCount: 2, reveal() { throw new Error('oops'); }, finish() {} };
    } }; import { InputError } from '@treemax/core';`,
  });
  const { stdout, ...ended } = await run(`${SMALL_BENCH} --adversary ./broken.mjs --json`);
  expect(ended).toMatchObject(refusal(1, /^The adversary broken failed .*oops/));
  expect(rowsOf(JSON.parse(stdout)).idea).toMatchObject({ failedRuns: 0, ladder: [] });
  expect(results().duels).toMatchObject([{ agents: 7, blamed: 'adversary' }]);
});

test('a guarantee that a run contradicts is flagged, and no longer counts as proven', async () => {
  const { run } = workspace({
    'cave.edges': CAVE,
    'boast.mjs': strategyModule('boast', 'team.move(0, 1);', 'guarantee: 2,'),
  });
  const { status, stdout, stderr } = await run(
    'bench --tree cave.edges -k 2 -B 3 -s ./boast.mjs --only --json',
  );
  expect(status).toBe(1);
  expect(stderr).toContain('boast declares a guarantee of 2, which is refuted: its ratio is 3.50');
  expect(JSON.parse(stdout).ranking[1]).toMatchObject({
    id: 'boast',
    kind: 'heuristic',
    guarantee: null,
    refuted: true,
  });
});

test('a failed run and a broken module end the bench with status 1, unless failures are allowed', async () => {
  const { run } = withIdea('team.move(0, 0);', { 'empty.mjs': '' });
  const { stdout, ...ended } = await run(`${SMALL_BENCH} -s ./empty.mjs --json`);
  expect(ended).toMatchObject(refusal(1, /empty\.mjs failed \(no-strategy\).*idea failed 4 runs/s));
  expect(rowsOf(JSON.parse(stdout)).idea).toMatchObject({ failedRuns: 4, worstRatio: null });
  expect((await run(`${SMALL_BENCH} --allow-failures`)).status).toBe(0);
});

test('shards are merged, and verify says what it has not checked', async () => {
  const { run, json, edit } = withIdea();
  for (const index of [1, 2]) await json(`${SMALL_BENCH} --shard ${index}/2 --out shard-${index}`);
  expect(rowsOf(await json('merge shard-2 shard-1 --out results')).idea.rank).toBe(1);
  expect((await run('verify results')).stdout).toMatch(
    /^Verified: 4 brackets, 8 runs and 0 duels.\nNot checked:\n- /,
  );
  edit('results/results.json', (results) => results.runs.pop());
  expect(await run('verify results')).toMatchObject(refusal(1, /lack the run/));
});

test('a run above the stored lower bound is reported, and certify says what it has stored', async () => {
  const { run, list } = withIdea();
  expect((await run('certify suite.json --store store --effort 0 --prune')).stdout).toContain(
    'Stored 4 new or tighter brackets, and deleted 0.',
  );
  const file = `store/brackets/${list('store/brackets')[0]}`;
  writeFileSync(
    file,
    gzipSync(JSON.stringify({ ...JSON.parse(String(gunzipSync(readFileSync(file)))), routes: [], lower: 1 })),
  );
  expect(await run(`${SMALL_BENCH} --store store`)).toMatchObject(
    refusal(0, /above the optimum's lower bound of 1/),
  );
});

test('a bench resumes after kill -9, with nothing lost or counted twice', async () => {
  const { run, start, read, write, path, list, results } = workspace({
    'suite.json': SUITE,
    'idea.mjs': GATED,
  });
  const { child, ended } = start(`${SMALL_BENCH} --timeout 600`);
  await until(() => list('results/routes').filter((file) => file.endsWith('.json')).length === 2);
  await until(() => list('.').includes('pid'));
  child.kill('SIGKILL');
  await ended;
  await until(() => !isRunning(Number(read('pid'))));
  write('gate', '');
  expect((await run(SMALL_BENCH)).stdout).toContain('Played 2 new runs');
  const resumed = results();
  rmSync(path('results'), { recursive: true });
  await run(SMALL_BENCH);
  expect(withoutTimings(resumed)).toBe(withoutTimings(results()));
});

test('a guarantee without an accepted proof is only a claim, wherever it is shown', async () => {
  const { run, read, json } = workspace({
    'suite.json': SUITE,
    'idea.mjs': strategyModule('idea', SEARCH, 'guarantee: 2.5,'),
  });
  const line = `${SMALL_BENCH} -s divide-explore`;
  const { stdout } = await run(line);
  for (const text of [stdout, read('results/ranking.tex')]) {
    expect(text).toMatch(/idea.* claimed .* at least 2\.22, claims 2\.5/);
    expect(text).toMatch(/proven .* 2\.22 to 3/);
  }
  expect(rowsOf(await json(line))).toMatchObject({
    idea: { guarantee: 2.5, proofAccepted: false },
    'divide-explore': { guarantee: 3, proofAccepted: true },
  });
});

test('--set enters each value as a row, whose printed command gives its count again', async () => {
  const body = 'for (let a = 0; a < team.agents * team.parameters.part; a++) depthFirst(team, a);';
  const { json, run } = workspace({
    'cave.edges': CAVE,
    'idea.mjs': strategyModule('idea', body, 'parameters: { part: 1 },'),
  });
  const line = 'bench --tree cave.edges -k 2,3 -B 3 --only -s ./idea.mjs --set part=0.3,1 --workers 1';
  const rows = rowsOf(await json(line));
  expect(rows).toMatchObject({
    idea: { parameters: { part: 1 } },
    'idea[part=0.3]': { parameters: { part: 0.3 } },
  });
  const replay = rows['idea[part=0.3]'].replay.instance.replace('treemax ', '');
  expect(await json(replay)).toMatchObject({ strategy: 'idea', parameters: { part: 0.3 }, visited: 4 });
  expect((await run(line)).stdout).toMatch(
    /part=0\.3 .*Played 0 new runs on 2 instances, and reused 4 stored runs/s,
  );
});
