// The examples in the README and in CONTRIBUTING, run as printed.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { codeBlocks } from '../test-support/code-blocks.ts';
import { workspace } from '../test-support/in-process.ts';
import { withoutPython } from '../test-support/python.ts';

const blocksOf = (file: string, language: RegExp) =>
  codeBlocks(new URL(`../${file}`, import.meta.url), language);

const readmeCommands = blocksOf('README.md', /sh/).flatMap((block) =>
  [...block.matchAll(/^treemax ([^#\n]*)/gm)].map((match) => match[1].trim()),
);

/** Each command gets a process of its own, which must end by itself. */
async function expectToWork(commands: string[], files: Record<string, string>) {
  const { start } = workspace(files);
  expect(commands.length).toBeGreaterThan(1);
  for (const command of commands) {
    const { status, stderr } = await start(command).ended;
    expect(status, `${command}\n${stderr}`).toBe(0);
  }
}

test.skipIf(withoutPython)(
  "the README's commands work on its Python strategy",
  async () => {
    // The hunt gets one second, and the bench one strategy and one adversary. The last test ranks the whole field.
    const commands = readmeCommands
      .filter((command) => command.includes('idea.py'))
      .map((command) =>
        command
          .replace(/^bench .*/, '$& --only --no-attacks --adversary star')
          .replace(/--time \d+/, '--time 1'),
      );
    await expectToWork(commands, { 'idea.py': blocksOf('README.md', /python/)[0] });
  },
  600_000,
);

test.skipIf(withoutPython)('the page on experiments tunes its strategy, and plots a sweep', async () => {
  const page = (language: RegExp) => blocksOf('docs/experiments.md', language);
  const suite = JSON.parse(page(/json/)[0]);
  // The same sweep on smaller trees, whose optima take no time.
  Object.assign(suite.trees[0], { parameters: { vertices: 30 }, seed: [1, 2] });
  const { run, read, list } = workspace({
    'idea.py': page(/python/)[0],
    'sweep.json': JSON.stringify(suite),
  });
  for (const command of page(/^sh$/).join('').trim().split('\n'))
    expect(await run(command.replace('treemax ', '')), command).toMatchObject({ status: 0 });
  const tuned = read('tuning/ranking.csv')
    .split('\n')
    .filter((row) => row.includes('alpha='));
  expect(new Set(tuned.map((row) => row.split(',')[4])).size).toBe(5);
  expect(read('plots/share-by-agents.svg')).toMatch(/Share against k.*Left DFS/s);
  await run('export tuning --out plots');
  expect(list('plots')).toContain('share-by-set-alpha.svg');
  expect(list('plots')).not.toContain('paper-tight-family.svg');
});

test("the README's TypeScript strategy fits in 15 lines, and keeps the laws", async () => {
  const [strategy] = blocksOf('README.md', /ts/);
  expect(strategy.trimEnd().split('\n').length).toBeLessThanOrEqual(15);
  await expectToWork(['check ./idea.ts', 'hunt -s ./idea.ts -k 8 -B 18 --effort 0.01'], {
    'idea.ts': strategy,
  });
});

test("the README's commands work on a cave", async () => {
  const commands = readmeCommands.filter((command) => !command.includes('idea.py'));
  const cave = 'from,to,length\nentrance,lake,120\nlake,sump,80.5\nentrance,hall,210\n';
  await expectToWork(commands, { 'cave.csv': cave });
});

test("the README's library example prints what its comments say", () => {
  const [example] = blocksOf('README.md', /js/);
  // The runner has all of the libraries installed.
  const cwd = fileURLToPath(new URL('../packages/runner', import.meta.url));
  const output = execFileSync(process.execPath, ['--input-type=module'], {
    cwd,
    input: example,
    encoding: 'utf8',
  });
  expect(output.trim().split('\n')).toEqual(
    [...example.matchAll(/console\.log.*\/\/ (.*)/g)].map((match) => match[1]),
  );
});

test("CONTRIBUTING's guarded heuristic is the playground's, and keeps the laws", async () => {
  const heuristic = blocksOf('CONTRIBUTING.md', /ts/)[1];
  const starter = new URL('../apps/leaderboard/src/client/playground/guarded-starter.ts', import.meta.url);
  expect(heuristic).toBe(readFileSync(starter, 'utf8'));
  const { json } = workspace({ 'idea.ts': heuristic.replace('my-idea', 'fresh-idea') });
  expect((await json('check ./idea.ts')).passed).toBe(true);
});

// Under another name, as whoever follows CONTRIBUTING has a my-idea in the checkout.
test("a fresh package passes the laws and is ranked, as scaffolded and with CONTRIBUTING's strategy", async () => {
  const { run, json, write } = workspace();
  const shares = async (flags: string) => {
    expect((await json('check fresh-idea')).passed).toBe(true);
    const { ranking } = await json(`bench quick -s fresh-idea --no-attacks ${flags}`);
    return Object.fromEntries(ranking.map(({ id, share }) => [id, share]));
  };
  expect((await run('new fresh-idea')).status).toBe(0);
  const scaffolded = await shares('--seeds 1');
  expect(scaffolded).toMatchObject({
    'divide-explore': expect.any(Number),
    'fresh-idea': expect.any(Number),
  });
  write('fresh-idea/src/index.ts', blocksOf('CONTRIBUTING.md', /ts/)[0].replace('my-idea', 'fresh-idea'));
  expect(Math.abs((await shares('--only'))['fresh-idea'] - scaffolded['fresh-idea'])).toBeGreaterThan(0);
  expect(await run('new fresh-idea')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('exists already'),
  });
});
