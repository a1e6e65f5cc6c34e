// What it costs to write a strategy in Python: for one move, and for the standard suite.
//   node benchmarks/speed/python.ts
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { readSync, writeFileSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { play, type Strategy, treeFromParents } from '@treemax/core';
import { loadForeign } from '../../packages/runner/src/isolation/child/foreign/load.ts';
import { blockingDescriptor } from '../../packages/runner/src/isolation/child/foreign/program.ts';
import { findPython } from '../../packages/runner/src/isolation/protocol/languages.ts';
import { cwd, printBenches, printRatios } from './wall-clock.ts';

const MOVES = 20_000;
const ROUNDS = 9;
const MOST_EXCHANGES = 3;
const MOST_SECONDS = 120;

const EXAMPLES = ['left_dfs.py', 'nearest_frontier.py'];
const example = (name: string): string =>
  fileURLToPath(new URL(`../../packages/runner/python/examples/${name}`, import.meta.url));

const ECHO = `
import sys
read, write, flush = sys.stdin.buffer.readline, sys.stdout.buffer.write, sys.stdout.buffer.flush
while line := read():
    write(line)
    flush()`;

const DIVE = `
def explore(team):
    for _ in range(team.budget):
        team.move(0, 1)`;

/** The least that Node and Python can do: blocking calls on both sides, and no parsing. */
function bareExchanges(): () => void {
  const echo = spawn(findPython(), ['-c', ECHO], { stdio: ['pipe', 'pipe', 'inherit'] });
  const [input, output] = [echo.stdin, echo.stdout].map(blockingDescriptor);
  const line = Buffer.from('{"children":1}\n');
  return () => {
    for (let i = 0; i < MOVES; i++) {
      writeSync(input, line);
      readSync(output, line);
    }
  };
}

/** On a path, every move discovers a vertex. */
function discoveries(file: string): () => void {
  const tree = treeFromParents(Array.from({ length: MOVES + 1 }, (_, v) => v - 1));
  const strategy = loadForeign(pathToFileURL(file).href).exported as Strategy;
  return () => assert.equal(play(strategy, { tree, agents: 1, budget: MOVES }).visited, tree.size);
}

writeFileSync(join(cwd, 'dive.py'), DIVE);
printRatios(
  `${MOVES} moves, with ${execFileSync(findPython(), ['--version'], { encoding: 'utf8' }).trim()}`,
  [
    { label: 'a bare exchange of one line', work: bareExchanges() },
    { label: '`team.move` to a new vertex', work: discoveries(join(cwd, 'dive.py')), target: MOST_EXCHANGES },
    ...EXAMPLES.map((name) => ({
      label: `the same, with the thinking of ${name}`,
      work: discoveries(example(name)),
    })),
  ],
  ROUNDS,
);

printBenches(
  'The standard suite without attacks, on two workers',
  EXAMPLES.map((name) => [
    name,
    ['--only', '--no-attacks', '--workers', '2', '-s', example(name), '--out', `${name}-results`],
    MOST_SECONDS,
  ]),
);
// The Python processes end with their input.
process.exit();
