import { readFileSync, realpathSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { workspace } from '../../../test-support/in-process.ts';

test('a new adversary plays as the command advises, and links to libraries that no registry has', async () => {
  const { run, json, path, read } = workspace();
  const { stdout } = await run('new fresh-trap --adversary');
  const [, duel] = /treemax (duel .*)/.exec(stdout) ?? [];
  expect((await json(duel)).ratio).toBeGreaterThan(1.9);

  const { keywords, devDependencies } = JSON.parse(read('fresh-trap/package.json'));
  expect(keywords).toContain('treemax-adversary');
  const { typescript: _, ...ours } = devDependencies;
  const linked = Object.values(ours).map((link) => {
    // On Windows, a link to another drive is an absolute path.
    const folder = resolve(realpathSync(path('fresh-trap')), link.replace(/^file:/, ''));
    return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')).name;
  });
  expect(linked).toEqual(Object.keys(ours));
  expect(linked).toContain('@treemax/adversaries');
});

test.each([
  ['new star --adversary', 'exists already'],
  ['new trap --adversary --python', 'written in TypeScript'],
])('%s is refused, and writes nothing', async (line, reason) => {
  const { run, list } = workspace();
  expect(await run(line)).toMatchObject({ status: 2, stderr: expect.stringContaining(reason) });
  expect(list('.')).toEqual([]);
});
