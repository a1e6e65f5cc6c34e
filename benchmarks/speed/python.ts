// What it costs to write a strategy in Python: for one move, and for the standard suite.
//   node benchmarks/speed/python.ts
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { mkdtempSync, readSync, rmSync, writeFileSync, writeSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { play, type Strategy, treeFromParents } from '@treemax/core';
import { loadForeign } from '../../packages/runner/src/isolation/child/foreign/load.ts';
import { blockingDescriptor } from '../../packages/runner/src/isolation/child/foreign/program.ts';
import { findPython } from '../../packages/runner/src/isolation/protocol/languages.ts';
import { judged, printTable } from './report.ts';

const MOVES = 20_000;
const ROUNDS = 9;
const MOST_EXCHANGES = 3;
const MOST_SECONDS = 120;

const pathOf = (file: string): string => fileURLToPath(new URL(`../../${file}`, import.meta.url));
const EXAMPLES = ['left_dfs.py', 'nearest_frontier.py'];
const example = (name: string): string => pathOf(`packages/runner/python/examples/${name}`);
const cwd = mkdtempSync(join(tmpdir(), 'treemax-speed-'));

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

function microsecondsEach(work: () => void): number {
  const start = performance.now();
  work();
  return (1000 * (performance.now() - start)) / MOVES;
}

function measureMoves(): void {
  writeFileSync(join(cwd, 'dive.py'), DIVE);
  const cases = [
    { label: 'a bare exchange of one line', work: bareExchanges() },
    { label: '`team.move` to a new vertex', work: discoveries(join(cwd, 'dive.py')), target: MOST_EXCHANGES },
    ...EXAMPLES.map((name) => ({
      label: `the same, with the thinking of ${name}`,
      work: discoveries(example(name)),
      target: undefined,
    })),
  ];
  const rounds = Array.from({ length: ROUNDS }, () => cases.map(({ work }) => microsecondsEach(work)));
  const medians = cases.map((_, i) => rounds.map((round) => round[i]).sort((a, b) => a - b)[ROUNDS >> 1]);
  printTable(
    `A move, with ${execFileSync(findPython(), ['--version'], { encoding: 'utf8' }).trim()}`,
    ['step', 'median µs', 'ratio', 'target'],
    cases.map(({ label, target }, i) => {
      const ratio = medians[i] / medians[0];
      return [
        label,
        medians[i].toFixed(1),
        judged(ratio.toFixed(2), !target || ratio <= target),
        String(target ?? ''),
      ];
    }),
  );
}

function measureSuite(): void {
  const bench = [pathOf('apps/bench/bin/treemax.js'), 'bench', '--only', '--no-attacks', '--workers', '2'];
  printTable(
    'The standard suite without attacks, on two workers',
    ['strategy', 'seconds', 'target'],
    EXAMPLES.map((name) => {
      const start = performance.now();
      execFileSync(process.execPath, [...bench, '-s', example(name), '--out', `${name}-results`], {
        cwd,
        stdio: 'ignore',
      });
      const seconds = (performance.now() - start) / 1000;
      return [name, judged(seconds.toFixed(1), seconds <= MOST_SECONDS), String(MOST_SECONDS)];
    }),
  );
}

try {
  measureMoves();
  measureSuite();
} finally {
  rmSync(cwd, { recursive: true });
}
// The Python processes end with their input.
process.exit();
