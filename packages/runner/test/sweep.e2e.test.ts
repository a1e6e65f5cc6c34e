import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { gunzipSync, gzipSync } from 'node:zlib';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import {
  badInput,
  errorOf,
  inFolder,
  until,
  unverified,
  withoutTimings,
} from '../../../test-support/folder.ts';
import {
  CAVE,
  GATED,
  ideaFiles,
  SEARCH,
  SMALL,
  SUITE,
  strategyModule,
  suiteWith,
} from '../../../test-support/samples.ts';
import { bench, verify } from '../dist/index.js';
import { certify, merge, site } from '../dist/internal.js';

test('one worker, two workers and merged shards give the same results', async () => {
  const { results } = inFolder({ 'suite.json': suiteWith({ mirrors: true }) });
  const options = { ...SMALL, strategies: ['left-dfs', 'random-dfs'], adversaries: ['star'], seeds: 2 };
  await bench({ ...options, out: 'one' });
  await bench({ ...options, workers: 2, out: 'two' });
  for (const index of [1, 2, 3]) await bench({ ...options, shard: `${index}/3`, out: `shard-${index}` });
  await merge({ shards: ['shard-3', 'shard-1', 'shard-2'], out: 'merged' });
  expect(results('one').duels).toHaveLength(5 * (1 + 2));
  expect(withoutTimings(results('two'))).toBe(withoutTimings(results('one')));
  expect(withoutTimings(results('merged'))).toBe(withoutTimings(results('one')));
  expect(await verify({ path: 'merged' })).toMatchObject({ results: results('merged') });
});

test('merge refuses missing, repeated and mismatched shards, and site refuses a lone shard', async () => {
  const { write, edit } = inFolder(ideaFiles());
  await bench({ ...SMALL, shard: '1/2', out: 'a' });
  await bench({ ...SMALL, shard: '2/2', out: 'b' });
  await bench({ ...SMALL, shard: '2/2', zooSeed: 7, out: 'other-zoo' });
  write('idea.mjs', strategyModule('idea', 'depthFirst(team, 0);'));
  await bench({ ...SMALL, shard: '2/2', out: 'other-code' });
  const merging = (...shards: string[]) => errorOf(merge({ shards, out: 'all' }));
  expect(await merging('a')).toMatchObject(badInput('Shard 2 of 2 is missing'));
  expect(await merging('a', 'a')).toMatchObject(badInput('both shard 1'));
  expect(await merging('a', 'other-zoo')).toMatchObject(badInput('different suites'));
  expect(await merging('a', 'other-code')).toMatchObject(badInput('versions of their code'));
  edit('b/results.json', ({ engine }) => Object.assign(engine.packages, { '@treemax/core': '99.0.0' }));
  expect(await merging('a', 'b')).toMatchObject(badInput('versions of treemax'));
  expect(await errorOf(site({ results: 'a', out: 'site' }, async () => {}))).toMatchObject(badInput('merge'));
});

describe('the cache', () => {
  test('redoes nothing, until a file that the strategy imports is edited', async () => {
    const { write, results } = inFolder({
      'suite.json': SUITE,
      'count.mjs': 'export default 1;',
      'idea.mjs': `import count from './count.mjs'; ${strategyModule('idea', 'for (let a = 0; a < count; a++) depthFirst(team, a);')}`,
    });
    const played = async () => (await bench({ ...SMALL, strategies: ['./idea.mjs', 'left-dfs'] })).played;
    const visited = () => results().runs.find(({ strategy }) => strategy === 'idea').visited;
    expect(await played()).toBe(8);
    const before = visited();
    expect(await played()).toBe(0);
    write('count.mjs', 'export default 2;');
    expect(await played()).toBe(4);
    expect(visited()).toBeGreaterThan(before);
  });

  test('recomputes entries that are cut short, altered or swapped', async () => {
    const { read, write, edit, results } = inFolder({
      'suite.json': SUITE,
      'idea.mjs': strategyModule('idea', SEARCH),
    });
    await bench(SMALL);
    const clean = results();
    const files = clean.runs
      .filter(({ strategy }) => strategy === 'idea')
      .map(({ key }) => `results/routes/${key}.json`);
    write(files[0], read(files[0]).slice(0, 50));
    edit(files[1], (file) => Object.assign(file, { routes: [], turns: [], visited: 1 }));
    write(files[2], read(files[3]));
    write(`results/instances/${clean.instances[0].hash}.json`, '');
    expect((await bench(SMALL)).played).toBe(3);
    expect(withoutTimings(results())).toBe(withoutTimings(clean));
  });

  const AGENTS_FROM_FILE =
    "for (let a = 0; a < Number(process.getBuiltinModule('node:fs').readFileSync('agents')); a++) depthFirst(team, a);";

  test.each([
    ['a data file', AGENTS_FROM_FILE],
    ['an environment variable', 'for (let a = 0; a < Number(process.env.AGENTS); a++) depthFirst(team, a);'],
  ])(
    'is dropped for a strategy that plays otherwise because of %s, and only for that one',
    async (_, body) => {
      const { write } = inFolder(ideaFiles(body));
      onTestFinished(() => void vi.unstubAllEnvs());
      const onNote = vi.fn();
      const benchWith = (agents: string, fresh = false) => {
        write('agents', agents);
        vi.stubEnv('AGENTS', agents);
        return bench({ ...SMALL, strategies: ['./idea.mjs', 'left-dfs'], onNote, fresh });
      };
      const shareOf = ({ standings }) => standings.find(({ strategy }) => strategy.id === 'idea').share;
      const [first, second] = [await benchWith('3'), await benchWith('1')];
      expect(second).toMatchObject({ played: 4, reused: 4 });
      expect(shareOf(second)).toBeLessThan(shareOf(first));
      expect(onNote.mock.calls).toEqual([[expect.stringMatching(/^idea no longer plays as it did/)]]);
      expect(await benchWith('1', true)).toMatchObject({ played: 8, reused: 0 });
    },
  );

  test('notices one stale run among many that another bench stored', async () => {
    const { write } = inFolder({ ...ideaFiles(AGENTS_FROM_FILE), 'cave.edges': CAVE, agents: '1' });
    const benchAt = (agents: number[]) =>
      bench({ ...SMALL, suite: undefined, trees: ['cave.edges'], agents, budget: 3 });
    const many = Array.from({ length: 30 }, (_, i) => i + 3);
    await benchAt([2]);
    write('agents', '2');
    await benchAt(many);
    const { results } = await benchAt([2, ...many]);
    expect(results.runs.filter(({ strategy, visited }) => strategy === 'idea' && visited !== 7)).toEqual([]);
  });

  test('in a folder that cannot be written gets a clear error, and earlier results stay whole', async () => {
    const { read, write } = inFolder(ideaFiles());
    await bench(SMALL);
    const before = read('results/results.json');
    // Permissions would not stop root.
    rmSync('results/routes', { recursive: true });
    write('results/routes', '');
    expect(await errorOf(bench(SMALL))).toMatchObject(badInput(/^Cannot write results.routes: .*\.$/));
    expect(read('results/results.json')).toBe(before);
  });
});

test('a second bench into a busy folder is refused, and the first goes on', async () => {
  const { write, list } = inFolder({ 'suite.json': SUITE, 'idea.mjs': GATED });
  const first = bench({ ...SMALL, timeout: 600 });
  await until(() => list('.').includes('pid'));
  expect(await errorOf(bench({ ...SMALL, strategies: ['left-dfs'] }))).toMatchObject(
    badInput(/Another treemax is writing to results/),
  );
  write('gate', '');
  expect((await first).played).toBe(4);
  expect(list('results').filter((name) => name.startsWith('.'))).toEqual([]);
});

describe('stored brackets', () => {
  const certifying = (options = {}) =>
    certify({ suite: 'suite.json', store: 'store', effort: 0, workers: 1, ...options });

  async function storeWith(change) {
    const folder = inFolder(ideaFiles());
    await certifying();
    const file = `store/brackets/${folder.list('store/brackets')[0]}`;
    const stored = () => JSON.parse(gunzipSync(readFileSync(file)).toString());
    writeFileSync(file, gzipSync(JSON.stringify({ ...stored(), ...change })));
    return { ...folder, stored };
  }

  test('are never trusted: an upper bound that a run could beat stops the bench', async () => {
    const { list } = await storeWith({ routes: [], lower: 1, upper: 1 });
    expect(await errorOf(bench({ ...SMALL, store: 'store' }))).toMatchObject(
      unverified(/brackets.*\.json\.gz: /),
    );
    expect(list('results')).not.toContain('results.json');
  });

  test('stay as they are when a run beats the lower bound, until certify adopts it', async () => {
    const { stored } = await storeWith({ routes: [], lower: 1 });
    const { results } = await bench({ ...SMALL, store: 'store' });
    expect(stored().lower).toBe(1);
    await certifying({ from: 'results' });
    const { id } = results.instances.find(({ lower }) => lower === 1);
    expect(stored().lower).toBeGreaterThanOrEqual(
      results.runs.findLast(({ instance }) => instance === id).visited,
    );
  });

  test('are pruned only if no suite uses them', async () => {
    const kept = ['store/brackets/notes.json.gz', 'store/brackets/44df6cd149da6f403a600b2352787e3c.json.gz'];
    const stray = `store/brackets/${'0'.repeat(32)}.json.gz`;
    const { list } = inFolder({
      ...ideaFiles(),
      ...Object.fromEntries([...kept, stray].map((file) => [file, ''])),
    });
    expect((await certifying({ prune: true })).pruned).toBe(1);
    expect(list('store/brackets')).toHaveLength(4 + kept.length);
  });
});
