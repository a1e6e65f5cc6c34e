import { expect, test } from 'vitest';
import { workspace } from '../../../test-support/in-process.ts';

const legs = ',Down,Up,Rope\n0,hall,gate,2\n1,lake,hall,3\n';

test('info says what it understood, and --columns decides', async () => {
  const { run, json } = workspace({ 'legs.csv': legs });
  const guessed = await run('info legs.csv');
  expect(guessed.stdout).toMatch(/format +csv, by its content\ncolumns +edges from "Down" to "Up", a guess/);
  expect(guessed.stderr).toMatch(/^legs\.csv: .*--columns chooses others/);
  expect(await json('info legs.csv --columns Up,Down,Rope --unit 1')).toMatchObject({
    vertices: 6,
    root: 'gate',
    format: 'csv',
    understood: { lengths: 'from "Rope", in units of 1' },
  });
});

test('a saved tree brings its k and B', async () => {
  const saved = '{"format":"treemax-tree","version":1,"agents":2,"budget":1,"parents":[-1,0,0,0]}';
  const { run, json } = workspace({ 'worst.json': saved });
  expect(await json('info worst.json')).toMatchObject({ agents: 2, budget: 1 });
  const { status, stderr } = await run('opt worst.json');
  expect([status, stderr]).toEqual([0, expect.stringContaining('k = 2 and B = 1')]);
});
