import { expect, test } from 'vitest';
import { bench, duel, hunt, InputError, run } from '../src/index.ts';

test.each([
  [() => bench({ strategy: 'left-dfs' }), /no option "strategy": did you mean "strategies"/],
  [() => bench({ seeds: 0 }), /"seeds" must be a whole number/],
  [() => bench({ strategies: 'left-dfs' }), /"strategies" must be a list/],
  [() => bench({ only: true }), /"only" needs at least one "strategies"/],
  [() => bench({ agents: 3 }), /"agents" goes with "trees"/],
  [() => run({ strategy: 'left-dfs' }), /"tree" must be a string, not undefined/],
  [() => duel({ adversary: 'star', strategy: 'left-dfs', agents: 2.5, budget: 4 }), /"agents" must be/],
  [() => hunt({ strategy: 'left-dfs', agents: 2 }), /"budget" must be a whole number/],
  [
    () => duel({ adversary: 'star', strategy: 'left-dfs', agents: 2, budget: 4, roundTrip: true }),
    /no option "roundTrip"/,
  ],
  [() => run({ tree: 'a', strategy: 'b', json: true }), /no option "json"/],
])('a bad option is refused by name: %#', async (call, message) => {
  const error = await call().catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  expect(error.message).toMatch(message);
});
