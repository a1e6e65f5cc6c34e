import { once } from 'node:events';
import { describe, expect, onTestFinished, test } from 'vitest';
import { startRedis, withoutRedis } from '../../../test-support/redis.ts';
import { dispatch, serve } from '../src/index.ts';

const NUMBERS = [1, 2, 3, 4, 5, 6];
const never = () => new Promise(() => {});
const until = (condition) => expect.poll(condition, { timeout: 60_000, interval: 10 }).toBe(true);

/** Each job adds its number to the first byte of one shared attachment. */
function sender(url: string, more = {}) {
  const results = [];
  const done = dispatch(url, {
    jobs: new Map(NUMBERS.map((n) => [`job-${n}`, n])),
    encode: (n) => ({ n }),
    attach: () => ({ id: 'shared', bytes: new Uint8Array(1e6).fill(100) }),
    onResult: (_, result) => results.push(result),
    onNoWorkers() {},
    ...more,
  });
  return { results, done };
}

function server(url: string, before = async (_n: number, _signal: AbortSignal) => {}) {
  const stop = new AbortController();
  onTestFinished(() => stop.abort());
  const state = { ready: false, taken: 0, stop };
  const done = serve(url, {
    concurrency: 1,
    signal: stop.signal,
    onReady: () => Object.assign(state, { ready: true }),
    async handle({ n }, bytes) {
      state.taken++;
      await before(n, stop.signal);
      return n + bytes[0];
    },
  }).catch((error) => error);
  return Object.assign(state, { done });
}

const SUMS = NUMBERS.map((n) => n + 100);

describe.skipIf(withoutRedis)('a real Redis', () => {
  test('holds an attachment once for all its jobs, and nothing of them afterwards', async () => {
    const { url, ask } = await startRedis();
    const { results, done } = sender(url);
    await until(() => ask('llen', 'bull:treemax-1:wait') === '6');
    expect(Number(/total_net_input_bytes:(\d+)/.exec(ask('info', 'stats'))[1])).toBeLessThan(2e6);
    server(url);
    await done;
    expect(results.sort()).toEqual(SUMS);
    expect(ask('keys', '*')).not.toMatch(/job-|attachment/);
  });

  test.each(['restarts empty', 'drops the attachment', 'drops the waiting list'])(
    'that %s loses no job',
    async (fault) => {
      const redis = await startRedis();
      const { results, done } = sender(redis.url);
      await until(() => redis.ask('llen', 'bull:treemax-1:wait') === '6');
      if (fault === 'restarts empty') {
        const worker = server(redis.url, async (n) => {
          if (n !== 2 || redis.server.killed) return;
          redis.server.kill('SIGKILL');
          await once(redis.server, 'exit');
          await startRedis([], redis.port);
        });
        await until(() => worker.taken > 0);
      } else {
        redis.ask('del', `bull:treemax-1:${fault.endsWith('list') ? 'wait' : 'attachment:shared'}`);
        server(redis.url);
      }
      await done;
      expect(results.sort()).toEqual(SUMS);
    },
  );

  test('that freezes ends both sides with a sentence, also a worker that is told to stop', async () => {
    const redis = await startRedis();
    const { done } = sender(redis.url);
    const workers = [server(redis.url, never), server(redis.url, never)];
    await until(() => workers.every(({ taken }) => taken === 1));
    redis.server.kill('SIGSTOP');
    workers[0].stop.abort();
    for (const error of await Promise.all([
      done.catch((thrown) => thrown),
      ...workers.map((worker) => worker.done),
    ]))
      expect(error).toMatchObject({
        name: 'InputError',
        message: expect.stringMatching(/^Lost Redis .*no answer/),
      });
  });

  test.each([
    [['--maxmemory', '1'], (url) => url, /refuses: OOM/],
    [['--user', 'default', 'on', 'nopass', '~*', '+@all', '-info'], (url) => url, /refuses: NOPERM.*info/],
    [['--requirepass', 'secret'], (url) => url.replace('//', '//:wrong@'), /refuses: WRONGPASS/],
    [[], (url) => `${url}/99`, /refuses: ERR DB index is out of range/],
    [[], (url) => url.replace('//', '//:100%@'), /as %25/],
  ])('with %j is refused in a sentence (%#)', async (settings, address, message) => {
    const url = address((await startRedis(settings)).url);
    const errors = await Promise.all([sender(url).done.catch((thrown) => thrown), server(url).done]);
    for (const error of errors)
      expect(error).toMatchObject({ name: 'InputError', message: expect.stringMatching(message) });
  });

  test.each(['-client|list', '-@admin'])('that forbids CLIENT LIST by %s does the jobs', async (rule) => {
    const { url } = await startRedis(['--user', 'default', 'on', 'nopass', '~*', '&*', '+@all', rule]);
    const { results, done } = sender(url);
    server(url);
    await done;
    expect(results.sort()).toEqual(SUMS);
  });

  test('gets back the job of a worker that is told to stop', async () => {
    const { url, ask } = await startRedis();
    const { results, done } = sender(url);
    const first = server(url, async (_, signal) => {
      await once(signal, 'abort');
      signal.throwIfAborted();
    });
    await until(() => first.taken === 1 && ask('llen', 'bull:treemax-1:wait') === '5');
    first.stop.abort();
    expect(await first.done).toBeUndefined();
    expect(ask('llen', 'bull:treemax-1:wait')).toBe('6');
    server(url);
    await done;
    expect(results.sort()).toEqual(SUMS);
  });

  test('drops uncollected results by itself, and they do not hold up another sweep', async () => {
    const { url, ask } = await startRedis();
    const stop = new AbortController();
    const abandoned = sender(url, { signal: stop.signal }).done;
    await until(() => ask('llen', 'bull:treemax-1:wait') === '6');
    stop.abort('enough');
    await expect(abandoned).rejects.toBe('enough');
    server(url);
    await until(() => Number(ask('ttl', 'bull:treemax-1:job-6')) > 80_000);
    const { results, done } = sender(url, { jobs: new Map([['other', 7]]) });
    await done;
    expect(results).toEqual([107]);
  });

  test('gives back waiting jobs that have become needless', async () => {
    const { results, done } = sender((await startRedis()).url, { settle: (n) => -n });
    await done;
    expect(results.sort()).toEqual(NUMBERS.map((n) => -n));
  });
});
