// docs/protocol.md, replayed against both of its ends.
import { spawnSync } from 'node:child_process';
import { chmodSync, readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { play, treeFromParents } from '@treemax/core';
import { describe, expect, test } from 'vitest';
import { codeBlocks } from '../../../test-support/code-blocks.ts';
import { inFolder } from '../../../test-support/folder.ts';
import { withoutPython } from '../../../test-support/python.ts';
import { CAVE } from '../../../test-support/samples.ts';
import { run } from '../dist/index.js';
import { playRun, readHello } from '../src/isolation/child/foreign/conversation.ts';
import { commandFor, languageOf } from '../src/isolation/protocol/languages.ts';

const page = new URL('../../../docs/protocol.md', import.meta.url);
const transcript = codeBlocks(page, /transcript/)[0]
  .trim()
  .split('\n');
const linesFrom = (side: string) =>
  transcript.filter((line) => line[0] === side).map((line) => line.slice(2));

test('treemax says what the transcript says, and at the same moments', () => {
  const heard: string[] = [];
  const script = linesFrom('<');
  const peer = {
    read() {
      heard.push(`< ${script[0]}`);
      return script.shift() as string;
    },
    write: (message) => void heard.push(`> ${JSON.stringify(message)}`),
  };
  expect(readHello(peer)).toMatchObject({ id: 'idea', randomized: true });
  const { visited, marks } = play(
    { id: 'idea', name: 'idea', explore: (team) => void playRun(peer, team) },
    { tree: treeFromParents([-1, 0, 0, 2]), agents: 2, budget: 3 },
  );
  expect(heard).toEqual(transcript);
  expect(visited).toBe(4);
  expect(marks).toMatchObject([{ label: 'relay', vertices: [2] }]);
});

test('a program gets all values of its parameters, as the page says', () => {
  const [hello, start] = codeBlocks(page, /^text$/)[0]
    .split('\n')
    .map((line) => line.slice(2));
  const written: string[] = [];
  const peer = {
    read: () => '{"type":"done"}',
    write: (message) => void written.push(JSON.stringify(message)),
  };
  const team = { agents: 2, budget: 3, map: { childCount: () => 2 }, parameters: { alpha: 0.1 } };
  playRun(peer, team, JSON.parse(hello).parameters);
  playRun(peer, team, {});
  expect(written).toEqual([start, linesFrom('>')[0]]);
});

test.skipIf(withoutPython)(
  'the Python client says what the transcript says, and exits with its input',
  () => {
    const { path } = inFolder({
      'idea.py': `RANDOMIZED = True
def explore(team):
    team.move(0, 1)
    team.move(0, 0)
    team.mark("relay", team.move(0, 2))
    team.move(1, 2)
    team.random()
    team.move(1, 1)`,
    });
    const { file, args } = commandFor(pathToFileURL(path('idea.py')).href);
    const { stdout, status } = spawnSync(file, args, {
      input: `${linesFrom('>').join('\n')}\n`,
      encoding: 'utf8',
    });
    expect(
      stdout
        .replace(/,"runtime":"Python 3[^"]+","fingerprint":"\w+"/, '')
        .trim()
        .split('\n'),
    ).toEqual(linesFrom('<'));
    expect(status).toBe(0);
  },
);

describe.skipIf(process.platform === 'win32')('an executable', () => {
  const playScript = (script: string, name = 'idea', onOutput?: (text: string) => void) => {
    const { path } = inFolder({ [name]: script, 'cave.edges': CAVE });
    chmodSync(path(name), 0o755);
    return run({ tree: path('cave.edges'), strategy: path(name), agents: 2, budget: 5, onOutput });
  };
  const HELLO = `#!/bin/sh\necho '{"type":"hello","version":1,"id":"idea"}'\nread -r start\n`;

  test('plays, as the shell script of the page does', async () => {
    expect(await playScript(codeBlocks(page, /^sh$/)[0])).toMatchObject({ strategy: 'dive', visited: 4 });
  });

  test.each([
    ['a stray line', `${HELLO}echo thinking; read -r more`, 'illegal-move', /standard error\?\): thinking$/],
    [
      'an illegal move',
      `${HELLO}echo '{"type":"move","agent":0,"port":9}'; read -r more`,
      'illegal-move',
      /cannot take port 9/,
    ],
    ['an endless line', `${HELLO}yes | tr -d '\\n'`, 'illegal-move', /longer than 1048576 characters/],
    ['a later version', HELLO.replace(':1', ':2'), 'no-strategy', /should have the version 1/],
    ['a missing interpreter', '#!/no/such/interpreter\n', 'no-strategy', /interpreter on its first line/],
  ])('with %s fails by name', async (_, script, kind, message) => {
    await expect(playScript(script)).rejects.toMatchObject({ kind, message: expect.stringMatching(message) });
  });

  test('may open its streams by name, and has time to write when its input ends', async () => {
    const printed: string[] = [];
    const script = `#!/bin/sh
echo '{"type":"hello","version":1,"id":"idea"}' > /dev/stdout
read -r start < /dev/stdin
echo thinking > /dev/stderr
echo '{"type":"done"}'
read -r start || echo ended > log`;
    await playScript(script, 'idea', (text) => printed.push(text));
    expect([printed.join(''), readFileSync('log', 'utf8')]).toEqual(['thinking\n', 'ended\n']);
  });

  test.skipIf(withoutPython)('may be a .py file', async () => {
    const script = `#!/usr/bin/env python3
import json, sys
def explore(start): print(json.dumps({"type": "done"}), flush=True)
print(json.dumps({"type": "hello", "version": 1, "id": "raw"}), flush=True)
for line in sys.stdin: explore(line)`;
    expect(await playScript(script, 'idea.py')).toMatchObject({ strategy: 'raw' });
  });

  test.each([
    ['idea.py', 'def explore(team): print("hello")', 'python'],
    ['idea.py', 'from policy import *', 'python'],
    ['idea.py', 'import treemax\ndef misspelt(team): pass', 'python'],
    ['idea.py', 'import kit\nkit.serve()', 'program'],
    ['idea.mjs', 'export default idea;', 'javascript'],
    ['idea.js', 'console.log(hello);', 'program'],
  ])('%s with a #! line and %j is taken for %s', (name, source, language) => {
    const { path } = inFolder({ [name]: `#!/usr/bin/env something\n${source}` });
    chmodSync(path(name), 0o755);
    expect(languageOf(pathToFileURL(path(name)).href)).toBe(language);
  });

  test('that lacks the permission is told so', async () => {
    const { path } = inFolder({ 'idea.sh': HELLO, 'cave.edges': CAVE });
    await expect(
      run({ tree: path('cave.edges'), strategy: path('idea.sh'), agents: 1, budget: 1 }),
    ).rejects.toThrow('chmod +x');
  });
});
