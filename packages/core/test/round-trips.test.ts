import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  depthFirst,
  duel,
  InputError,
  nearestFirst,
  play,
  RuleError,
  replay,
  routesOf,
  treeFromParents,
  walkTo,
} from '../src/index.ts';
import { refusalsOf } from '../src/internal.ts';
import { arbitraryInstance, outcomeOf, portsOf, strategyOf } from './support.ts';

const path = { tree: treeFromParents([-1, 0, 1, 2, 3]), agents: 1, budget: 5, roundTrip: true };
const playing = (explore, instance = path) => play({ ...strategyOf(explore), roundTrips: true }, instance);

/** Random moves, as long as the rule allows any. */
function stroll(team) {
  for (let step = 0; step < 100; step++) {
    const agent = Math.floor(team.random() * team.agents);
    const v = team.position(agent);
    const down = team.energy(agent) >= team.map.depth(v) + 2 ? portsOf(team.map, v) : [];
    const ports = v === 0 ? down : [0, ...down];
    if (ports.length > 0) team.move(agent, ports[Math.floor(team.random() * ports.length)]);
  }
}

test.each([
  ['alone', () => {}],
  ['and a depth-first search', (team) => depthFirst(team, 0)],
  ['and nearest first', nearestFirst],
  ['and a walk', (team) => walkTo(team, 0, team.map.size - 1)],
])('after random moves %s, every agent is home within its budget', async (_, finish) => {
  await fc.assert(
    fc.property(arbitraryInstance(30, 5, 40), (oneWay) => {
      const instance = { ...oneWay, roundTrip: true };
      const run = playing((team) => {
        stroll(team);
        finish(team);
      }, instance);
      expect(replay(instance, routesOf(run))).toEqual({ visited: run.visited, moves: run.moves });
    }),
  );
});

test('a move that would strand an agent is refused', () => {
  const error = outcomeOf(() => playing((team) => [1, 1, 1].map((port) => team.move(0, port))));
  expect(error).toBeInstanceOf(RuleError);
  expect(error.message).toMatch(/step 3: it could not return to the root from depth 3 with energy 2/);
});

test('the replay refuses a route that ends away from the root', () => {
  expect(replay(path, [[1, 1, 0, 0]]).visited).toBe(3);
  expect(() => replay(path, [[1, 1, 0]])).toThrow(/does not return/);
});

test('a strategy that has not declared round trips makes no move', () => {
  const explore = () => expect.unreachable();
  expect(() => play(strategyOf(explore), path)).toThrow(InputError);
});

test('an adversary plays the rules that it declares, learns the rule, and must bring its routes home', () => {
  const rules = [];
  const adversary = (plays, route) => ({
    id: 'edge',
    name: 'Edge',
    plays,
    start(_agents, _budget, roundTrip) {
      rules.push(roundTrip);
      const finish = () => ({ tree: treeFromParents([-1, 0]), routes: [route] });
      return { rootChildCount: 1, reveal: () => 0, finish };
    },
  });
  const sizes = [
    { agents: 1, budget: 2 },
    { agents: 1, budget: 2, roundTrip: true },
  ];
  expect(refusalsOf(adversary(undefined, []), sizes)).toEqual([
    undefined,
    expect.stringMatching(/not play round/),
  ]);
  expect(refusalsOf(adversary(['round-trip'], []), sizes)).toEqual([
    expect.stringMatching(/only round/),
    undefined,
  ]);
  expect(rules).toEqual([undefined, true]);

  const idle = { ...strategyOf(() => {}), roundTrips: true };
  expect(() => duel(idle, adversary(undefined, []), sizes[1])).toThrow(InputError);
  expect(duel(idle, adversary(['round-trip'], [1, 0]), sizes[1]).lower).toBe(2);
  expect(() => duel(idle, adversary(['round-trip'], [1]), sizes[1])).toThrow(/does not return/);
});
