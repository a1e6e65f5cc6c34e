// Timing by the wall clock, for work that other processes do.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { atMost, printTable } from './report.ts';

export const BIN: string = fileURLToPath(new URL('../../apps/bench/bin/treemax.js', import.meta.url));

/** A temporary folder, in which the commands run. */
export const cwd: string = mkdtempSync(join(tmpdir(), 'treemax-speed-'));
process.on('exit', () => rmSync(cwd, { recursive: true }));

export interface Timed {
  readonly label: string;
  readonly work: () => unknown;
  readonly target?: number;
}

/** The first argument of a benchmark may name another Node to measure. */
export const node: string = process.argv[2] ?? process.execPath;

export function command(words: readonly string[]): Timed['work'] {
  // Extra certificates slow every start of Node, which would flatter the ratios.
  const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };
  return () => execFileSync(node, words, { cwd, env, stdio: 'ignore' });
}

function millisecondsOf({ work }: Timed): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}

/** The cases take turns. A target limits the ratio of a case's median time to the first case's. */
export function printRatios(title: string, cases: readonly Timed[], rounds: number): void {
  const times = Array.from({ length: rounds }, () => cases.map(millisecondsOf));
  const medians = cases.map((_, i) => times.map((round) => round[i]).sort((a, b) => a - b)[rounds >> 1]);
  const rows = cases.map(({ label, target }, i) => [
    label,
    medians[i].toFixed(0),
    atMost(medians[i] / medians[0], target ?? Number.POSITIVE_INFINITY),
    String(target ?? ''),
  ]);
  printTable(title, ['step', 'median ms', 'ratio', 'target'], rows);
}

/** Runs `treemax bench` once for each case. A target is in seconds. */
export function printBenches(
  title: string,
  cases: readonly [label: string, words: string[], target: number][],
): void {
  const rows = cases.map(([label, words, target]) => {
    const seconds = millisecondsOf({ label, work: command([BIN, 'bench', ...words]) }) / 1000;
    return [label, atMost(seconds, target, 1), String(target)];
  });
  printTable(title, ['bench', 'seconds', 'target'], rows);
}
