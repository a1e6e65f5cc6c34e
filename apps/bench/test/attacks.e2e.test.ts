import { expect, test } from 'vitest';
import { until } from '../../../test-support/folder.ts';
import { workspace } from '../../../test-support/in-process.ts';
import { SEARCH, strategyModule } from '../../../test-support/samples.ts';

const SIZE = '-k 4 -B 20';

test("a hunt's recipe and tree hold its ratios, and need no more than their files", async () => {
  const { json, read } = workspace();
  const files = '--save-recipe r.json --save-tree t.json --html page.html';
  const hunted = await json(`hunt -s left-dfs ${SIZE} --effort 0.02 ${files}`);
  const dueled = await json(`duel r.json -s left-dfs ${SIZE}`);
  expect(dueled.ratio).toBe(hunted.bestRecipe.ratio);
  expect(dueled.explanation).toEqual([
    expect.stringContaining('against left-dfs'),
    ...hunted.bestRecipe.explanation,
  ]);
  expect(await json('run t.json -s left-dfs')).toMatchObject({
    agents: 4,
    budget: 20,
    visited: hunted.visited,
  });
  expect(read('page.html')).toContain('reaches new vertices');
});

test.skipIf(process.platform === 'win32')('Ctrl-C ends a hunt, and saves its best', async () => {
  const body = `if (++runs === 200) console.log('under way'); ${SEARCH}`;
  const { start, read } = workspace({ 'idea.mjs': `let runs = 0; ${strategyModule('idea', body)}` });
  const { child, output, ended } = start(
    `hunt -s ./idea.mjs ${SIZE} --time 9999 --save-recipe r.json --json`,
  );
  await until(() => output.stderr.includes('under way'));
  child.kill('SIGINT');
  const { status, stdout } = await ended;
  const { stopped, ratio, bestRecipe } = JSON.parse(stdout);
  expect([status, stopped]).toEqual([0, true]);
  expect(ratio).toBeGreaterThan(1.5);
  expect(JSON.parse(read('r.json'))).toEqual(bestRecipe.recipe);
});

test.each([
  [`duel bad.json -s left-dfs ${SIZE}`, /bad\.json.* at root\.rule: There is no rule "x"/],
  ['duel lure -s left-dfs -k 5000 -B 5000', /too large to play/],
  [`hunt -s random-dfs ${SIZE} --save-recipe r.json`, /randomized, so it is hunted with fixed trees only/],
])('%s is refused', async (line, message) => {
  const bad = { format: 'treemax-recipe', version: 1, root: { ports: { k: 1 }, rule: 'x' }, rules: {} };
  const { status, stderr } = await workspace({ 'bad.json': JSON.stringify(bad) }).run(line);
  expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
});

test("hunt-all prints each strategy's ratios, and an adversary's failure ends a duel with status 1", async () => {
  const { run } = workspace({
    'foe.mjs':
      "export default { start: () => ({ rootChildCount: 1, reveal() { throw new Error('oops'); } }) };",
  });
  expect(await run('hunt-all --store mine -s right-dfs --effort 0.002 --workers 1')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^right-dfs( +\d+\.\d\d)+$/m),
  });
  expect(await run('duel ./foe.mjs -s left-dfs -k 1 -B 2')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^The adversary failed\. It threw Error: oops/),
  });
});
