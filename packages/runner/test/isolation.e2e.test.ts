import { expect, test } from 'vitest';
import { errorOf, inFolder } from '../../../test-support/folder.ts';
import { CAVE, NAP, SEARCH, strategyModule } from '../../../test-support/samples.ts';
import { bench, duel, hunt, run, verify } from '../dist/index.js';

const BROKEN = {
  illegal: ['illegal-move', 'try { team.move(0, 9); } catch {}'],
  thrower: ['threw', "throw new Error('boom');"],
  looper: ['timeout', 'for (;;);'],
  'heap-hog': ['out-of-memory', 'const kept = []; for (;;) kept.push(new Array(1e5).fill(0.5));'],
  'buffer-hog': ['out-of-memory', 'const kept = []; for (;;) kept.push(new Uint8Array(1e7).fill(1));'],
  quitter: ['exited', 'process.exit(0);'],
  waiter: ['async', 'return Promise.resolve().then(() => team.move(0, 1));'],
};
const brokenFiles = Object.fromEntries(
  Object.entries(BROKEN).map(([id, [, body]]) => [`${id}.mjs`, strategyModule(id, body)]),
);

const IN_CAVE = { tree: 'cave.edges', agents: 2, budget: 3 };
const CAVE_BENCH = { trees: ['cave.edges'], agents: 2, budget: 3, only: true };

test('each kind of bug is a named failure in the results, and the other runs finish', async () => {
  const files = {
    ...brokenFiles,
    'looper.mjs': strategyModule('looper', `for (;;) ${NAP}`),
    'empty.mjs': 'export const nothing = 1;',
    'twin.mjs': strategyModule('left-dfs', SEARCH),
    'unparsable.mjs': 'export default {',
  };
  inFolder({ ...files, 'cave.edges': CAVE });
  const strategies = ['left-dfs', ...Object.keys(files).map((file) => `./${file}`)];
  const { results, standings } = await bench({ ...CAVE_BENCH, strategies, timeout: 8, memory: 256 });

  const { runs, rejected } = results;
  const failed = runs.filter((entry) => entry.status === 'failed');
  expect(failed.map(({ strategy, failure }) => [strategy, failure.kind])).toEqual(
    Object.entries(BROKEN).map(([id, [kind]]) => [id, kind]),
  );
  expect(rejected.map(({ origin, failure }) => [origin, failure.kind])).toEqual([
    ['empty.mjs', 'no-strategy'],
    ['unparsable.mjs', 'threw'],
    ['twin.mjs', 'duplicate-id'],
  ]);
  expect(runs).toContainEqual(expect.objectContaining({ strategy: 'left-dfs', visited: 7 }));
  // A failed run counts as visiting the root alone, and stays out of the worst ratio.
  expect(standings.find(({ strategy }) => strategy.id === 'looper')).toMatchObject({
    share: expect.closeTo(1 / 7),
    worst: undefined,
  });
  expect(await verify({ path: 'results' })).toHaveProperty('results', results);
});

test.each([
  ['run', (options) => run({ ...options, tree: 'cave.edges' })],
  ['duel', (options) => duel({ ...options, adversary: 'star' })],
  ['hunt', hunt],
])('%s survives an endless loop and an exit', async (_, operation) => {
  inFolder({ ...brokenFiles, 'cave.edges': CAVE });
  const size = { agents: 2, budget: 4 };
  await expect(operation({ ...size, strategy: './looper.mjs', timeout: 0.5 })).rejects.toThrow(
    'looper failed (timeout)',
  );
  await expect(operation({ ...size, strategy: './quitter.mjs' })).rejects.toThrow('quitter failed (exited)');
});

test("only a strategy's own throw has a trace, and only of its own frames", async () => {
  inFolder({ ...brokenFiles, 'cave.edges': CAVE });
  expect(await errorOf(run({ ...IN_CAVE, strategy: './thrower.mjs' }))).toMatchObject({
    message: 'thrower failed (threw). It threw Error: boom',
    trace: expect.stringMatching(/^ +at .*thrower\.mjs:3:\d+\)$/),
  });
  expect(await errorOf(run({ ...IN_CAVE, strategy: './illegal.mjs' }))).toMatchObject({
    message:
      'illegal failed (illegal-move). Agent 0 cannot take port 9 at its step 1: vertex 0 has 3 children.',
    trace: undefined,
  });
});

test('all that a strategy prints is passed on, in order', async () => {
  const body = `console.log('one'); process.stdout.write('two'); console.error('three'); ${SEARCH}`;
  inFolder({ 'cave.edges': CAVE, 'chatty.mjs': `console.log('loaded'); ${strategyModule('chatty', body)}` });
  const printed: string[] = [];
  const { visited } = await run({
    ...IN_CAVE,
    strategy: './chatty.mjs',
    onOutput: (text) => printed.push(text),
  });
  expect([visited, printed.join('')]).toEqual([7, 'loaded\none\ntwothree\n']);
});

test('two modules never share a heap', async () => {
  inFolder({
    'cave.edges': CAVE,
    'a.mjs': strategyModule('a', `globalThis.seen = true; ${SEARCH}`),
    'b.mjs': strategyModule('b', `if (globalThis.seen) throw new Error('shared'); ${SEARCH}`),
  });
  const { standings } = await bench({ ...CAVE_BENCH, strategies: ['./a.mjs', './b.mjs'], workers: 1 });
  expect(standings.map(({ strategy, share }) => [strategy.id, share])).toEqual([
    ['offline-opt', 1],
    ['a', 1],
    ['b', 1],
  ]);
});

test('a lone TypeScript file runs, with an enum from a sibling', async () => {
  inFolder({
    'cave.edges': CAVE,
    'side.ts': "export enum Sides { Right = 'right' }",
    'idea.ts': `import { depthFirst, type Team } from '@treemax/core';
      import { Sides } from './side.js';
      export default { id: 'idea', name: 'Idea', explore: (team: Team): void => depthFirst(team, 0, { side: Sides.Right }) };`,
  });
  expect((await run({ ...IN_CAVE, strategy: './idea.ts' })).routes.map((route) => [...route])).toEqual([
    [3, 0, 2],
  ]);
});

test('TypeScript imports resolve as its compiler resolves them, and a namespace is never dropped unseen', async () => {
  inFolder({
    'cave.edges': CAVE,
    'lib/index.ts': 'export namespace Types { export type Port = number; }\nexport const AGENT: number = 0;',
    'h.mts': 'export const PORT: number = 1;',
    'idea.ts': `import { AGENT } from './lib'; import { PORT } from './h.mjs';
      ${strategyModule('idea', 'team.move(AGENT, PORT);')}`,
    'lost.ts': "import './missing.js';",
    'spaced.ts': `\nnamespace Ports { export const FIRST = 1; }${strategyModule('spaced', '')}`,
  });
  expect((await run({ ...IN_CAVE, strategy: 'idea.ts' })).visited).toBe(2);
  await expect(run({ ...IN_CAVE, strategy: 'lost.ts' })).rejects.toThrow('missing.js');
  await expect(run({ ...IN_CAVE, strategy: 'spaced.ts' })).rejects.toThrow('types only (spaced.ts, line 2)');
});

test.each([
  ['one agent', CAVE, 1, 3, 4],
  ['no energy', CAVE, 3, 0, 1],
  ['one vertex', '{"format":"treemax-tree","version":1,"parents":[-1]}', 2, 5, 1],
  ['more agents than vertices', CAVE, 1_000_000, 1_000_000_000, 8],
])('a run copes with %s', async (_, tree, agents, budget, visited) => {
  inFolder({ tree });
  for (const strategy of ['divide-explore', 'offline-opt'])
    expect((await run({ tree: 'tree', strategy, agents, budget })).visited).toBe(visited);
});
