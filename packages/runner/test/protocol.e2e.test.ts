// docs/protocol.md, replayed against both of its ends.
import { spawnSync } from 'node:child_process';
import { chmodSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { play, treeFromParents } from '@treemax/core';
import { describe, expect, test } from 'vitest';
import { codeBlocks } from '../../../test-support/code-blocks.ts';
import { inFolder } from '../../../test-support/folder.ts';
import { withoutPython } from '../../../test-support/python.ts';
import { CAVE } from '../../../test-support/samples.ts';
import { run } from '../dist/index.js';
import { playRun, readHello } from '../src/isolation/child/foreign/conversation.ts';
import { commandFor } from '../src/isolation/protocol/languages.ts';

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
        .replace(/,"files":\[.*?\]/, '')
        .trim()
        .split('\n'),
    ).toEqual(linesFrom('<'));
    expect(status).toBe(0);
  },
);

describe.skipIf(process.platform === 'win32')('an executable', () => {
  const playScript = (script: string) => {
    const { path } = inFolder({ idea: script, 'cave.edges': CAVE });
    chmodSync(path('idea'), 0o755);
    return run({ tree: path('cave.edges'), strategy: path('idea'), agents: 2, budget: 5 });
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

  test('that lacks the permission is told so', async () => {
    const { path } = inFolder({ 'idea.sh': HELLO, 'cave.edges': CAVE });
    await expect(
      run({ tree: path('cave.edges'), strategy: path('idea.sh'), agents: 1, budget: 1 }),
    ).rejects.toThrow('chmod +x');
  });
});
