import { rmSync } from 'node:fs';
import { expect, test } from 'vitest';
import { inFolder } from '../../../test-support/folder.ts';
import { SEARCH, strategyModule } from '../../../test-support/samples.ts';
import { duel } from '../dist/index.js';
import { lightlyHunted } from '../dist/instances/hunts.js';
import { Store } from '../dist/instances/store.js';
import { huntAll } from '../dist/internal.js';

test('hunt-all keeps a recipe, at the largest far rung that the strategy finishes, and a full hunt needs it', async () => {
  const { read, edit } = inFolder({
    'idea.mjs': strategyModule(
      'greedy+',
      `if (team.budget > 4000) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0); ${SEARCH}`,
    ),
  });
  const notes: string[] = [];
  const { rows } = await huntAll({
    store: 'mine',
    strategies: ['./idea.mjs'],
    effort: 0.002,
    seed: 0,
    workers: 2,
    timeout: 3,
    onNote: (note) => notes.push(note),
  });
  expect(notes).toEqual([expect.stringMatching(/timeout.*hunted at k = 15 and B = 4000/)]);

  const store = new Store('mine');
  const [{ target, file }] = store.huntedRecipes();
  const { lower, visited } = await duel({
    adversary: file,
    strategy: './idea.mjs',
    agents: 15,
    budget: 4000,
  });
  expect([target, rows[0].ratios.at(-1)]).toEqual(['greedy+', lower / visited]);
  expect(JSON.parse(read('mine/hunts.json')).hunts[0].visited.recipe).toBe(visited);

  edit('mine/hunts.json', ({ hunts }) => (hunts[0].effort = 4));
  expect(lightlyHunted([store])).toEqual([]);
  edit('mine/hunts.json', ({ hunts }) => delete hunts[0].visited.recipe);
  expect(lightlyHunted([store])).toEqual(['greedy+']);
  edit('mine/hunts.json', ({ hunts }) => (hunts[0].visited.recipe = visited));
  rmSync(file);
  expect(lightlyHunted([store])).toEqual(['greedy+']);
});
