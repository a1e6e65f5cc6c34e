import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { codeBlocks } from '../../../test-support/code-blocks.ts';
import { workspace } from '../../../test-support/in-process.ts';
import { withoutPython } from '../../../test-support/python.ts';

const inRepository = (path: string) => fileURLToPath(new URL(`../../../${path}`, import.meta.url));
const docs = (path: string) => readFileSync(inRepository(`docs/${path}`), 'utf8');
const blocks = (language: RegExp) => codeBlocks(inRepository('docs/real-sites.md'), language);

const FORK = 'from,to,length\nportal,fork,10.5\nfork,left,20\nfork,right,8\n';

test("the manual's commands work, and give its report and its picture", async () => {
  const { run, read } = workspace({
    'mine.csv': docs('examples/mine.csv'),
    'stations.csv': docs('examples/stations.csv'),
  });
  const commands = blocks(/^sh$/).flatMap((block) => block.trim().split('\n'));
  const ended = await Promise.all(commands.map((command) => run(command.replace('treemax ', ''))));
  expect(ended).toMatchObject([
    { status: 0 },
    { status: 0, stdout: expect.stringMatching(/cover 90% is \d robots\. Proved too little/) },
    { status: 0, stdout: expect.stringContaining('Led by corridor-sweep') },
  ]);
  // A better solver may lower the bound, or find other routes that are as good.
  const [summary] = blocks(/text/)[0].split('\n');
  for (const text of [ended[0].stdout, read('mine.svg'), docs('images/mine.svg')])
    expect(text).toContain(summary);
  expect(read('waypoints.csv')).toMatch(/^robot,distance,at,toward,offset,x,y,z\r\n0,0,portal,,,0,0,0\r\n/);
  expect(read('coverage.svg')).toContain('90% of the site can be covered');
});

test('the examples for programs run', () => {
  const execute = (input: string) =>
    execFileSync(process.execPath, ['--input-type=module'], {
      cwd: inRepository('apps/bench'),
      input,
      encoding: 'utf8',
    });
  const [library] = codeBlocks(inRepository('packages/planning/README.md'), /js/);
  expect(execute(library).trim().split('\n')).toEqual(
    [...library.matchAll(/; \/\/ (.*)/g)].map(([, text]) => text),
  );
  const manual = blocks(/^js$/)[0].replace('mine.csv', '../../docs/examples/mine.csv');
  expect(execute(`${manual} console.log(routes.length, visited);`)).toBe('3 30\n');
});

test('--json gives the routes as waypoints', async () => {
  expect(await workspace({ 'fork.csv': FORK }).json('plan fork.csv -k 1 --battery 50 --return')).toEqual({
    agents: 1,
    battery: 50,
    total: 38.5,
    covered: 25,
    upper: 25,
    routes: [
      {
        length: 50,
        waypoints: [
          { at: 'portal' },
          { at: 'fork' },
          { at: 'fork', toward: 'left', offset: 14.5 },
          { at: 'fork' },
          { at: 'portal' },
        ],
      },
    ],
  });
});

test("a plan says what it read, in the survey's unit, and takes the columns of coordinates", async () => {
  const { run } = workspace({ 'legs.csv': 'from,to\na,b\n', 'xy.csv': 'P,R (ft),H (ft)\nb,30,40\na,0,0\n' });
  const line = 'plan legs.csv --coordinates xy.csv --coordinate-columns 1,2,3 -k 1 --battery 20';
  const [text, json] = await Promise.all([run(line), run(`${line} --json`)]);
  expect(text.stdout).toContain('1 robot with 20 ft covers 20 ft of 50 ft');
  expect(JSON.parse(json.stdout)).toMatchObject({ unit: 'ft', total: 50 });
  for (const told of [text.stdout, json.stderr])
    expect(told).toContain('"H (ft)" by "P": 50 ft in all, up to 50 ft from "a", within 30 × 40 ft.');
});

test.skipIf(withoutPython)('a strategy in Python plans as its twin does', async () => {
  const { json } = workspace({ 'fork.csv': FORK });
  const planWith = (strategy: string) => json(`plan fork.csv -k 2 --battery 31 -s ${strategy}`);
  const python = await planWith(inRepository('packages/runner/python/examples/left_dfs.py'));
  expect(python).toEqual(await planWith('left-dfs'));
  expect(python.covered).toBeGreaterThan(38);
});

test.each([
  ['fork.csv -k 2', 'Give two of -k, --battery and --coverage'],
  ['fork.csv -k 2 --battery 9 --plot p.svg', '--plot shows the search for a size'],
  ['fork.csv -k 2 --battery 9 --svg p.svg', 'fork.csv has no coordinates'],
  ['fork.csv -k 2 --battery 9 --csv fork.csv', "it is this command's input"],
  ['fork.csv -k 3 --battery 9 --return -s divide-explore', 'does not play round trips'],
  ['bare.csv -k 2 --battery 9', 'bare.csv: No passage has a length'],
])('plan %s is refused, and writes nothing', async (line, message) => {
  const { run, list, read } = workspace({ 'fork.csv': FORK, 'bare.csv': 'from,to\na,b\n' });
  expect(await run(`plan ${line}`)).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
  expect([list('.').length, read('fork.csv')]).toEqual([2, FORK]);
});
