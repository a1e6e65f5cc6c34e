import { setImmediate as nextTurn } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { usableCores } from '../src/cores.ts';
import { StrategyFailure } from '../src/isolation/protocol/failure.ts';
import { Resolver } from '../src/plugins/resolver.ts';

test('loads one module for each core at a time, in order, and goes on after broken ones', async () => {
  let [loading, most] = [0, 0];
  const sources = Array.from({ length: 4 * usableCores() }, (_, id) => ({
    entry: String(id),
    async load() {
      most = Math.max(most, ++loading);
      await nextTurn();
      loading--;
      if (id % 2 === 0) throw new StrategyFailure('threw', 'Broken.');
      return [{ id }];
    },
  }));
  const { members } = await new Resolver({}, 'many strategies').assemble(sources, []);
  expect(most).toBe(usableCores());
  expect(members.map(({ plugin }) => plugin.id)).toEqual([...sources.keys()].filter((id) => id % 2 === 1));
});
