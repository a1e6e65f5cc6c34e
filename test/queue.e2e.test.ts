import { rmSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { until, withoutTimings } from '../test-support/folder.ts';
import { freePort } from '../test-support/free-port.ts';
import { workspace } from '../test-support/in-process.ts';
import { startRedis, withoutRedis } from '../test-support/redis.ts';
import { GATED, SEARCH, SMALL_BENCH, SUITE, strategyModule, suiteWith } from '../test-support/samples.ts';

const HALFWAY = new URL('../packages/adversaries/test/examples/halfway.js', import.meta.url);

const finishedRuns = (list, out = 'results') =>
  list(`${out}/routes`).filter((file) => file.endsWith('.json')).length;

describe.skipIf(withoutRedis)('through Redis', () => {
  test('the results are those of a local bench, duels and failures included, and other code is refused', async () => {
    const queue = `--queue ${(await startRedis()).url}`;
    const idea = strategyModule('idea', `if (team.agents === 3) team.move(0, 0); ${SEARCH}`);
    const { run, start, write, list, results } = workspace({
      'suite.json': suiteWith({ mirrors: true }),
      'idea.mjs': idea,
      // It plays only the smallest rung, as each duel of a contributed adversary starts processes.
      'halfway.mjs': `import { InputError } from '@treemax/core'; import halfway from '${HALFWAY}';
        export default { ...halfway, start(agents, budget) {
          if (agents !== 7) throw new InputError('Only seven.');
          return halfway.start(agents, budget);
        } };`,
    });
    const bench = `${SMALL_BENCH} -s random-dfs --seeds 1 --adversary lure --adversary ./halfway.mjs --allow-failures`;
    const worker = start(`worker ${queue} -s ./idea.mjs --adversary ./halfway.mjs --workers 1`);
    expect((await run(`${bench} ${queue} --out queued`)).status).toBe(0);
    await run(bench);
    expect(withoutTimings(results('queued'))).toBe(withoutTimings(results()));
    expect(results().duels).toContainEqual(
      expect.objectContaining({ adversary: 'halfway', status: 'completed' }),
    );

    write('idea.mjs', strategyModule('idea', ''));
    expect(await run(`${SMALL_BENCH} ${queue} --out edited`)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("Its code for idea differs from the bench's"),
    });
    expect(finishedRuns(list, 'edited')).toBe(0);
    worker.child.kill('SIGTERM');
    expect((await worker.ended).status).toBe(0);
  });

  test('after a bench and two workers are killed, nothing is lost, counted twice or blamed on the strategy', async () => {
    const queue = `--queue ${(await startRedis()).url}`;
    const { run, start, read, write, path, list, results } = workspace({
      'suite.json': suiteWith({ grids: [{ agents: [3, 4, 5], budget: 14 }] }),
      'idea.mjs': GATED,
    });
    const startBench = () => start(`${SMALL_BENCH} ${queue} --timeout 600`);
    const startWorker = () => start(`worker ${queue} -s ./idea.mjs --workers 1`);
    const strategyHangs = () => until(() => list('.').includes('pid'));
    const kill = ({ child, ended }, signal: string) => {
      child.kill(signal);
      return ended;
    };

    const [bench, first] = [startBench(), startWorker()];
    await until(() => finishedRuns(list) === 2);
    await strategyHangs();
    // As a scheduler does, which signals every process of a job.
    process.kill(Number(read('pid')), 'SIGTERM');
    expect((await kill(first, 'SIGTERM')).status).toBe(0);
    await kill(bench, 'SIGKILL');
    rmSync(path('pid'));

    // This worker finishes two more runs while no bench is there to collect them.
    const second = startWorker();
    await strategyHangs();
    await kill(second, 'SIGKILL');
    write('gate', '');

    startWorker();
    expect((await startBench().ended).status).toBe(0);
    await run(`${SMALL_BENCH} --out local`);
    expect(withoutTimings(results())).toBe(withoutTimings(results('local')));
  });

  test('losing Redis ends both sides with a clear error, and keeps the finished runs', async () => {
    const { url, server } = await startRedis();
    const queue = `--queue ${url}`;
    const { start, list } = workspace({ 'suite.json': SUITE, 'idea.mjs': GATED });
    const sides = [
      start(`worker ${queue} -s ./idea.mjs --workers 1`),
      start(`${SMALL_BENCH} ${queue} --timeout 600`),
    ];
    await until(() => finishedRuns(list) === 2);
    server.kill('SIGKILL');
    for (const { ended } of sides)
      expect(await ended).toMatchObject({
        status: 2,
        stderr: expect.stringMatching(/Lost Redis at [^\n]*\n$/),
      });
    expect(finishedRuns(list)).toBe(2);
  });
});

test('an unreachable Redis gets a clear error without the password, and earlier results stay whole', async () => {
  const { run, start, read, write } = workspace({
    'suite.json': SUITE,
    'idea.mjs': strategyModule('idea', SEARCH),
  });
  await run(SMALL_BENCH);
  const before = read('results/results.json');
  write('idea.mjs', strategyModule('idea', ''));
  const port = await freePort();
  for (const command of [SMALL_BENCH, 'worker']) {
    expect(await start(`${command} --queue redis://:secret@127.0.0.1:${port}`).ended).toMatchObject({
      status: 2,
      stderr: `Cannot reach Redis at 127.0.0.1:${port} (ECONNREFUSED).\n`,
    });
  }
  expect(read('results/results.json')).toBe(before);
});
