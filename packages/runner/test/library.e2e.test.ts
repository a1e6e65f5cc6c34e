// The built package, called by a program in an empty folder.
import { spawnSync } from 'node:child_process';
import { mkdirSync, symlinkSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { codeBlocks } from '../../../test-support/code-blocks.ts';
import { inFolder } from '../../../test-support/folder.ts';
import { GATED, SEARCH, SUITE, strategyModule } from '../../../test-support/samples.ts';
import { run } from '../dist/index.js';

function project(files: Record<string, string>) {
  const space = inFolder(files);
  mkdirSync(space.path('node_modules/@treemax'), { recursive: true });
  symlinkSync(
    fileURLToPath(new URL('..', import.meta.url)),
    space.path('node_modules/@treemax/runner'),
    'junction',
  );
  const execute = (program: string) => {
    space.write('program.mjs', `import * as fs from 'node:fs';\n${program}`);
    return spawnSync(process.execPath, ['program.mjs'], { cwd: space.path('.'), encoding: 'utf8' });
  };
  return { ...space, execute };
}

test("the README's example prints nothing, and gives the scores that it has stored", () => {
  const { execute, read } = project({
    'idea.mjs': strategyModule('idea', `console.log('hello'); ${SEARCH}`),
  });
  const [example] = codeBlocks(new URL('../README.md', import.meta.url), /js/);
  const saving = `fs.writeFileSync('shares.json', JSON.stringify(standings.map(({ strategy, share }) => [strategy.id, share])));`;
  expect(execute(example + saving)).toMatchObject({ status: 0, stdout: '', stderr: '' });
  const stored = read('results/ranking.csv')
    .trim()
    .split('\r\n')
    .slice(1)
    .map((line) => line.split(','));
  expect(JSON.parse(read('shares.json'))).toEqual(stored.map((row) => [row[1], Number(row[4])]));
});

test('a signal stops a bench, ends its processes, and keeps the finished runs', () => {
  const { execute } = project({ 'suite.json': SUITE, 'idea.mjs': GATED });
  const { stdout, stderr } = execute(`
    import { bench } from '@treemax/runner';
    const options = { suite: 'suite.json', strategies: ['./idea.mjs'], only: true, workers: 1, timeout: 600 };
    const stop = new AbortController();
    let done = 0;
    const onProgress = (progress) => { if (progress.phase === 'runs') done = progress.done; };
    const poll = setInterval(() => done === 2 && fs.existsSync('pid') && stop.abort('enough'), 10);
    const reason = await bench({ ...options, onProgress, signal: stop.signal }).catch((error) => error);
    clearInterval(poll);
    let alive = true;
    try { process.kill(Number(fs.readFileSync('pid', 'utf8')), 0); } catch { alive = false; }
    fs.writeFileSync('gate', '');
    console.log(JSON.stringify({ reason, alive, played: (await bench(options)).played }));`);
  expect(stderr).toBe('');
  expect(JSON.parse(stdout)).toEqual({ reason: 'enough', alive: false, played: 2 });
});

test('an option that is undefined counts as left out', async () => {
  const options = { tree: 'amazon-k2-b500', strategy: 'left-dfs' };
  expect(await run({ ...options, agents: undefined, seed: undefined })).toMatchObject({
    agents: 2,
    budget: 500,
  });
});
