import { cpSync } from 'node:fs';
import { expect, test } from 'vitest';
import { workspace } from '../../../test-support/in-process.ts';
import { CAVE } from '../../../test-support/samples.ts';

const inCave = () => workspace({ 'cave.edges': CAVE });

test('on round trips every agent comes home, and the optimum has a certificate for that rule', async () => {
  const { json, read } = inCave();
  const [played, best] = await Promise.all([
    json('run cave.edges -s left-dfs -k 2 -B 5 --return --routes'),
    json('opt cave.edges -k 2 -B 5 --return --certificate proof.json'),
  ]);
  expect(played).toMatchObject({ roundTrip: true, visited: 5 });
  expect(played.paths.map((path) => path.join(' '))).toEqual([
    'entrance a b a entrance',
    'entrance d e d entrance',
  ]);
  expect(best).toMatchObject({ roundTrip: true, lower: 5, upper: 5 });
  expect(JSON.parse(read('proof.json'))).toMatchObject({ version: 2, roundTrip: true });
});

test('a strategy that does not declare round trips is refused', async () => {
  const { status, stdout, stderr } = await inCave().run(
    'run cave.edges -s divide-explore -k 2 -B 5 --return',
  );
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toMatch(/divide-explore does not play round trips/);
});

test('a mirrored run takes the ports from the other end, and is replayed beside the best routes', async () => {
  const { json, read } = inCave();
  const { paths } = await json('run cave.edges -s left-dfs -k 1 -B 3 --mirror --routes --html run.html');
  expect(paths).toEqual([['entrance', 'g', 'entrance', 'd']]);
  expect(read('run.html')).toContain('The best known routes visit 4 vertices, which is optimal.');
});

test.each(['corridors', 'round-trip'])(
  'the stored %s certificate verifies, but not as version 1',
  async (name) => {
    const { path, json, run, edit } = workspace();
    cpSync(
      new URL(`../../../test/fixtures/version-2/certificate-${name}.json`, import.meta.url),
      path('proof.json'),
    );
    expect(await json('verify proof.json')).toMatchObject({ verified: true });
    edit('proof.json', (certificate) => Object.assign(certificate, { version: 1 }));
    expect((await run('verify proof.json')).stderr).toMatch(/needs version 2/);
  },
);
