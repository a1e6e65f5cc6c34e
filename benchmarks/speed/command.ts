// Times the built command from outside: its start against a bare Node, and a whole bench.
//   node benchmarks/speed/command.ts [PATH_OF_ANOTHER_NODE]
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { BIN, command, cwd, node, printBenches, printRatios } from './wall-clock.ts';

const ROUNDS = 21;

writeFileSync(
  join(cwd, 'small.edges'),
  Array.from({ length: 100 }, (_, i) => `${i >> 1} ${i + 1}\n`).join(''),
);
const runOn = (tree: string): (() => unknown) =>
  command([BIN, 'run', tree, '-s', 'divide-explore', '-k', '4', '-B', '20']);
// The ratios differ by a third between machines, and an idle one must pass.
printRatios(
  `Start-up on Node ${execFileSync(node, ['--version'], { encoding: 'utf8' }).trim()}`,
  [
    { label: '`node -e 0`', work: command(['-e', '0']) },
    { label: '`treemax --help`', work: command([BIN, '--help']), target: 2.5 },
    { label: '`treemax run` on a file of 101 vertices', work: runOn('small.edges'), target: 7 },
    { label: '`treemax run` on a zoo instance', work: runOn('tight-4x60-k4-b177'), target: 7 },
  ],
  ROUNDS,
);

printBenches('The shipped suites, with their ladders and hunted trees', [
  ['quick', ['quick', '--out', 'quick'], 30],
  ['round-trips', ['round-trips', '--out', 'round-trips'], 30],
  ['standard', [], 90],
  ['standard again, from the cache', [], 60],
  ['standard again on a fresh zoo, whose optima must be solved', ['--zoo-seed', '1'], 90],
]);
