import { expect, test } from 'vitest';
import { badInput, errorOf, inFolder, unverified } from '../../../test-support/folder.ts';
import { CAVE, SEARCH, strategyModule } from '../../../test-support/samples.ts';
import { duel, run } from '../dist/index.js';

const foe = (plays: string, fields = '') => `
  import { bestEnding } from '@treemax/adversaries';
  export default { id: 'foe', name: 'Foe', plays: ${plays}, start: (agents, budget, roundTrip) => ({
    rootChildCount: 100, reveal: () => 0, finish: (map) => bestEnding(map, { agents, budget, roundTrip }), ${fields} }) };`;
const dueling = (options = {}) =>
  duel({ adversary: './foe.mjs', strategy: 'left-dfs', agents: 4, budget: 20, return: true, ...options });

test('a contributed adversary plays round trips if it declares them', async () => {
  inFolder({
    'foe.mjs': foe("['one-way', 'round-trip']"),
    'old.mjs': foe('undefined'),
    'odd.mjs': foe("['return']"),
  });
  expect(await dueling()).toMatchObject({ roundTrip: true, visited: 41, lower: 41 });
  expect(await errorOf(dueling({ adversary: './old.mjs' }))).toMatchObject(
    badInput(/does not play round trips/),
  );
  expect(await errorOf(dueling({ adversary: './odd.mjs' }))).toMatchObject(
    badInput(/plays of "foe" must list/),
  );
});

test('it is blamed for routes that do not return', async () => {
  const finish = 'finish: (map) => ({ ...bestEnding(map, { agents, budget }), routes: [[1]] })';
  inFolder({ 'foe.mjs': foe("['round-trip']", finish) });
  expect(await errorOf(dueling())).toMatchObject(unverified(/^The adversary failed.*does not return/s));
});

test.each([
  ['roundTripGuarantee: 2,', /must declare roundTrips: true/],
  [
    'roundTrips: true, roundTripGuarantee: 0.5,',
    /roundTripGuarantee of "idea" must be a ratio of at least 1/,
  ],
])('a strategy with %s is refused', async (fields, message) => {
  inFolder({ 'idea.mjs': strategyModule('idea', SEARCH, fields), 'cave.edges': CAVE });
  const error = await errorOf(run({ tree: 'cave.edges', strategy: './idea.mjs', agents: 1, budget: 2 }));
  expect(error.message).toMatch(message);
});
