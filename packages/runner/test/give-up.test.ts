import { expect, test } from 'vitest';
import { TimeoutStreaks } from '../src/sweep/give-up.ts';

test('an adversary that keeps hanging is given up for the whole field, and no strategy with it', () => {
  const duel = (strategy: string, adversary: string, agents = 7) => ({
    strategy,
    resources: { agents, budget: 24 },
    against: { kind: 'duel', id: adversary },
  });
  const streaks = new TimeoutStreaks();
  for (const agents of [7, 8, 9])
    streaks.record(duel('idea', 'hangs', agents), {
      failure: { kind: 'timeout', message: '' },
      blamed: 'adversary',
    });
  expect(streaks.verdictOn(duel('other', 'hangs'))).toMatchObject({ blamed: 'adversary' });
  expect(streaks.verdictOn(duel('idea', 'star'))).toBeUndefined();
});

test('a slow strategy is given up only on what is as large as its time-outs, and until it finishes a run', () => {
  const job = (agents: number, strategy = 'slow') => ({
    strategy,
    resources: { agents, budget: 10 },
    against: { kind: 'tree', id: 'path' },
  });
  const timeout = { failure: { kind: 'timeout', message: '' } };
  const streaks = new TimeoutStreaks();
  const oneTree = job(5);
  for (const seed of [0, 1, 2, 3]) streaks.record({ ...oneTree, seed }, timeout);
  expect(streaks.verdictOn(job(9))).toBeUndefined();
  for (const agents of [6, 7]) streaks.record(job(agents), timeout);
  expect([job(4), job(5), job(9, 'other')].map((next) => streaks.verdictOn(next)?.failure.kind)).toEqual([
    undefined,
    'timeout',
    undefined,
  ]);
  streaks.record(job(4), { routes: {} });
  expect(streaks.verdictOn(job(9))).toBeUndefined();
});
