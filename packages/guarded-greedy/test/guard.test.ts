import { assertConforms } from '@treemax/conformance';
import { duel, InputError, nearestWalker, play, routesOf, type Team, treeFromParents } from '@treemax/core';
import { describe, expect, test } from 'vitest';
import { spiderParents } from '../../../test-support/trees.ts';
import { guard, guardedGreedy } from '../src/index.ts';

const spider = (legs, agents, budget) => ({ tree: treeFromParents(spiderParents(legs)), agents, budget });
const star = spider(Array(200).fill(1), 20, 6);
const guarded = (steer, more = {}) => guard({ id: 'test', name: 'Test', steer, ...more });
const quietly = (action: () => unknown) => {
  try {
    action();
  } catch {}
};

describe('guarded-greedy', () => {
  test('obeys the laws', () => assertConforms(guardedGreedy));

  test('stops at the last new vertex, however much is to spare', () => {
    expect(play(guardedGreedy, spider([3, 3], 10_000_000, 1e9))).toMatchObject({ visited: 7, moves: 9 });
  });

  test('on a star four searches earn the first credit, and then the ratio becomes safe', () => {
    const labels = play(guardedGreedy, star).marks.map(({ label }) => label);
    expect(labels.join(' ')).toBe(`${'follow '.repeat(4)}${'credit '.repeat(10)}safe`);
  });

  test('of the closest vertices with unexplored ports, a fresh agent starts at the one with the most', () => {
    const wide = treeFromParents([-1, 0, 0, ...Array(10).fill(1), ...Array(20).fill(2)]);
    const firstPorts = (strategy) =>
      routesOf(play(strategy, { tree: wide, agents: 6, budget: 2 })).map((route) => route[0]);
    expect(firstPorts(guarded(nearestWalker))).toEqual([1, 2, 1, 1, 1, 1]);
    expect(firstPorts(guardedGreedy).slice(-1)).toEqual([2]);
  });
});

describe('the guard', () => {
  test('hands the heuristic its parameters', () => {
    let seen: unknown;
    const steer = (team) => {
      seen = team.parameters;
      return () => {};
    };
    play(guarded(steer, { parameters: { alpha: 1, beta: 2 } }), star, { parameters: { beta: 3 } });
    expect(seen).toEqual({ alpha: 1, beta: 3 });
  });

  test('releases each agent once, in order', () => {
    const released = [];
    play(
      guarded(() => (agent) => released.push(agent)),
      star,
    );
    expect(released).toEqual([...Array(20).keys()]);
  });

  test.each([
    ['the next agent', (team: Team) => (agent) => quietly(() => agent < 19 && team.move(agent + 1, 1))],
    [
      'an agent before the first step',
      (team: Team) => {
        quietly(() => team.move(0, 1));
        return () => {};
      },
    ],
  ])('fails a heuristic that moves %s, even if it catches the error', (_, steer) => {
    expect(() => play(guarded(steer), star)).toThrow(/The guard lets the heuristic move/);
  });

  test('fails a heuristic that is called back during a step, and moves a released agent then', () => {
    let moveIdleAgent = () => {};
    const steer = (team: Team) => (agent) => {
      if (agent === 4) moveIdleAgent = () => quietly(() => team.move(4, 1));
    };
    const world = {
      id: 'world',
      name: 'World',
      start: () => ({
        rootChildCount: 200,
        observe: () => moveIdleAgent(),
        reveal: () => 0,
        finish: undefined,
      }),
    };
    expect(() => duel(guarded(steer), world, star)).toThrow(/no agent at this moment, not agent 4/);
  });

  test('is not misled by a heuristic that rewrites its team', () => {
    const vandal = (team: Team) => {
      Object.assign(team, { agents: 1, budget: 0, energy: () => 0, move: () => 0, reachable: undefined });
      return () => {};
    };
    expect(play(guarded(vandal), star).log).toEqual(
      play(
        guarded(() => () => {}),
        star,
      ).log,
    );
  });

  test.each([{ roundTrips: true }, { guarantee: 2 }, { explore() {} }, { steer: undefined }])(
    'refuses a heuristic with %o',
    (fields) => expect(() => guarded(nearestWalker, fields)).toThrow(InputError),
  );

  test('refuses a round trip, even if the strategy is relabelled', () => {
    const relabelled = { ...guardedGreedy, roundTrips: true };
    expect(() => play(relabelled, { ...star, roundTrip: true })).toThrow(/does not play round trips/);
  });

  test.each([
    [(team: Team) => async (agent) => team.move(await agent, 1), /cannot be async/],
    [() => function* () {}, /cannot be async/],
    [() => {}, /must return a function/],
  ])('explains a steer of the wrong kind: %#', (steer, message) => {
    expect(() => play(guarded(steer), star)).toThrow(message);
  });

  test('passes on coins, and the label that declares them', () => {
    const tossing = guarded(
      (team: Team) => (agent) =>
        team.energy(agent) === 6 && team.move(agent, 1 + Math.floor(200 * team.random())),
      { randomized: true },
    );
    expect(tossing).toMatchObject({ randomized: true, guarantee: 600 / 203 });
    expect(play(tossing, star, { seed: 1 }).log).not.toEqual(play(tossing, star, { seed: 2 }).log);
  });
});
