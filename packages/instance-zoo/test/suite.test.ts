import { readFileSync } from 'node:fs';
import { InputError, treeFromParents } from '@treemax/core';
import * as fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { generate } from '../src/generators.ts';
import { buildTree, expandSuite } from '../src/index.ts';
import { parseSuite } from '../src/stored.ts';
import { suiteJsonSchema } from '../src/suite/suite.ts';

const header = { format: 'treemax-suite', version: 1, name: 'mine', grids: [{ agents: 2, budget: 9 }] };
const cave = { id: 'cave', generator: 'corridors' };
const river = { id: 'river', real: 'lena' };
const mine = { id: 'mine', file: 'maps/mine.dot', root: 'shaft', unit: 2.5 };
const expand = (trees, options?) => expandSuite(parseSuite({ ...header, trees }), options);
const upTo = (count) => Array.from({ length: count }, (_, i) => i + 1);

describe('expanding', () => {
  test("a tree's own grids replace the suite's, and give every pair of k and B", () => {
    const grids = [
      { agents: [1, 2], budget: [30, 40], regime: 'long' },
      { agents: 50, budget: 0 },
    ];
    expect(expand([{ ...cave, grids }, river]).map(({ id, regime }) => [id, regime])).toEqual([
      ['cave-k1-b30', 'long'],
      ['cave-k1-b40', 'long'],
      ['cave-k2-b30', 'long'],
      ['cave-k2-b40', 'long'],
      ['cave-k50-b0', undefined],
      ['river-k2-b9', undefined],
    ]);
  });

  test('families, descriptions and sources follow from the tree, unless the suite gives them', () => {
    const source = { name: 'A survey', licence: 'CC0' };
    const renamed = { ...mine, id: 'other', family: 'mines', description: 'Level 2.', source };
    expect(expand([cave, river, mine, renamed])).toMatchObject([
      { family: 'corridors', description: expect.stringContaining('cave') },
      { family: 'rivers', description: expect.stringContaining('Lena'), source: { name: 'Natural Earth' } },
      { family: 'mine', description: 'The tree in maps/mine.dot.' },
      { family: 'mines', description: 'Level 2.', source },
    ]);
  });

  test('instances are plain data', () => {
    const instances = expand([cave, river, mine]);
    expect(JSON.parse(JSON.stringify(instances))).toStrictEqual(instances);
  });

  test('a tree depends on its id, and not on its place in the suite', () => {
    const [first, twin] = expand([cave, { ...cave, id: 'twin' }]);
    expect(expand([river, cave])[1]).toEqual(first);
    expect(twin.recipe).not.toEqual(first.recipe);
  });

  test('a given seed builds the tree that generate does', async () => {
    const [{ recipe }] = expand([{ ...cave, parameters: { vertices: 50 }, seed: 7 }]);
    expect(await buildTree(recipe)).toEqual(generate('corridors', { vertices: 50 }, 7));
  });

  test('a zoo seed changes every seed and nothing else', () => {
    const trees = [cave, { ...cave, id: 'seeded', seed: 7 }, river];
    const zoos = [undefined, 0, 1].map((zooSeed) => expand([...trees, mine], { zooSeed }));
    const withoutSeeds = zoos.map((zoo) => JSON.stringify(zoo).replace(/"seed":\d+/g, ''));
    expect(new Set(withoutSeeds).size).toBe(1);
    expect(new Set(JSON.stringify(zoos).match(/"seed":\d+/g)).size).toBe(zoos.length * trees.length);
  });

  test.each([-1, 0.5, 2 ** 32])('the zoo seed %d is refused', (zooSeed) => {
    expect(() => expand([cave], { zooSeed })).toThrow('The zoo seed must be a whole number');
  });

  test('the caller reads files', async () => {
    const [{ recipe }] = expand([mine]);
    const tree = treeFromParents([-1, 0]);
    const readFile = vi.fn(async () => tree);
    expect(await buildTree(recipe, readFile)).toBe(tree);
    expect(readFile).toHaveBeenCalledExactlyOnceWith({ path: 'maps/mine.dot', root: 'shaft', unit: 2.5 });
    await expect(buildTree(recipe)).rejects.toThrow('maps/mine.dot');
  });
});

describe('parsing', () => {
  test.each([
    [{ format: 'treemax-tree' }, 'not a treemax suite file'],
    [{ version: 2 }, 'Upgrade treemax'],
    [{ name: undefined }, 'at name:'],
    [{ author: 'me' }, 'Unrecognized key: "author"'],
    [{ trees: [] }, 'at trees:'],
    [{ grids: undefined }, 'at trees[0].grids: Give "grids"'],
    [{ grids: [{ agents: 0, budget: 1 }] }, 'at grids[0].agents: Expected a whole number from 1'],
    [{ grids: [{ agents: 1, budget: [1, '2'] }] }, 'at grids[0].budget: Expected a whole number from 0'],
    [{ grids: [{ agents: [], budget: 1 }] }, 'at grids[0].agents:'],
    [{ grids: [{ agents: [3, 3], budget: 1 }] }, 'at grids: Two instances would have the same id'],
    [{ grids: [{ agents: upTo(10_000), budget: upTo(10_000) }] }, 'may have 100,000 instances'],
    [{ trees: [cave, river, cave] }, 'at trees[2].id: An earlier tree has the id "cave"'],
  ])('suite %# is refused, naming the field', (change, message) => {
    expect(() => parseSuite({ ...header, trees: [cave], ...change })).toThrow(message);
  });

  test.each([
    [null, 'trees[1]: A tree needs exactly one of'],
    [{ ...cave, real: 'lena' }, 'trees[1]: A tree needs exactly one of'],
    [{ ...cave, id: '../Cave' }, 'trees[1].id: Use lower-case letters'],
    [{ ...cave, generator: 'cave' }, /trees\[1\].generator: .*star-trap/],
    [{ ...cave, parameters: { size: 9 } }, /trees\[1\].parameters: .* no parameter "size"/],
    [{ ...cave, parameters: { vertices: 0 } }, /trees\[1\].parameters: .*"vertices" must be/],
    [{ ...cave, parameters: { vertices: '9' } }, 'trees[1].parameters.vertices:'],
    [{ ...cave, generator: 'comb', parameters: { teeth: 1e8 } }, 'trees[1].parameters: A tree may have'],
    [{ ...cave, description: 'Two\nlines' }, 'trees[1].description: Expected one line'],
    [{ ...cave, root: 'a' }, 'trees[1]: Unrecognized key: "root"'],
    [{ id: 'nile', real: 'nile' }, 'trees[1].real:'],
    [{ ...mine, unit: 0 }, 'trees[1].unit:'],
    [{ ...mine, source: { name: 'a', licence: 'b', url: 'javascript:0' } }, 'trees[1].source.url:'],
  ])('the tree %j is refused, naming the field', (tree, message) => {
    expect(() => expand([river, tree])).toThrow(message);
  });

  test('any value in any field gives instances or an InputError', async () => {
    const field = fc.constantFrom('id', 'generator', 'real', 'file', 'parameters', 'grids', 'seed', 'source');
    await fc.assert(
      fc.property(fc.constantFrom(cave, river, mine), field, fc.jsonValue(), (tree, key, value) => {
        let outcome: unknown;
        try {
          outcome = expand([{ ...tree, [key]: value }]);
        } catch (error) {
          outcome = error;
        }
        expect(outcome).toBeInstanceOf(Array.isArray(outcome) ? Array : InputError);
      }),
      { numRuns: 500 },
    );
  });

  test('benchmarks/suite.schema.json is current (`pnpm schema` in this package rewrites it)', () => {
    const file = new URL('../../../benchmarks/suite.schema.json', import.meta.url);
    expect(JSON.parse(readFileSync(file, 'utf8'))).toEqual(suiteJsonSchema());
  });
});

test('lists of parameters and seeds give a tree for each combination, which is the tree of that entry alone', () => {
  const instancesOf = (tree) =>
    expandSuite(
      parseSuite({
        format: 'treemax-suite',
        version: 1,
        name: 'sweep',
        grids: [{ agents: 2, budget: 9 }],
        trees: [{ id: 'a', generator: 'uniform', ...tree }],
      }),
    );
  const listed = instancesOf({ parameters: { vertices: [10, 20] }, seed: [1, 2] });
  expect(listed.map(({ id }) => id)).toEqual([
    'a-vertices10-seed1-k2-b9',
    'a-vertices10-seed2-k2-b9',
    'a-vertices20-seed1-k2-b9',
    'a-vertices20-seed2-k2-b9',
  ]);
  expect(listed[2].recipe).toEqual(instancesOf({ parameters: { vertices: 20 }, seed: 1 })[0].recipe);
  expect(() => instancesOf({ seed: [1, 1] })).toThrow('"a-seed1" too');
  expect(() => instancesOf({ seed: [] })).toThrow('trees[0].seed');
  expect(() => instancesOf({ parameters: { vertices: [10, 0] } })).toThrow('"vertices" must be');
});
