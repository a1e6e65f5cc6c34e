import { readFileSync } from 'node:fs';
import { createRandom, duel, InputError, play } from '@treemax/core';
import { divideExplore } from '@treemax/divide-explore';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { anchorAdversary } from '../src/anchor/game.ts';
import { anchorRatio, leastQuotient, parametersFor } from '../src/anchor/parameters.ts';
import { auditAnchor } from './anchor-audit.ts';
import { deterministic, strategyOf } from './strategies.ts';

/**
 * A deterministic strategy that gives its agents turns of any length, in any order, and leaves some waiting. Each
 * has a home and a second gadget in mind. It searches, turns back at heights of its own, and goes abroad in time.
 */
const restless = (seed: number) =>
  strategyOf((team) => {
    const { map, agents, budget } = team;
    const { n, t, c } = parametersFor(team);
    const random = createRandom(seed);
    const below = (count: number) => Math.floor(random() * count);
    const pick = <T>(...choices: T[]) => choices[below(choices.length)];
    const inPairs = pick(true, true, false);
    const minds = Array.from({ length: agents }, (_, agent) => ({
      target: 1 + (inPairs ? agent >> 1 : below(n)),
      gadget: 0,
      floor: pick(budget, budget, budget, t + 1 + below(c), t + c + below(c), t + below(budget - t)),
      climb: pick(1 + below(6), 1 + below(c), budget, budget),
      climbsLeft: 0,
      anchorDepth: budget,
      leavesWith: pick(0, 0, 0, 2 * t + below(2 * c + 1), 2 * t + 2 * c + 1),
      dithering: pick(0, 0, 0, 0.1),
      side: pick('left', 'right', 'any'),
      /** How far it goes below an anchor before it tries the other branch. */
      patience: pick(budget, 2 + below(3), 2 + below(c)),
    }));

    const choosePort = (agent: number) => {
      const mind = minds[agent];
      const v = team.position(agent);
      const depth = map.depth(v);
      if (depth === 0) {
        if (mind.gadget === mind.target) mind.target = 1 + below(n);
        mind.gadget = mind.target;
        return mind.target;
      }
      if (depth >= t && team.energy(agent) - (depth - t) < mind.leavesWith) {
        [mind.leavesWith, mind.target] = [0, 1 + below(n)];
      }
      if (depth >= mind.floor) [mind.climbsLeft, mind.floor] = [mind.climb, mind.floor + pick(1, 3, budget)];
      if (depth > t && map.openPortCount(v) === 2) mind.anchorDepth = depth;
      if (depth === mind.anchorDepth + mind.patience && mind.climbsLeft <= 0) {
        mind.anchorDepth = budget;
        [mind.climbsLeft, mind.side] = [mind.patience, mind.side === 'left' ? 'right' : 'left'];
      }
      if (depth <= t) mind.climbsLeft = 0;
      if (mind.gadget !== mind.target || mind.climbsLeft-- > 0 || random() < mind.dithering) return 0;
      if (mind.side === 'right') return map.previousOpenPort(v) ?? 0;
      const skipped = mind.side === 'any' ? below(map.childCount(v)) : 0;
      return map.nextOpenPort(v, skipped) ?? map.nextOpenPort(v) ?? 0;
    };

    for (let turn = 0; turn < 6 * agents; turn++) {
      const agent = below(agents);
      const moves = Math.min(team.energy(agent), pick(below(10), t + below(2 * c), below(budget), budget));
      for (let move = 0; move < moves; move++) team.move(agent, choosePort(agent));
    }
  });

test('each lemma holds against strategies that wait and interleave, in games that reach every rule', async () => {
  const seen = new Map<string, number>();
  const sizes = fc.record({ agents: fc.constantFrom(1, 3, 5, 7), budget: fc.integer({ min: 21, max: 260 }) });
  await fc.assert(
    fc.property(fc.noBias(fc.nat()), fc.noBias(sizes), (seed, resources) => {
      const strategy = seed % 8 === 0 ? deterministic[(seed >> 3) % deterministic.length] : restless(seed);
      const game = duel(strategy, anchorAdversary, resources);
      for (const reached of auditAnchor(game, parametersFor(resources))) {
        seen.set(reached, (seen.get(reached) ?? 0) + 1);
      }
    }),
    { numRuns: 600, endOnFailure: true },
  );
  expect([...seen.keys()].filter((reached) => seen.get(reached) >= 10).sort()).toEqual([
    'a guest pays',
    'a pair is toured',
    ...['closed', 'open'].flatMap((end) =>
      ['brief', 'committed', 'retired'].map((kind) => `${end}, ${kind}`),
    ),
    ...['1: helper', '1: spent', '2: child', '2: leaf', '3', '4: again', '4: first', '5'].map(
      (rule) => `rule ${rule}`,
    ),
    ...['aside', 'child', 'too far'].map((answer) => `rule 6: ${answer}`),
  ]);
});

test('at the smallest size with a bound, divide-explore suffers it, and repeats its moves on the frozen tree', () => {
  const resources = { agents: 13, budget: 38_315 };
  const { run, tree, lower, forcedRatio } = duel(divideExplore, anchorAdversary, resources);
  expect(lower / run.visited).toBeGreaterThanOrEqual(forcedRatio);
  const { log } = play(divideExplore, { tree, ...resources });
  expect(log.length === run.log.length && log.every((port, i) => port === run.log[i])).toBe(true);
});

test("the proof's table has the stems that are chosen, and the ratios that are declared", () => {
  const page = readFileSync(new URL('../../../docs/proofs/lower-bound.md', import.meta.url), 'utf8');
  const rows = page.match(/^\| \d.*/gm).map((row) => row.split('|').slice(1, 6));
  const numberIn = (cell: string) =>
    cell.includes('^') ? 2 ** Number(cell.split('^')[1]) : Number(cell.replaceAll(',', ''));
  expect(rows).toHaveLength(6);
  for (const [agents, budget, t, c, ratio] of rows.map((row) => row.map(numberIn))) {
    expect(parametersFor({ agents, budget })).toMatchObject({ t, c });
    expect(Math.floor(1000 * anchorRatio({ agents, budget })) / 1000).toBe(ratio);
  }
});

test('the ratio tends to (27 + √1945)/32', () => {
  expect(anchorRatio({ agents: 100_001, budget: 2 ** 50 })).toBeCloseTo((27 + Math.sqrt(1945)) / 32, 3);
});

test('each B gets a t and a c that the proof allows, and a ratio is declared only from 2 up', async () => {
  const budgets = fc.oneof(fc.integer({ min: 21, max: 99 }), fc.integer({ min: 21, max: 100_000 }));
  await fc.assert(
    fc.property(fc.nat(40), fc.noBias(budgets), (half, budget) => {
      const resources = { agents: 2 * half + 1, budget };
      const parameters = parametersFor(resources);
      const { t, c } = parameters;
      expect(Number.isInteger(c) && 3 * t + 2 * c === budget && 2 * t <= 9 * c && c < t).toBe(true);
      const ratio = leastQuotient(parameters);
      expect(anchorAdversary.start(resources.agents, budget).forcedRatio).toBe(
        ratio >= 2 ? ratio : undefined,
      );
    }),
    { numRuns: 300 },
  );
});

test.each([
  [8, 100, /odd k/],
  [7, 20, /B of at least 21/],
  [31, 2 ** 21, /more vertices than a tree may have/],
])('declines k = %i with B = %i', (agents, budget, message) => {
  expect(() => anchorAdversary.start(agents, budget)).toThrow(InputError);
  expect(() => anchorAdversary.start(agents, budget)).toThrow(message);
});
