import { existsSync, readFileSync } from 'node:fs';
import { writeTree } from '@treemax/tree-formats';
import { expect, test } from 'vitest';
import { badInput, errorOf, inFolder, unverified } from '../../../test-support/folder.ts';
import {
  CAVE,
  ideaFiles,
  SEARCH,
  SMALL,
  SUITE,
  strategyModule,
  suiteWith,
} from '../../../test-support/samples.ts';
import { bench, run, verify } from '../dist/index.js';
import { huntAll, listInstances, listStrategies } from '../dist/internal.js';

const rowsOf = ({ standings }) => Object.fromEntries(standings.map((row) => [row.strategy.id, row]));

test('a strategy and its mirror image tie, whatever trap the suite sets for one of them', async () => {
  const trap = { id: 'trap', generator: 'star-trap', parameters: { agents: 3, budget: 14 }, worstOnly: true };
  inFolder({ 'suite.json': suiteWith({ mirrors: true, trees: [...JSON.parse(SUITE).trees, trap] }) });
  const rows = rowsOf(await bench({ ...SMALL, strategies: ['left-dfs', 'right-dfs'] }));
  const { share, worst } = rows['left-dfs'];
  expect(rows['right-dfs']).toMatchObject({ share, worst: { ratio: worst.ratio }, rank: 1 });
  expect(worst.ratio).toBeGreaterThanOrEqual(43 / 22);
});

test("a user's hunts join the shipped ones, and neither a token hunt nor an outdated one passes for a full one", async () => {
  const { write, copyFixture } = inFolder(ideaFiles());
  const { tree, visited } = await run({ tree: 'bushy-k3-b14', suite: 'suite.json', strategy: './idea.mjs' });
  write('mine/hunted/idea-k3-b14.json', writeTree({ tree }, { format: 'json' }).text);
  const benching = () => bench({ ...SMALL, attacks: true, store: 'mine', workers: 2 });
  const first = await benching();
  expect(first.results.instances.map(({ id }) => id)).toEqual(
    expect.arrayContaining(['hunted-bfdn-k32-b100', 'hunted-idea-k3-b14-own']),
  );
  expect(rowsOf(first).idea.caveats).toEqual([{ kind: 'not-hunted', text: 'hunted lightly' }]);

  const hunts = [{ strategy: 'idea', effort: 4, seed: 0, visited: { 'k3-b14': visited, recipe: 1 } }];
  copyFixture('recipe-1/recipe.json', 'mine/hunted-recipes/idea.json');
  write('mine/hunts.json', JSON.stringify({ format: 'treemax-hunts', version: 1, hunts }));
  expect(rowsOf(await benching()).idea.caveats).toEqual([]);
  write('idea.mjs', strategyModule('idea', 'team.move(0, 1);'));
  expect(rowsOf(await benching()).idea.caveats).toEqual([
    { kind: 'not-hunted', text: 'changed since its hunt' },
  ]);
});

test('hunt-all adds to the record of a store, and a hunt counts for an id that no file can be named after', async () => {
  const { read, list, copyFixture } = inFolder({
    'suite.json': SUITE,
    'idea.mjs': strategyModule('greedy+', SEARCH),
  });
  copyFixture('hunts-1', 'mine');
  await huntAll({ store: 'mine', strategies: ['./idea.mjs'], effort: 0.002, seed: 0, workers: 1 });
  const { visited } = await run({
    tree: 'mine/hunted/greedy%2b-k8-b18.json',
    strategy: './idea.mjs',
    agents: 8,
    budget: 18,
  });
  expect(JSON.parse(read('mine/hunts.json')).hunts).toEqual([
    { strategy: 'greedy+', effort: 0.002, seed: 0, visited: expect.objectContaining({ 'k8-b18': visited }) },
    { strategy: 'left-dfs', effort: 4, seed: 0, visited: { 'k4-b12': 13 } },
  ]);
  expect(list('mine/hunted')).toHaveLength(4);
  const benched = await bench({ ...SMALL, attacks: true, store: 'mine', workers: 2 });
  expect(rowsOf(benched)['greedy+'].caveats).toEqual([{ kind: 'not-hunted', text: 'hunted lightly' }]);
});

test('round trips leave out who does not play them, show their own guarantees, and verify under their own rule', async () => {
  const { edit } = inFolder(ideaFiles());
  const { standings, results } = await bench({ suite: 'suite.json', return: true, seeds: 1 });
  expect(results.leftOut).toContain('divide-explore');
  expect(standings.map(({ strategy }) => strategy.id)).toContain('nearest-frontier');
  expect(standings.filter(({ guarantee, failedRuns }) => guarantee || failedRuns)).toMatchObject([
    { strategy: { id: 'corridor-sweep' }, guarantee: 33 / 16, proofAccepted: true, failedRuns: 0 },
  ]);
  expect(await verify({ path: 'results' })).toHaveProperty('results', results);
  edit('results/results.json', (stored) => delete stored.roundTrip);
  expect(await errorOf(verify({ path: 'results' }))).toMatchObject(unverified(/roundTrip as false/));
  expect(await errorOf(bench({ ...SMALL, return: true }))).toMatchObject(
    badInput(/idea does not play round trips/),
  );
});

test('a duel under one rule is never served from the cache of the other, and an adversary keeps to its own', async () => {
  inFolder({ 'cave.edges': CAVE });
  const options = {
    trees: ['cave.edges'],
    agents: 2,
    budget: 4,
    only: true,
    strategies: ['left-dfs'],
    workers: 1,
  };
  const oneWay = await bench({ ...options, adversaries: ['lure'] });
  const { results, reused } = await bench({ ...options, adversaries: ['lure', 'spider'], return: true });
  expect(reused).toBe(0);
  const lured = ({ duels }) => duels.find(({ adversary }) => adversary === 'lure').visited;
  expect(lured(results)).toBeLessThan(lured(oneWay.results));
  expect(await verify({ path: 'results' })).toHaveProperty('results', results);
  expect(await errorOf(bench({ ...options, adversaries: ['star'], return: true }))).toMatchObject(
    badInput(/star.*round trips/),
  );
});

test('every accepted proof holds for the strategy that ships, and not for other moves or values under its id', async () => {
  const { proofs } = JSON.parse(
    readFileSync(new URL('../../../benchmarks/proofs.json', import.meta.url), 'utf8'),
  );
  const { strategies } = await listStrategies({});
  const accepted = strategies.flatMap(({ id, proofs = [] }) => proofs.map(({ rule }) => `${id} ${rule}`));
  expect(new Set(accepted)).toEqual(new Set(proofs.map(({ strategy, rule }) => `${strategy} ${rule}`)));
  for (const { source } of proofs)
    expect(existsSync(new URL(`../../../${source}`, import.meta.url)), source).toBe(true);

  const copy = (explore: string) => `import { nearestFirst } from '@treemax/core';
    import { divideExplore } from '@treemax/divide-explore';
    export default { ...divideExplore, parameters: { unused: 0 }, explore(team) { ${explore} } };`;
  const { write } = inFolder({ 'suite.json': SUITE, 'idea.mjs': copy('divideExplore.explore(team);') });
  expect(rowsOf(await bench({ ...SMALL, parameters: { unused: [0, 1] } }))).toMatchObject({
    'divide-explore': { proofAccepted: true },
    'divide-explore[unused=1]': { proofAccepted: false, guarantee: 3 },
  });
  write(
    'idea.mjs',
    copy(
      'if (team.agents === 16 && team.budget === 70) nearestFirst(team); else divideExplore.explore(team);',
    ),
  );
  const changed = rowsOf(await bench(SMALL))['divide-explore'];
  expect([changed.proofAccepted, changed.caveats[0].text]).toEqual([
    false,
    'changed since its proof was accepted',
  ]);
});

test('an entry that is good only at the public sizes is marked, loses its rank, and cannot hide it from verify', async () => {
  const { read, write, edit } = inFolder();
  const sizes = (await listInstances('round-trips')).map(({ agents, budget }) => [agents, budget].join());
  write(
    'idea.mjs',
    `import { nearestFirst } from '@treemax/core';
    ${strategyModule('idea', `if (${JSON.stringify(sizes)}.includes([team.agents, team.budget].join())) nearestFirst(team); else { ${SEARCH} }`, 'roundTrips: true,')}`,
  );
  const benched = await bench({
    suite: 'round-trips',
    attacks: false,
    only: true,
    strategies: ['./idea.mjs', 'two-ended-dfs'],
  });
  const { idea, 'two-ended-dfs': honest } = rowsOf(benched);
  expect(idea.share).toBeGreaterThan(honest.share + 0.1);
  expect([idea.rank, idea.caveats[0].text]).toEqual([2, expect.stringContaining('fitted')]);
  expect([honest.rank, honest.fit.fitted]).toEqual([1, false]);

  await verify({ path: 'results' });
  const clean = read('results/results.json');
  for (const [tamper, reason] of [
    [(results) => delete results.unseen, /lack the unseen run/],
    [({ unseen }) => unseen[0].visited++, /visited as/],
    [({ unseen }) => unseen[0].reference--, /reference as/],
    [({ instances }) => instances[0].reference++, /reference as/],
  ] as const) {
    write('results/results.json', clean);
    edit('results/results.json', tamper);
    expect(await errorOf(verify({ path: 'results' }))).toMatchObject(unverified(reason));
  }
});
