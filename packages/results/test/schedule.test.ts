import { expect, test } from 'vitest';
import { adversariesMet, variantsOf } from '../src/schedule.ts';

const entry = (id: string, more = {}) => ({ id, kind: 'heuristic', randomized: false, ...more });

test('a hunted tree is played by all if it is common, and otherwise by its target, its variants and the optimum', () => {
  const field = [
    entry('a'),
    entry('a[x=1]', { variantOf: 'a' }),
    entry('b'),
    entry('opt', { kind: 'offline' }),
  ];
  const playersOf = (instance) =>
    field.filter((one) => variantsOf(one, instance, 1).length > 0).map(({ id }) => id);
  expect(playersOf({ hunted: true, target: 'a', targetOnly: true })).toEqual(['a', 'a[x=1]', 'opt']);
  expect(playersOf({ hunted: true, target: 'a' })).toHaveLength(4);
  // No flag can take an instance of the suite out of an entry's mean.
  expect(playersOf({ hunted: false, target: 'a', targetOnly: true })).toHaveLength(4);
});

test.each([
  ['a hunted entry', entry('new'), ['star', 'for-new']],
  ['its variant', entry('new[x=1]', { variantOf: 'new' }), ['star', 'for-new']],
  ['an unhunted copy', entry('copy'), ['star', 'for-shipped']],
  ['a copy with a token hunt', entry('token'), ['star', 'for-shipped', 'for-token']],
])('%s meets its own recipe after a full hunt, and else the common ones', (_, strategy, expected) => {
  const adversaries = [
    { id: 'star' },
    { id: 'for-shipped', target: 'shipped', forUnhunted: true },
    { id: 'for-new', target: 'new' },
    { id: 'for-token', target: 'token' },
  ];
  expect(adversariesMet(strategy, { adversaries, lightlyHunted: ['token'] }).map(({ id }) => id)).toEqual(
    expected,
  );
});
