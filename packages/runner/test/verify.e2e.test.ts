import { expect, test } from 'vitest';
import { badInput, errorOf, inFolder, unverified } from '../../../test-support/folder.ts';
import { ideaFiles, SMALL, suiteWith } from '../../../test-support/samples.ts';
import { ResultsFolder } from '../dist/evidence/results-folder.js';
import { verifyResults } from '../dist/evidence/verify-results.js';
import { bench, verify } from '../dist/index.js';
import { exportResults, site } from '../dist/internal.js';

const verifying = (path = 'results') => errorOf(verify({ path }));
const publishing = (results: string) => [
  site({ results, out: 'site' }, async () => {}),
  exportResults({ results, out: 'tables' }, () => ({})),
];

test('refuses results whose numbers the evidence does not bear out', async () => {
  const { read, write, edit } = inFolder(ideaFiles());
  await bench({ ...SMALL, adversaries: ['star'] });
  const clean = read('results/results.json');
  const tamperings = [
    [(results) => results.runs.at(-1).visited++, /visited as/],
    [(results) => results.instances[0].upper--, /upper as/],
    [(results) => results.duels[0].lower--, /lower as/],
    [({ runs }) => Object.assign(runs[4], { ...runs[0], strategy: 'idea' }), /key as/],
    [(results) => results.runs.pop(), /lack the run/],
    [(results) => results.duels.pop(), /lack the run of idea against star/],
    [(results) => results.runs.push(results.runs[0]), /extra run/],
    [(results) => Object.assign(results.runs[0], { key: '0'.repeat(32) }), /Cannot read/],
  ] as const;
  for (const [tamper, reason] of tamperings) {
    write('results/results.json', clean);
    edit('results/results.json', tamper);
    expect(await verifying()).toMatchObject(unverified(reason));
  }
  for (const error of await Promise.all(publishing('results').map(errorOf)))
    expect(error).toMatchObject(unverified(/Cannot read/));
});

test('finds the same trees, and the same first problem, on one thread and on two', async () => {
  const { edit, copyFixture } = inFolder();
  copyFixture('version-2/results', 'r');
  const on = (threads: number) => verifyResults(new ResultsFolder('r'), threads);
  expect(await on(2)).toEqual(await on(1));
  edit('r/results.json', ({ runs, duels }) => [duels[0].lower--, runs.at(-1).moves--]);
  for (const threads of [1, 2]) expect(await errorOf(on(threads))).toMatchObject(unverified(/moves as/));
});

test("replays a duel's offline routes unless they and the tree equal those of the duel before", async () => {
  const { edit, results } = inFolder(ideaFiles());
  await bench({ ...SMALL, strategies: ['left-dfs', 'right-dfs'], adversaries: ['tight'] });
  await verify({ path: 'results' });
  const { key } = results().duels.find(({ strategy }) => strategy === 'right-dfs');
  edit(`results/routes/${key}.json`, ({ frozen }) => frozen.routes.pop());
  expect(await verifying()).toMatchObject(unverified(/right-dfs against tight.*lower as/));
});

test('checks the very file that it is given, and not its sibling results.json', async () => {
  const { read, write, edit, copyFixture } = inFolder();
  copyFixture('version-2/results', 'r');
  for (const file of ['r/copy.json', 'r/final-results.json']) {
    write(file, read('r/results.json'));
    const { unchecked } = await verify({ path: file });
    expect(unchecked.at(-1)).toMatch(/ranking\.csv.*results\.json.*round-trips/);
    edit(file, ({ runs }) => Object.assign(runs.at(-1), { visited: 999 }));
    for (const error of await Promise.all([verifying(file), ...publishing(file).map(errorOf)]))
      expect(error).toMatchObject(unverified(/visited as 999/));
  }
});

test("checks the tables and a shipped suite's members, and says what it cannot check", async () => {
  const { read, write, edit } = inFolder({ 'results/notes.txt': 'mine' });
  await bench({ suite: 'quick', attacks: false, only: true, strategies: ['divide-explore'] });
  const { unchecked } = await verify({ path: 'results' });
  expect(unchecked.join()).toMatch(/proofs for divide-explore, which the maintainers.*,results.notes\.txt$/);
  const raise = (file: string) => write(file, read(file).replace(/0\.8|,16,/, '9$&'));
  const drop = (results) => {
    const { id } = results.instances.pop();
    results.runs = results.runs.filter(({ instance }) => instance !== id);
  };
  const changing = (change) => (file: string) => edit(file, change);
  for (const [name, tamper, reason] of [
    ['ranking.csv', raise, /ranking\.csv differs at line 3/],
    ['ranking.tex', raise, /ranking\.tex differs/],
    [
      'ranking.csv',
      (file: string) => write(file, read(file).replace('not hunted', '')),
      /ranking\.csv differs/,
    ],
    ['runs.csv', raise, /runs\.csv differs/],
    [
      'results.json',
      changing(({ strategies }) => Object.assign(strategies[1].proofs[0], { ratio: 2.5 })),
      /lists no such proof/,
    ],
    ['results.json', changing(drop), /lack the instance congo/],
    [
      'results.json',
      changing(({ instances }) => Object.assign(instances[2], { family: 'comb' })),
      /family as comb/,
    ],
    [
      'results.json',
      changing(({ instances }) => Object.assign(instances[2], { worstOnly: true })),
      /worstOnly as true/,
    ],
  ] as const) {
    const file = `results/${name}`;
    const clean = read(file);
    tamper(file);
    expect(await verifying()).toMatchObject(unverified(reason));
    write(file, clean);
  }
});

test("does not hold a user's suite to the shipped one whose name it has", async () => {
  inFolder({ ...ideaFiles(), 'suite.json': suiteWith({ name: 'quick' }) });
  await bench(SMALL);
  expect((await verify({ path: 'results' })).unchecked.join()).toContain('not a shipped suite');
});

test('refuses tables of an edition that it does not know, and a bench does not replace them', async () => {
  const { edit } = inFolder(ideaFiles());
  await bench(SMALL);
  edit('results/results.json', (results) => Object.assign(results, { edition: 99 }));
  expect(await verifying()).toMatchObject(badInput(/edition 99.*Upgrade treemax/));
  expect(await errorOf(bench(SMALL))).toMatchObject(badInput(/not written by this release/));
});
