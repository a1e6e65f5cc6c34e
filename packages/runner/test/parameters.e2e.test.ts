import { expect, test } from 'vitest';
import { badInput, errorOf, inFolder } from '../../../test-support/folder.ts';
import { CAVE, SMALL, SUITE, strategyModule } from '../../../test-support/samples.ts';
import { bench, check, drive, duel, hunt, plan, run } from '../dist/index.js';

const BODY =
  'for (let a = 0; a < Math.min(team.agents, team.parameters.count); a++) depthFirst(team, a, team.parameters);';
const FILES = {
  'suite.json': SUITE,
  'cave.edges': CAVE,
  'fork.csv': 'from,to,length\na,b,10\na,c,10\n',
  'idea.mjs': strategyModule('idea', BODY, "parameters: { count: 9, side: 'left', loud: false },"),
};
const IDLE = { strategy: './idea.mjs', parameters: { count: 0 } };
const SIZE = { agents: 2, budget: 4 };

test('a value reaches the strategy wherever one is played', async () => {
  const { write } = inFolder(FILES);
  const played = [
    await run({ ...IDLE, ...SIZE, tree: 'cave.edges' }),
    await duel({ ...IDLE, ...SIZE, adversary: 'star' }),
    await hunt({ ...IDLE, ...SIZE, effort: 0.001 }),
    await drive({ ...IDLE, ...SIZE, sensor: async () => ({ children: 1 }) }),
  ];
  expect(played.map(({ visited }) => visited)).toEqual([1, 1, 1, 1]);
  expect((await plan({ ...IDLE, file: 'fork.csv', agents: 2, battery: 10 })).covered).toBe(0);
  write(
    'idea.mjs',
    strategyModule('idea', 'if (team.parameters.count === 0) team.move(0, 0);', 'parameters: { count: 9 },'),
  );
  const { strategies } = await check(IDLE);
  expect(strategies[0].laws.find(({ failure }) => failure).replay).toContain('--set count=0');
});

test('a bench enters every combination, and plays only those that are new', async () => {
  inFolder(FILES);
  const { standings, chosen } = await bench({
    ...SMALL,
    parameters: { count: [1, 9, 9], side: 'left,right' },
  });
  expect(chosen).toEqual(['idea[count=1]', 'idea[count=1,side=right]', 'idea', 'idea[side=right]']);
  expect(new Set(standings.map(({ share }) => share)).size).toBe(5);
  expect(await bench({ ...SMALL, parameters: { count: '1,2', loud: 'false' } })).toMatchObject({
    played: 4,
    reused: 4,
  });
});

test.each([
  [{ cuont: 1 }, /no parameter "cuont".*count, side, loud/],
  [{ count: 'many' }, /count of idea must be a number, not "many"/],
  [{ loud: 1 }, /must be true or false, not 1/],
  [{ count: Array.from({ length: 101 }, (_, i) => i) }, /101 combinations/],
])('a bench refuses the parameters %j', async (parameters, message) => {
  inFolder(FILES);
  expect(await errorOf(bench({ ...SMALL, parameters }))).toMatchObject(badInput(message));
});

test('a field `parameters` that holds something else is no fault', async () => {
  inFolder({
    ...FILES,
    'idea.mjs': strategyModule(
      'idea',
      'team.move(0, this.parameters.ports[0]);',
      'parameters: { ports: [1] },',
    ),
  });
  expect(await run({ strategy: './idea.mjs', ...SIZE, tree: 'cave.edges' })).toMatchObject({
    visited: 2,
    parameters: undefined,
  });
});
