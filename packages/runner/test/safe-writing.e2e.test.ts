import { symlinkSync } from 'node:fs';
import { exportTables } from '@treemax/results';
import { expect, test } from 'vitest';
import { badInput, errorOf, inFolder } from '../../../test-support/folder.ts';
import { ideaFiles, SMALL } from '../../../test-support/samples.ts';
import { bench, drive, plan, verify } from '../dist/index.js';
import { exportResults, site } from '../dist/internal.js';

const SURVEY = 'from,to,length\na,b,10\n';
const PLAN = { file: 'mine.csv', agents: 1, battery: 5 };
const DRIVE = { strategy: './idea.mjs#idea', agents: 1, budget: 1, sensor: async () => ({ children: 0 }) };

test.each([
  [() => plan({ ...PLAN, csv: 'mine.csv' }), /mine\.csv: it is this command's input/],
  [() => plan({ ...PLAN, csv: 'link.csv' }), /link\.csv: it is this command's input/],
  [() => plan({ ...PLAN, strategy: './idea.mjs', csv: 'idea.mjs' }), /input/],
  [() => plan({ ...PLAN, coordinates: 'places.csv', svg: 'places.csv' }), /input/],
  [() => plan({ ...PLAN, csv: 'out', svg: './out' }), /two outputs/],
  [() => drive({ ...DRIVE, journal: 'idea.mjs' }), /input/],
  [() => bench({ ...SMALL, out: 'mine.csv' }), /it is a file/],
])('a program cannot replace its own input either: %#', async (call, message) => {
  const files = { ...ideaFiles(), 'mine.csv': SURVEY, 'places.csv': 'a,0,0,0' };
  const { read } = inFolder(files);
  symlinkSync('mine.csv', 'link.csv');
  expect(await errorOf(call())).toMatchObject(badInput(message));
  for (const [name, text] of Object.entries(files)) expect(read(name)).toBe(text);
});

test("bench and export replace our files, those of earlier releases too, and never a user's", async () => {
  const { read, write, list, copyFixture } = inFolder(ideaFiles());
  copyFixture('version-1/results', 'results');
  write('tables/profile.svg', '<svg width="1" role="img" color="#1d232b" />');
  const exporting = (out: string, plot = 'in any colour') =>
    exportResults({ results: 'results', out }, ({ results }) => ({
      ...exportTables(results),
      'profile.svg': plot,
    }));
  await bench(SMALL);
  await bench(SMALL);
  await exporting('tables');
  await exporting('tables', 'drawn again');
  expect(read('tables/profile.svg')).toBe('drawn again');

  write('tables/profile.svg', 'mine, in the place of ours');
  expect(await errorOf(exporting('tables'))).toMatchObject(badInput(/not written by treemax/));
  for (const name of ['results.json', 'runs.csv', 'ranking.csv', 'ranking.tex', 'profile.svg']) {
    const out = `my-${name}`;
    write(`${out}/${name}`, 'mine');
    const writing = name.endsWith('.svg') ? exporting(out) : bench({ ...SMALL, out });
    expect(await errorOf(writing)).toMatchObject(badInput(/not written by treemax/));
    expect([list(out), read(`${out}/${name}`)]).toEqual([[name], 'mine']);
  }

  await exporting('results');
  expect(list('results')).toContain('profile.svg');
  expect(await verify({ path: 'results' })).toHaveProperty('results');
  copyFixture('version-1/results', 'others');
  expect(await errorOf(exporting('others'))).toMatchObject(badInput('holds other results'));
});

test("a site replaces the last one, of an earlier release too, and leaves a user's files", async () => {
  const { read, write, list, copyFixture } = inFolder({
    'site/.treemax-site': 'old.html',
    'site/old.html': 'old',
    'site/CNAME': 'mine',
  });
  copyFixture('version-1/results', 'results');
  const writing = (page: string) =>
    site({ results: 'results', out: 'site' }, async (_, draft) => write(`${draft}/${page}`, 'ours'));
  await writing('first.html');
  await writing('second.html');
  expect(list('site').sort()).toEqual(['CNAME', 'second.html', 'treemax-files.json']);
  expect(await errorOf(writing('CNAME'))).toMatchObject(badInput(/CNAME was not written by treemax/));
  expect([read('site/CNAME'), read('site/second.html')]).toEqual(['mine', 'ours']);
});
