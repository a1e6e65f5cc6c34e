import { depthFirst, play, treeFromParents } from '@treemax/core';
import { expect, test } from 'vitest';
import { enumerateOptimum } from '../../../test-support/trees.ts';
import { checkStrategy } from '../src/index.ts';

const search = (team, side = 'left') => {
  for (let agent = 0; agent < team.agents; agent++) depthFirst(team, agent, { side });
};
const eitherSide = (team, isLeft) => search(team, isLeft ? 'left' : 'right');
const strategyOf = (explore, fields = {}) => ({ id: 'my-idea', name: 'My idea', explore, ...fields });

/** The failures by law. */
const broken = (strategy, options = {}) =>
  Object.fromEntries(
    checkStrategy(strategy, options).flatMap(({ law, failure }) => (failure ? [[law, failure]] : [])),
  );

test('a sound strategy passes all seven laws, also as a class instance', () => {
  class Sided {
    id = 'sided';
    name = 'Sided';
    #side = 'right';
    explore(team) {
      search(team, this.#side);
    }
  }
  const results = checkStrategy(new Sided());
  expect(results).toHaveLength(7);
  expect(results.filter((result) => 'failure' in result)).toEqual([]);
});

test('an illegal move is shrunk to the smallest instance, and blamed on no unrelated law', () => {
  const failures = broken(
    strategyOf((team) => {
      if (team.map.childCount(0) >= 2 && team.agents >= 2 && team.budget >= 3) team.move(1, 0);
    }),
  );
  expect(failures['legal-moves']).toEqual({
    message: 'RuleError: Agent 1 cannot take port 0 at its step 1: the root has no parent.',
    parents: [-1, 0, 0],
    agents: 2,
    budget: 3,
    seed: 0,
  });
  expect(Object.keys(failures)).toEqual(['legal-moves', 'edge-cases']);
});

test.each([
  ['an async strategy', async (team) => search(team), /cannot be async/],
  ['a throw', (team) => team.map.depth(1), /RangeError: Vertex 1 has not been visited/],
])('%s breaks legal-moves', (_, explore, message) => {
  expect(broken(strategyOf(explore))['legal-moves'].message).toMatch(message);
});

test.each([
  ['one vertex', (team) => team.budget > 0 && team.move(0, 1), { parents: [-1], budget: 1 }],
  ['B = 0', (team) => team.map.childCount(0) > 0 && team.move(0, 1), { parents: [-1, 0], budget: 0 }],
])('forgetting %s breaks edge-cases alone', (_, explore, instance) => {
  const failures = broken(strategyOf(explore));
  expect(Object.keys(failures)).toEqual(['edge-cases']);
  expect(failures['edge-cases']).toMatchObject(instance);
});

test('a recursive search overflows on the deep path', () => {
  const visit = (team, v) => {
    for (let port = 1; port <= team.map.childCount(v) && team.energy(0) > 0; port++) {
      visit(team, team.move(0, port));
      if (team.energy(0) > 0) team.move(0, 0);
    }
  };
  const failures = broken(strategyOf((team) => visit(team, 0)));
  expect(Object.keys(failures)).toEqual(['edge-cases']);
  expect(failures['edge-cases'].message).toMatch(/call stack/);
});

test('team.random() must be declared', () => {
  const explore = (team) => eitherSide(team, team.random() < 0.5);
  expect(broken(strategyOf(explore, { randomized: true }))).toEqual({});
  const failures = broken(strategyOf(explore));
  expect(Object.keys(failures)).toEqual(['declared-randomness']);
  expect(failures['declared-randomness'].message).toMatch(/randomized: true/);
});

test('Math.random() is refused even if declared, and is put back afterwards', () => {
  const original = Math.random;
  const failures = broken(strategyOf((team) => eitherSide(team, Math.random() < 0.5), { randomized: true }));
  expect(failures['declared-randomness'].message).toMatch(/Math\.random/);
  expect(failures).toHaveProperty('repeatable');
  expect(Math.random).toBe(original);
});

test('a run that differs each time breaks repeatable', () => {
  let runs = 0;
  const { repeatable } = broken(strategyOf((team) => eitherSide(team, runs++ % 2 === 0)));
  expect(repeatable).toMatchObject({ parents: [-1, 0, 0], message: 'Two runs in a row differ at move 1.' });
});

test('state that settles after the first run breaks stateless alone', () => {
  let isFirst = true;
  const explore = (team) => {
    if (isFirst) search(team);
    isFirst = false;
  };
  expect(Object.keys(broken(strategyOf(explore)))).toEqual(['stateless']);
});

test('a peek at the hidden tree breaks blind-to-unseen alone', () => {
  let size = 0;
  const peeker = strategyOf((team) => eitherSide(team, size % 2 === 0));
  const failures = broken(peeker, { onTrial: ({ parents }) => (size = parents.length) });
  expect(Object.keys(failures)).toEqual(['blind-to-unseen']);
  expect(failures['blind-to-unseen'].parents.length).toBeLessThanOrEqual(4);
});

test.each(['left', 'right'])('a %s search is refuted as 3-competitive', (side) => {
  expect(Object.keys(broken(strategyOf((team) => search(team, side), { guarantee: 3 })))).toEqual([
    'guarantee',
  ]);
});

test('the instance that refutes a guarantee does so against the enumerated optimum', () => {
  const strategy = strategyOf(search, { guarantee: 1.2 });
  const { parents, agents, budget } = broken(strategy).guarantee;
  expect(parents.length).toBeLessThanOrEqual(8);
  const { visited } = play(strategy, { tree: treeFromParents(parents), agents, budget });
  expect(enumerateOptimum(parents, agents, budget) / visited).toBeGreaterThan(1.2);
});

test('a randomized guarantee is judged by the mean, not by an unlucky seed', () => {
  const sometimesIdle = (team) => team.random() < 0.5 || search(team);
  expect(broken(strategyOf(sometimesIdle, { randomized: true, guarantee: 40 }))).toEqual({});
  const { guarantee } = broken(strategyOf(sometimesIdle, { randomized: true, guarantee: 1.5 }));
  expect(guarantee.message).toMatch(/on average over 32 seeds/);
});

test('onTrial announces every play beforehand, and the seed chooses the instances', () => {
  const announced = (seed) => {
    const trials = [];
    const played = [];
    const explore = (team) => void played.push([trials.length, team.agents, team.budget]);
    checkStrategy(strategyOf(explore), { seed, onTrial: (trial) => trials.push(trial) });
    expect(played).toEqual(trials.map(({ agents, budget }, i) => [i + 1, agents, budget]));
    return trials[0];
  };
  expect(announced(1)).toMatchObject({ law: 'legal-moves' });
  expect(announced(1)).toEqual(announced(1));
  expect(announced(1)).not.toEqual(announced(2));
});

test('each guarantee is tested under its own rule', () => {
  const onlyOn = (roundTrip) => (team) => team.roundTrip === roundTrip && search(team);
  const fields = { roundTrips: true, guarantee: 20, roundTripGuarantee: 20 };
  expect(Object.keys(broken(strategyOf(onlyOn(true), fields)))).toEqual(['guarantee']);
  expect(broken(strategyOf(onlyOn(false), fields))).toEqual({
    'round-trip-guarantee': expect.objectContaining({ roundTrip: true }),
  });
  expect(broken(strategyOf(search, { roundTripGuarantee: 20 }))['round-trip-guarantee'].message).toMatch(
    /must set roundTrips/,
  );
});
