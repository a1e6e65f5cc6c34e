import { expect, test } from 'vitest';
import { InputError, play, treeFromParents } from '../src/index.ts';

const instance = { tree: treeFromParents([-1, 0, 0]), agents: 1, budget: 1 };
const strategy = {
  id: 'idea',
  name: 'Idea',
  parameters: { port: 1 },
  explore: (team) => void team.move(0, team.parameters.port),
};

test('a strategy reads its defaults, or the values that are set in their place', () => {
  expect(
    [undefined, { port: 2 }].map((parameters) => play(strategy, instance, { parameters }).log[0]),
  ).toEqual([1, 2]);
});

test.each([[{ prot: 2 }], [{ port: '2' }], [{ port: Number.NaN }], [{ toString: 1 }]])(
  '%j is refused',
  (parameters) => {
    expect(() => play(strategy, instance, { parameters })).toThrow(InputError);
  },
);
