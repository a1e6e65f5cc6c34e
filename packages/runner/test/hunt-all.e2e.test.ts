import { rmSync } from 'node:fs';
import { expect, test } from 'vitest';
import { badInput, errorOf, inFolder, unverified } from '../../../test-support/folder.ts';
import { SEARCH, SMALL, SUITE, strategyModule } from '../../../test-support/samples.ts';
import { bench, duel, verify } from '../dist/index.js';
import { lightlyHunted } from '../dist/instances/hunts.js';
import { startingRecipes } from '../dist/instances/recipes.js';
import { Store } from '../dist/instances/store.js';
import { huntAll } from '../dist/internal.js';
import { assembleLadder } from '../dist/sweep/ladder.js';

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

test('a hunted tree or recipe meets only its target unless it is common, and only under its own rule', async () => {
  const { copyFixture, edit, results } = inFolder({
    'suite.json': SUITE,
    'mine/common-hunts.txt': '# For all.\r\nhunted/listed-k2-b4.json\r\n',
  });
  for (const target of ['left-dfs', 'listed', 'absent'])
    copyFixture('version-1/tree.json', `mine/hunted/${target}-k2-b4.json`);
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
  const ownRuns = results().runs.filter((run) => run.instance.endsWith('-own') && run.mirrored);
  expect(ownRuns.map(({ instance, strategy }) => `${instance} ${strategy}`)).toEqual([
    'hunted-left-dfs-k2-b4-own left-dfs',
    'hunted-listed-k2-b4-own left-dfs',
    'hunted-listed-k2-b4-own right-dfs',
  ]);
  expect(results().instances.filter(({ target }) => target === 'absent')).toEqual([]);
  edit(
    'results/results.json',
    ({ instances }) => delete instances.find((tree) => tree.targetOnly).targetOnly,
  );
  expect(await errorOf(verify({ path: 'results' }))).toMatchObject(
    unverified(/lack the run of right-dfs on hunted-left/),
  );
  expect(await ownDuels({ return: true })).toEqual(['hunted-right-dfs-own right-dfs']);
});

test('a hunt starts from the common hunted recipes only, and the list of them must be true', async () => {
  const { copyFixture, write } = inFolder({ 'mine/common-hunts.txt': 'hunted-recipes/listed.json' });
  for (const target of ['listed', 'rival'])
    copyFixture('recipe-1/recipe.json', `mine/hunted-recipes/${target}.json`);
  const starts = () => startingRecipes([new Store('mine')]);
  expect([...(await starts()).keys()]).toEqual([expect.stringContaining('listed.json')]);
  write('mine/common-hunts.txt', 'hunted-recipes/mistyped.json');
  expect(await errorOf(starts())).toMatchObject(badInput(/common-hunts\.txt lists .*mistyped\.json/));
});

test('on a board, and nowhere else, an entry without a hunt meets the common hunted recipes', async () => {
  const recipesMet = async (id: string, isBoard: boolean) => {
    const { adversaries } = await assembleLadder({
      field: { entries: [{ entry: { id } }] },
      installed: true,
      isBoard,
    });
    return adversaries.flatMap(({ target }) => target ?? []);
  };
  expect(await recipesMet('copy', true)).toEqual(expect.arrayContaining(['guarded-greedy', 'cte']));
  expect(await recipesMet('copy', false)).toEqual([]);
  expect(await recipesMet('cte', true)).toEqual(['cte']);
});
