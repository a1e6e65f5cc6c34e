// Which plug-in an argument stands for, where it could stand for several.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { badInput, errorOf, inFolder } from '../../../test-support/folder.ts';
import { CAVE, SEARCH, strategyModule } from '../../../test-support/samples.ts';
import { bench, duel, run } from '../dist/index.js';

const IN_CAVE = { tree: 'cave.edges', agents: 1, budget: 2 };

/** A project that depends on these packages: by name, the keyword, the module, and any hint of its ids. */
function projectWith(packages: Record<string, [string, string, string[]?]>, files = {}) {
  const installed = Object.entries(packages).flatMap(([name, [kind, code, ids]]) => [
    [
      `node_modules/${name}/package.json`,
      JSON.stringify({
        name,
        type: 'module',
        keywords: [`treemax-${kind}`],
        exports: { import: './a.js' },
        treemax: { ids },
      }),
    ],
    [`node_modules/${name}/a.js`, code],
  ]);
  const dependencies = Object.fromEntries(Object.keys(packages).map((name) => [name, '1']));
  inFolder({
    ...Object.fromEntries(installed),
    'package.json': JSON.stringify({ dependencies }),
    'cave.edges': CAVE,
    ...files,
  });
}

const strategy = (id: string, ids?: string[]) => ['strategy', strategyModule(id, SEARCH), ids];
const benching = (options) =>
  bench({ trees: ['cave.edges'], agents: 1, budget: 2, only: true, workers: 1, ...options });
const inRun = async (argument: string) => (await run({ ...IN_CAVE, strategy: argument })).strategy;
const inBench = async (argument: string) => (await benching({ strategies: [argument] })).chosen.join();

describe('a strategy', () => {
  test("is found by its id in the project's dependencies, even behind a hint that is out of date", async () => {
    projectWith({ theirs: strategy('their-idea'), renamed: strategy('new-id', ['old-id']) });
    expect(await run({ ...IN_CAVE, strategy: 'their-idea' })).toMatchObject({
      strategy: 'their-idea',
      visited: 3,
    });
    expect([await inRun('new-id'), await inBench('new-id')]).toEqual(['new-id', 'new-id']);
  });

  test('with a hinted id goes before a package of that name; with an unhinted one, only in a single run', async () => {
    projectWith({
      a: strategy('hinted', ['hinted']),
      b: strategy('unhinted'),
      hinted: strategy('x'),
      unhinted: strategy('y'),
    });
    expect([await inRun('hinted'), await inBench('hinted')]).toEqual(['hinted', 'hinted']);
    expect([await inRun('unhinted'), await inBench('unhinted')]).toEqual(['unhinted', 'y']);
  });

  test('whose id two packages have is refused in a run, and in a bench the first keeps it', async () => {
    projectWith({ a: strategy('twin'), b: strategy('twin') });
    await expect(inRun('twin')).rejects.toThrow('a and b export the same id');
    expect(await inRun('b#twin')).toBe('twin');
    const { results } = await benching({ strategies: ['twin'] });
    expect([results.strategies[1].origin, results.rejected]).toMatchObject([
      'a',
      [{ origin: 'b', failure: { kind: 'duplicate-id' } }],
    ]);
  });

  test('is not kept out by a broken package, unless that is the one which was asked for', async () => {
    projectWith({
      good: strategy('sound'),
      bad: ['strategy', 'export default {'],
      worse: ['strategy', '', ['wanted']],
    });
    expect(await inRun('sound')).toBe('sound');
    await expect(inRun('wanted')).rejects.toThrow('worse failed (no-strategy)');
    expect(await errorOf(inRun('nothing-like-it'))).toMatchObject(
      badInput(/There is no strategy.*bad did not load/),
    );
  });
});

describe('an adversary', () => {
  const foe = (id: string, description = id) => [
    'adversary',
    // It plays only the ladder's first rung, as each duel of a contributed adversary starts processes.
    `import { InputError } from '@treemax/core'; import { starAdversary } from '@treemax/adversaries';
    export default { ...starAdversary, id: '${id}', description: '${description}', start(agents, budget) {
      if (budget > 24) throw new InputError('Too large.');
      return starAdversary.start(agents, budget);
    } };`,
  ];
  const inDuel = async (adversary: string) =>
    (await duel({ adversary, strategy: 'left-dfs', agents: 2, budget: 4 })).explanation.join();
  const onLadder = async (adversary: string, store?: string) =>
    (await benching({ strategies: ['left-dfs'], adversaries: [adversary], store })).results.adversaries;

  test("that ships goes first; then a duel prefers a package's name, and a bench an id", async () => {
    projectWith({ star: foe('impostor'), a: foe('word', 'by id'), word: foe('other', 'by package') });
    expect(await inDuel('star')).not.toBe('impostor');
    expect(await inDuel('word')).toBe('by package');
    expect(await onLadder('word')).toMatchObject([{ id: 'word', origin: 'a' }]);
  });

  test("that is a store's recipe is found by its id, and one that shares a shipped id is told apart", async () => {
    const recipe = readFileSync(
      new URL('../../../test/fixtures/recipe-1/recipe.json', import.meta.url),
      'utf8',
    );
    projectWith({}, { 'mine/recipes/own.json': recipe, 'star.json': recipe });
    expect(await onLadder('own', 'mine')).toMatchObject([
      { id: 'own', argument: expect.stringMatching(/own\.json$/) },
    ]);
    expect(await onLadder('star.json')).toMatchObject([
      { id: expect.stringMatching(/^star-\w{6}$/), argument: 'star.json' },
    ]);
  });
});
