import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { packLists, unpackLists } from '../src/packed-numbers.ts';
import { parseRoutes } from '../src/routes-file.ts';
import { storeRoutes } from '../src/stored-routes.ts';

test('packed lists of any 32-bit integers come back as they were', () => {
  fc.assert(
    fc.property(fc.array(fc.array(fc.integer())), (lists) => {
      expect(unpackLists(packLists(lists)).map((list) => [...list])).toEqual(lists);
    }),
    { seed: 1 },
  );
});

test('a short run stays plain and in version 1, and a long one is packed', () => {
  const runOf = (moves: number) => ({
    ...{ agents: 1, budget: moves, visited: 2, marks: [] },
    routes: [Array.from({ length: moves }, (_, step) => 1 - (step % 2))],
    turns: [0, moves],
  });
  expect(storeRoutes(runOf(4))).toMatchObject({ version: 1, routes: [[1, 0, 1, 0]] });
  const long = runOf(100_000);
  const text = JSON.stringify(storeRoutes(long));
  expect(text.length).toBeLessThan(1000);
  expect(parseRoutes(JSON.parse(text)).routes[0].join()).toBe(long.routes[0].join());
  expect(() => parseRoutes({ ...JSON.parse(text), turns: '?' })).toThrow(/cannot be unpacked/);
});
