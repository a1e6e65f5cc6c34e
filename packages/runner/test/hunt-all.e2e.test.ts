import { rmSync } from 'node:fs';
import { expect, test } from 'vitest';
import { inFolder } from '../../../test-support/folder.ts';
import { SEARCH, SMALL, SUITE, strategyModule } from '../../../test-support/samples.ts';
import { bench, duel, verify } from '../dist/index.js';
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

test('a hunted recipe meets only its target, and only under the rule that it was hunted for', async () => {
  const { copyFixture } = inFolder({ 'suite.json': SUITE });
  copyFixture('recipe-1/recipe.json', 'mine/hunted-recipes/left-dfs.json');
  copyFixture('recipe-1/recipe.json', 'mine/round-trips/hunted-recipes/right-dfs.json');
  const ownDuels = async (more: object) => {
    const field = { strategies: ['left-dfs', 'right-dfs'], only: true };
    const { results } = await bench({ ...SMALL, ...field, attacks: true, store: 'mine', ...more });
    await verify({ path: 'results' });
    const own = results.duels.filter(({ adversary }) => adversary.endsWith('-own'));
    return [...new Set(own.map(({ adversary, strategy }) => `${adversary} ${strategy}`))];
  };
  expect(await ownDuels({})).toEqual(['hunted-left-dfs-own left-dfs']);
  expect(await ownDuels({ return: true })).toEqual(['hunted-right-dfs-own right-dfs']);
});
