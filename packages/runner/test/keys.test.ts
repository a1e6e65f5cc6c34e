import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { inFolder } from '../../../test-support/folder.ts';
import { duelKey } from '../src/evidence/keys.ts';
import { hashBuiltModules } from '../src/files/code-hash.ts';

test('a duel under one rule is never found under the key of the other', () => {
  const keyFor = (roundTrip?: boolean) =>
    duelKey('engine', { id: 'idea', codeHash: 'code' }, 'foe', { agents: 2, budget: 8, roundTrip }, 0);
  expect(keyFor(false)).toBe(keyFor());
  expect(keyFor(true)).not.toBe(keyFor());
});

test('the hash of built code follows what an entry point loads, and nothing else in its folder', () => {
  const { path, write } = inFolder({
    'entry.js': 'export { a } from "./parts/a.js"; await import(\'./late.js\');',
    'parts/a.js': "import '../deep.js';",
    'late.js': '',
    'deep.js': '',
  });
  const hashAfterEditing = (file: string) => {
    write(file, `// ${file}`);
    return hashBuiltModules([pathToFileURL(path('entry.js')).href]);
  };
  const first = hashAfterEditing('hunter.js');
  expect(hashAfterEditing('entry.ts')).toBe(first);
  expect(new Set([first, hashAfterEditing('late.js'), hashAfterEditing('deep.js')]).size).toBe(3);
});
