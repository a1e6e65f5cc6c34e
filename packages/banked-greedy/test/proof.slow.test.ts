import { play, treeFromParents } from '@treemax/core';
import { solve } from '@treemax/offline-opt';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { arbitraryCase, enumerateOptimum } from '../../../test-support/trees.ts';
import { withOneMoreVertex } from '../../runner/src/paper/enumerate.ts';
import { bankedGreedy } from '../src/index.ts';
import { audit } from './audit.ts';

/** Bunches of leaves earn credit, and the long corridors between them use it up. */
const arbitraryMine = fc.record({
  parents: fc
    .array(fc.tuple(fc.option(fc.nat(), { freq: 2 }), fc.nat(12), fc.option(fc.nat(12), { freq: 2 })), {
      minLength: 8,
      maxLength: 30,
      size: 'max',
    })
    .map((corridors) => {
      const parents = [-1];
      for (const [start, length, leaves] of corridors) {
        let tip = (start ?? 0) % parents.length;
        for (let i = 0; i < length; i++) tip = parents.push(tip) - 1;
        for (let i = 0; i < (leaves ?? 0); i++) parents.push(tip);
      }
      return parents;
    }),
  agents: fc.integer({ min: 1, max: 40 }),
  budget: fc.integer({ min: 1, max: 16 }),
});

const instances = fc.oneof({ arbitrary: arbitraryMine, weight: 3 }, arbitraryCase(100, 20, 14));

test('after each agent, the covered steps are at least two thirds of the debt', async () => {
  const seen = { greedy: 0, split: 0, descend: 0, banked: 0, searchAfterGreedy: 0 };
  await fc.assert(
    fc.property(instances, (instance) => {
      const { run, books } = audit(instance);
      for (const { edges, covered, debt } of books) {
        expect(3 * covered).toBeGreaterThanOrEqual(2 * debt);
        expect(covered).toBeLessThanOrEqual(2 * edges);
      }
      const labels = run.marks.map(({ label }) => label);
      for (const label of new Set(labels)) if (label in seen) seen[label]++;
      if (/greedy.*subtree,(?!greedy)/.test(labels.join())) seen.searchAfterGreedy++;
    }),
    { numRuns: 1000 },
  );
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(30);
});

test('after each agent, no offline routes beat the ceiling', async () => {
  await fc.assert(
    fc.property(instances, (instance) => {
      const { lower } = solve({ ...instance, tree: treeFromParents(instance.parents) }, { effort: 0 });
      for (const { ceiling } of audit(instance).books) expect(ceiling).toBeGreaterThanOrEqual(lower);
    }),
    { numRuns: 300 },
  );
});

// More agents or more energy visit 4 of the 10 in any case.
test('visits a third of the optimum on all ordered trees of up to 10 vertices', () => {
  const bySize = [[[-1]]];
  while (bySize.length < 10) bySize.push(withOneMoreVertex(bySize.at(-1)));
  const trees = bySize.flat();
  expect(trees).toHaveLength(1 + 1 + 2 + 5 + 14 + 42 + 132 + 429 + 1430 + 4862);
  const refutations = trees.flatMap((parents) => {
    const tree = treeFromParents(parents);
    const resources = [1, 2, 3, 4].flatMap((agents) => [1, 2, 3, 4].map((budget) => ({ agents, budget })));
    return resources
      .filter(({ agents, budget }) => {
        const allowed = 3 * play(bankedGreedy, { tree, agents, budget }).visited;
        return allowed < tree.size && allowed < enumerateOptimum(parents, agents, budget);
      })
      .map((refuting) => ({ parents, ...refuting }));
  });
  expect(refutations).toEqual([]);
});
