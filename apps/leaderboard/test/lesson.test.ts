import { replay } from '@treemax/core';
import { solve } from '@treemax/offline-opt';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { GAMES, positionAfter, TEAM } from '../src/lesson/by-hand.ts';
import { buildTraps } from '../src/lesson/traps.ts';

/** Plays to the end. Each pick chooses among all the moves that the board offers. */
function playOut(game, picks) {
  const choices = [];
  for (;;) {
    const position = positionAfter(game, choices);
    const { able, ports, energy } = position;
    const offered = able.flatMap((agent) =>
      ports.filter(({ costs }) => costs[agent] <= energy[agent]).map((port) => ({ ...port, agent })),
    );
    if (offered.length === 0) return { ...position, choices };
    choices.push(offered[picks[choices.length] % offered.length]);
  }
}
const mostChoices = TEAM.agents * TEAM.budget;
const arbitraryPicks = fc.array(fc.nat(99), { minLength: mostChoices, maxLength: mostChoices });

test('however the visitor plays, the adversary leaves him little more than half of what legal routes visit', async () => {
  await fc.assert(
    fc.property(arbitraryPicks, (picks) => {
      const { own, best } = playOut(GAMES.adversary, picks);
      const visitedBy = ({ routes }) => replay({ ...TEAM, tree: own.tree }, routes).visited;
      expect([visitedBy(own), own.visited]).toEqual(Array(2).fill(1 + mostChoices / 2));
      expect([visitedBy(best), best.visited]).toEqual(Array(2).fill(1 + mostChoices));
    }),
  );
});

test('on the hidden tree, each move that is offered is legal and finds the vertex that it promised', async () => {
  const check = (picks) => {
    const { own, best, choices } = playOut(GAMES.hidden, picks);
    expect(own.visited).toBe(1 + new Set(choices.map(({ to }) => to)).size);
    expect(best.visited).toBe(solve({ ...TEAM, tree: own.tree }).upper);
  };
  await fc.assert(fc.property(arbitraryPicks, check), { numRuns: 30 });
});

test("the runs bear out the lesson's sentences", () => {
  const traps = buildTraps();
  const [decoys, lure, tiring] = Object.values(traps).map(({ runs }) =>
    Object.fromEntries(Object.entries(runs).map(([name, { visited }]) => [name, visited])),
  );
  for (const trap of Object.values(traps)) expect(trap.runs.map.visited).toBe(solve(trap).upper);
  // The root, the first agent's corridor, and one leaf for each other agent.
  expect(decoys.dfs).toBe(1 + traps.decoys.budget + traps.decoys.agents - 1);
  expect(decoys.divide).toBeGreaterThan(2 * decoys.dfs);
  expect(traps.decoys.runs.divide.marks.map(({ label }) => label)).toContain('split');
  expect(decoys.greedy).toBeGreaterThan(decoys.divide);
  expect(lure.map).toBeGreaterThanOrEqual(2 * lure.greedy);
  expect(lure.divide).toBeGreaterThan(lure.greedy);
  expect(lure.guarded).toBeLessThanOrEqual(lure.greedy);
  expect(tiring.guarded).toBeGreaterThan(tiring.greedy);
});
