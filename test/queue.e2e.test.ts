import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { workspace } from '../test-support/command.ts';
import { until, withoutTimings } from '../test-support/folder.ts';
import { freePort } from '../test-support/free-port.ts';
import { startRedis, withoutRedis } from '../test-support/redis.ts';
import { GATED, SEARCH, SMALL_BENCH, SUITE, strategyModule } from '../test-support/samples.ts';

const HALFWAY = new URL('../packages/adversaries/test/examples/halfway.js', import.meta.url);

const finishedRuns = (list) => list('results/routes').filter((file) => file.endsWith('.json')).length;

describe.skipIf(withoutRedis)('through Redis', () => {
  test('the results are those of a local bench, duels and failures included', async () => {
    const queue = `--queue ${(await startRedis()).url}`;
    const idea = strategyModule('idea', `if (team.agents === 3) team.move(0, 0); ${SEARCH}`);
    const { run, start, results } = workspace({
      'suite.json': JSON.stringify({ ...JSON.parse(SUITE), mirrors: true }),
      'idea.mjs': idea,
      'halfway.mjs': readFileSync(HALFWAY, 'utf8'),
    });
    const bench = `${SMALL_BENCH} -s random-dfs --seeds 1 --adversary lure --adversary ./halfway.mjs --allow-failures`;
    const worker = start(`worker ${queue} -s ./idea.mjs --adversary ./halfway.mjs`);
    expect((await run(`${bench} ${queue} --out queued`)).status).toBe(0);
    await run(bench);
    expect(withoutTimings(results('queued'))).toBe(withoutTimings(results()));
    worker.child.kill('SIGTERM');
    expect((await worker.ended).status).toBe(0);
  });

  test.each([
    ['SIGKILL', 'worker'],
    ['SIGKILL', 'bench'],
    ['SIGTERM', 'worker'],
  ])(
    'after %s to the %s, nothing is lost, counted twice or blamed on the strategy',
    async (signal, victim) => {
      const queue = `--queue ${(await startRedis()).url}`;
      const { run, start, read, write, list, results } = workspace({
        'suite.json': SUITE,
        'idea.mjs': GATED,
      });
      const lines = {
        worker: `worker ${queue} -s ./idea.mjs --workers 1`,
        bench: `${SMALL_BENCH} ${queue} --timeout 600`,
      };
      const running = { worker: start(lines.worker), bench: start(lines.bench) };
      await until(() => finishedRuns(list) === 2);
      await until(() => list('.').includes('pid'));
      // As a scheduler does, which signals every process of a job.
      if (signal === 'SIGTERM') process.kill(Number(read('pid')), signal);
      running[victim].child.kill(signal);
      await running[victim].ended;
      write('gate', '');
      running[victim] = start(lines[victim]);
      expect((await running.bench.ended).status).toBe(0);
      await run(`${SMALL_BENCH} --out local`);
      expect(withoutTimings(results())).toBe(withoutTimings(results('local')));
    },
  );

  test('a worker refuses jobs for other code than its own', async () => {
    const queue = `--queue ${(await startRedis()).url}`;
    const { run, start, list } = workspace({
      'suite.json': SUITE,
      'idea.mjs': strategyModule('idea', SEARCH),
      'old/idea.mjs': strategyModule('idea', ''),
    });
    start(`worker ${queue} -s old/idea.mjs`);
    expect(await run(`${SMALL_BENCH} ${queue}`)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("Its code for idea differs from the bench's"),
    });
    expect(finishedRuns(list)).toBe(0);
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
  const { run, read, write } = workspace({ 'suite.json': SUITE, 'idea.mjs': strategyModule('idea', SEARCH) });
  await run(SMALL_BENCH);
  const before = read('results/results.json');
  write('idea.mjs', strategyModule('idea', ''));
  const port = await freePort();
  for (const command of [SMALL_BENCH, 'worker']) {
    expect(await run(`${command} --queue redis://:secret@127.0.0.1:${port}`)).toMatchObject({
      status: 2,
      stderr: `Cannot reach Redis at 127.0.0.1:${port} (ECONNREFUSED).\n`,
    });
  }
  expect(read('results/results.json')).toBe(before);
});
