// What a Python strategy can do, through the built package.
import { fileURLToPath } from 'node:url';
import { play, treeFromParents } from '@treemax/core';
import { leftDfs } from '@treemax/dfs-baselines';
import { nearestFrontier } from '@treemax/nearest-frontier';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { inFolder } from '../../../test-support/folder.ts';
import { withoutPython } from '../../../test-support/python.ts';
import { arbitraryCase } from '../../../test-support/trees.ts';
import { edgeCases } from '../../conformance/src/trials.ts';
import { duel, hunt } from '../dist/index.js';
import { limitsFor } from '../dist/isolation/host/run-limits.js';
import { withStrategy } from '../dist/plugins/strategies.js';
import { suiteSpecs } from '../src/instances/specs.ts';
import tour from './python/tour.mjs';

const pathOf = (file: string) => fileURLToPath(new URL(file, import.meta.url));
const LEFT_DFS = pathOf('../python/examples/left_dfs.py');
const NEAREST_FRONTIER = pathOf('../python/examples/nearest_frontier.py');

/** `work` gets a function that plays an instance in Python and in TypeScript, and expects the same run. */
function compare(file: string, original, work) {
  return withStrategy(file, {}, (isolate, { id }) =>
    work(async ({ parents, seed = 0, ...resources }) => {
      const { log, marks } = play(original, { tree: treeFromParents(parents), ...resources }, { seed });
      const played = await isolate.call('play', { id, parents, seed, resources }, limitsFor({}));
      expect([played.log.join(), played.marks]).toEqual([log.join(), marks]);
    }),
  );
}

describe.skipIf(withoutPython)('in Python', () => {
  describe.each([
    ['left-dfs', LEFT_DFS, leftDfs],
    ['nearest-frontier', NEAREST_FRONTIER, nearestFrontier],
  ])('%s', (_, file, original) => {
    // So it obeys the laws as ours does. The test of the README runs `check` itself on a Python strategy.
    test("makes our moves on the quick suite, and on the laws' edge cases", async () => {
      const { specs } = await suiteSpecs('quick', {});
      expect(specs.length).toBeGreaterThanOrEqual(12);
      await compare(file, original, async (expectSameRun) => {
        for (const { load, agents, budget } of specs)
          await expectSameRun({ parents: (await load()).tree.parents, agents, budget });
        for (const trial of edgeCases(0)) await expectSameRun(trial);
      });
    });
  });

  test('left-dfs fares as ours does in a duel and a hunt', async () => {
    const attack = async (strategy: string) => {
      const game = { strategy, agents: 3, budget: 8 };
      const outcomes = [await duel({ ...game, adversary: 'star' }), await hunt({ ...game, effort: 0.002 })];
      return outcomes.map(({ tree, ratio }) => [tree.parents.join(), ratio]);
    };
    expect(await attack(LEFT_DFS)).toEqual(await attack('left-dfs'));
  });

  test('the maps, helpers, marks and random numbers are those of core, on round trips too', () =>
    compare(pathOf('python/tour.py'), tour, (expectSameRun) =>
      fc.assert(
        fc.asyncProperty(arbitraryCase(80, 6, 40), fc.nat(), fc.boolean(), (instance, seed, roundTrip) =>
          expectSameRun({ ...instance, seed, roundTrip }),
        ),
        { numRuns: 100 },
      ),
    ));

  test("an illegal move fails in the referee's words, even if it is caught, and the process plays on", async () => {
    const { path } = inFolder({
      'wild.py': `ROUND_TRIPS = True
def explore(team):
    try:
        while True: team.move(int(team.random() * 1.1), int(team.random() * 3.1) if team.random() < 0.95 else None)
    except Exception: pass`,
    });
    const wild = {
      id: 'wild',
      name: 'wild',
      roundTrips: true,
      explore(team) {
        for (;;)
          team.move(
            Math.floor(team.random() * 1.1),
            team.random() < 0.95 ? Math.floor(team.random() * 3.1) : null,
          );
      },
    };
    const parents = [-1, 0, 0, 1, 1, 2, 3];
    const reasons = new Set();
    await withStrategy(path('wild.py'), {}, async (isolate, { id }) => {
      for (let seed = 0; seed < 100; seed++) {
        const resources = { agents: 1, budget: 3, roundTrip: seed % 2 === 0 };
        const failure = await isolate
          .call('play', { id, parents, seed, resources }, limitsFor({}))
          .catch((error) => error);
        expect(failure.kind).toBe('illegal-move');
        const words = failure.message.replace('None', 'null').replace(' (wild.py, line 4)', '');
        expect(() => play(wild, { tree: treeFromParents(parents), ...resources }, { seed })).toThrow(words);
        reasons.add(/: (.{6})/.exec(words)?.[1]);
      }
    });
    expect(reasons.size).toBe(6);
  });

  test('a slow world that answers every move gets the moves of a run, and the clock waits for it', async () => {
    const parents = [-1, 0, 1, 1, 0];
    const resources = { agents: 2, budget: 4, roundTrip: true };
    const { log } = play(nearestFrontier, { tree: treeFromParents(parents), ...resources });
    const reached: number[] = [];
    const driven = await withStrategy(NEAREST_FRONTIER, {}, (isolate, { id }) =>
      isolate.drive(
        { id, seed: 0, rootChildCount: 2, resources },
        limitsFor({ timeout: 2 }),
        async ({ to }) => {
          if (reached.push(to) === 1) await new Promise((resolve) => setTimeout(resolve, 2100));
          return to <= 1 ? 2 : 0;
        },
      ),
    );
    expect(driven.log.join()).toBe(log.join());
    expect(reached).toEqual([1, 2, 1, 0, 3, 0]);
  });
});
