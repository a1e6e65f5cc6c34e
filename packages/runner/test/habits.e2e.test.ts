// Ordinary habits of a strategy's author that involve more than one process, in JavaScript and in Python.
import { expect, test } from 'vitest';
import { errorOf, inFolder } from '../../../test-support/folder.ts';
import { withoutPython } from '../../../test-support/python.ts';
import { CAVE, SEARCH, strategyModule } from '../../../test-support/samples.ts';
import { bench, check, run } from '../dist/index.js';
import { mergeShards } from '../src/evidence/merge-shards.ts';

const IN_CAVE = { tree: 'cave.edges', agents: 2, budget: 3 };

test('check finds state that is drawn at import', async () => {
  const body = 'if (team.budget > 0 && team.map.childCount(0) > 0) team.move(0, 1);';
  inFolder({
    // The number of earlier loads stands for a random draw, which could come out the same by chance.
    'idea.mjs': `import { appendFileSync, statSync } from 'node:fs';
      appendFileSync('loads', '.');
      const IS_LATE = statSync('loads').size > 3;
      ${strategyModule('idea', `if (IS_LATE) { ${body} }`)}`,
  });
  const [{ laws }] = (await check({ strategy: './idea.mjs' })).strategies;
  expect(laws.filter(({ failure }) => failure)).toMatchObject([
    { law: 'repeatable', failure: { message: expect.stringContaining('Two processes') } },
  ]);
});

test('a stream is flushed and exit handlers run, though a timer is left running', async () => {
  const { read } = inFolder({
    'cave.edges': CAVE,
    'idea.mjs': `import { createWriteStream } from 'node:fs';
      const log = createWriteStream('log');
      setInterval(() => {}, 1000);
      process.on('exit', () => console.log('ended'));
      ${strategyModule('idea', "for (let i = 0; i < 3; i++) log.write('line');")}`,
  });
  const printed: string[] = [];
  await run({ ...IN_CAVE, strategy: './idea.mjs', onOutput: (text) => printed.push(text) });
  expect([read('log'), printed]).toEqual(['linelineline', ['ended\n']]);
});

test.runIf(process.platform === 'linux')('JavaScript is told why it cannot open /dev/stderr', async () => {
  const body = "process.getBuiltinModule('node:fs').writeFileSync('/dev/stderr', 'x');";
  inFolder({ 'cave.edges': CAVE, 'idea.mjs': strategyModule('idea', body) });
  await expect(run({ ...IN_CAVE, strategy: './idea.mjs' })).rejects.toThrow('treemax gives it a socket');
});

test.skipIf(withoutPython)(
  'files of one name are told apart by their folders, in a bench and in a refused merge',
  async () => {
    const { read, results } = inFolder({
      'cave.edges': CAVE,
      'ann/src/main.py': 'LOG = open("log", "a")\ndef explore(team): LOG.write(str(team.move(0, 1)))',
      'bob/src/main.py': 'def explore(team): pass',
      'old/idea.mjs': strategyModule('idea', ''),
      'new/idea.mjs': strategyModule('idea', SEARCH),
    });
    const strategies = ['ann/src/main.py', 'bob/src/main.py', 'old/idea.mjs', 'new/idea.mjs'];
    await bench({
      trees: ['cave.edges'],
      agents: 2,
      budget: 3,
      only: true,
      attacks: false,
      workers: 1,
      strategies,
    });
    expect(results().runs.slice(1)).toMatchObject([
      { strategy: 'ann-src-main', visited: 2 },
      { strategy: 'bob-src-main', visited: 1 },
      { strategy: 'old-idea', visited: 1 },
      { strategy: 'new-idea', visited: 7 },
    ]);
    expect(read('log')).toBe('1');

    const refusalAfter = async (change) => {
      const parts = [1, 2].map((index) => ({
        path: `s${index}`,
        results: { ...results(), shard: { index, count: 2 } },
      }));
      change(parts[1].results.strategies);
      return (await errorOf((async () => mergeShards(parts))())).message;
    };
    expect(
      await refusalAfter((entries) => Object.assign(entries[1], { runtime: 'Python 4', codeHash: '0' })),
    ).toMatch(
      /merged\. The runtime of "ann-src-main" is "Python 3\.\d+\.\w+" in s1, and "Python 4" in s2\.$/,
    );
    expect(await refusalAfter((entries) => Object.assign(entries[2], { codeHash: '0' }))).toContain(
      'The code of "bob-src-main" differs, in bob/src/main.py or',
    );
    expect(await refusalAfter((entries) => entries.pop())).toContain('"new-idea" is in s1 only.');
  },
);
