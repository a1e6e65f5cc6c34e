// The files in fixtures/version-1 were written by release 0.1.0. No fixture ever changes, and all must always open.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { workspace } from '../test-support/in-process.ts';

function withFixtures(version = 1) {
  const space = workspace();
  space.copyFixture(`version-${version}`);
  return space;
}

test('a tree opens with its names and port order', async () => {
  const { paths } = await withFixtures().json('run tree.json -s left-dfs -k 1 -B 5 --routes');
  expect(paths).toEqual([['entrance', 'lake', 'sump', 'lake', 'entrance', 'grand hall']]);
});

test('a suite gives the instances that its results were computed on', async () => {
  const { json, results } = withFixtures();
  const fresh = await json('bench suite.json --only -s divide-explore --out fresh');
  const identities = ({ instances }) => instances.map(({ id, hash }) => [id, hash]);
  expect(identities(fresh)).toEqual(identities(results()));
});

test.each(['chains', 'levels', 'prices', 'split', 'search'])('a certificate by %s verifies', async (kind) => {
  const { json, read } = withFixtures();
  const { lower, upper, proof } = JSON.parse(read(`certificate-${kind}.json`));
  expect(proof.kind).toBe(kind);
  expect(await json(`verify certificate-${kind}.json`)).toMatchObject({ lower, upper });
});

test('results of version 1 verify, render, and export the tables that they did then', async () => {
  const { json, run, read, list, results } = withFixtures();
  expect(await json('verify results')).toEqual({ verified: true, instances: 3, runs: 6, duels: 1 });
  expect((await run('export results --out exported')).status).toBe(0);
  for (const table of ['ranking.csv', 'runs.csv'])
    expect(read(`exported/${table}`)).toBe(read(`results/${table}`));
  expect(list('exported')).toContain('trade-off.svg');
  expect((await run('site results')).status).toBe(0);
  for (const { name } of results().strategies)
    expect(read('site/index.html')).toContain(name.replace('&', '&amp;'));
});

test('results of version 2 verify, with their tables, mirrored runs, packed routes and round trips', async () => {
  const counts = { instances: 2, runs: 6 };
  expect(await withFixtures(2).json('verify results')).toEqual({
    verified: true,
    ...counts,
    duels: 2,
    roundTrips: { ...counts, duels: 0 },
  });
});

test('results of version 2 render with their round trips, and verify after an export into their own folder', async () => {
  const { run, read, list } = withFixtures(2);
  expect((await run('site results')).status).toBe(0);
  expect(read('site/round-trips/index.html')).toContain('end at the root');
  expect((await run('export results --out ./results/')).status).toBe(0);
  expect(list('results')).toContain('trade-off.svg');
  expect((await run('verify results')).status).toBe(0);
});

test('results of version 3 verify, and keep their accepted proofs and parameters through an export', async () => {
  const { json, run, read } = withFixtures(3);
  expect(await json('verify results')).toMatchObject({ verified: true, runs: 14, roundTrips: { runs: 6 } });
  expect((await run('export results --out ./results/')).status).toBe(0);
  expect(read('results/ranking.tex')).toMatch(/Divide \\& Explore.*2\.22 to 3/);
  expect(read('results/runs.csv')).toContain('wary-greedy[leash=2]');
  expect((await run('verify results')).status).toBe(0);
});

const { key } = JSON.parse(
  readFileSync(new URL('fixtures/version-1/results/results.json', import.meta.url), 'utf8'),
).runs[0];

test.each([
  ['tree.json', 'info tree.json'],
  ['suite.json', 'bench suite.json'],
  ['certificate-chains.json', 'verify certificate-chains.json'],
  ['results/results.json', 'verify results'],
  [`results/routes/${key}.json`, 'verify results'],
])('a newer %s is refused', async (file, command) => {
  const { edit, run } = withFixtures();
  edit(file, (value) => Object.assign(value, { version: 99 }));
  const { status, stderr } = await run(command);
  expect(status).not.toBe(0);
  expect(stderr).toMatch(/version 99.*Upgrade treemax/);
});
