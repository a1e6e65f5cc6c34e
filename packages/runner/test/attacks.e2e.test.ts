import { describe, expect, test } from 'vitest';
import { errorOf, inFolder, unverified } from '../../../test-support/folder.ts';
import { strategyModule } from '../../../test-support/samples.ts';
import { duel, hunt } from '../dist/index.js';

const SIZE = { agents: 4, budget: 20 };
const dueling = (options = {}) => duel({ adversary: './foe.mjs', strategy: 'left-dfs', ...SIZE, ...options });

test('a hunt with both a time and an effort ends with the first of them', async () => {
  const hunting = (options) => hunt({ strategy: 'left-dfs', ...SIZE, ...options });
  const { tree } = await hunting({ effort: 0.01 });
  expect((await hunting({ effort: 0.01, time: 9999 })).tree.parents).toEqual(tree.parents);
  expect((await hunting({ effort: 1e6, time: 0.2 })).lower).toBeGreaterThan(1);
});

describe('a contributed adversary', () => {
  const foe = (fields: string) => `
    import { bestEnding } from '@treemax/adversaries';
    export default { id: 'foe', name: 'Foe', start: (agents, budget) => ({
      rootChildCount: 100, reveal: () => 0, finish: (map) => bestEnding(map, { agents, budget }), ${fields} }) };`;

  test('is found by its keyword', async () => {
    const manifest = {
      name: 'foe-package',
      type: 'module',
      main: 'index.js',
      keywords: ['treemax-adversary'],
    };
    inFolder({ 'package.json': JSON.stringify(manifest), 'index.js': foe('') });
    expect(await dueling({ adversary: 'foe' })).toMatchObject({ visited: 41, lower: 81 });
  });

  test.each([
    ['hangs', 'reveal({ to }) { while (to > 5); return 0; }', /did not finish/],
    ['ends the process', 'reveal: () => process.exit(0)', /ended its process/],
    ['gives an illegal answer', 'reveal: () => -1', /-1 children/],
    ['claims a ratio that it misses', 'forcedRatio: 5', /claims to force a ratio of 5/],
    [
      'hands over routes that cannot be walked',
      'finish: (map) => ({ ...bestEnding(map, { agents, budget }), routes: [[1, 1, 1]] })',
      /port 1/,
    ],
  ])('is blamed if it %s', async (fault, fields, message) => {
    inFolder({ 'foe.mjs': foe(fields) });
    const error = await errorOf(dueling({ timeout: fault === 'hangs' ? 1.5 : 60 }));
    expect(error).toMatchObject(unverified(/^The adversary failed/));
    expect(error.message).toMatch(message);
  });

  test('gains nothing by tampering with the strategy', async () => {
    inFolder({
      'foe.mjs': foe('reveal() { globalThis.tired = true; return 0; }'),
      'idea.mjs': strategyModule(
        'idea',
        'for (let a = 0; a < team.agents && !globalThis.tired; a++) depthFirst(team, a);',
      ),
    });
    await expect(dueling({ strategy: './idea.mjs' })).rejects.toThrow(/^The adversary failed.*interfered/);
  });

  test("is not blamed for the strategy's fault", async () => {
    inFolder({
      'foe.mjs': foe(''),
      'idea.mjs': strategyModule('idea', 'team.move(0, 1); team.move(0, 1);'),
    });
    await expect(dueling({ strategy: './idea.mjs' })).rejects.toThrow(/^idea failed \(illegal-move\)/);
  });
});
