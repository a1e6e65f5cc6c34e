// `pnpm speed [NAME]...` runs benchmarks, and exits 1 if one misses a target. Each gets a process of its own,
// as the heap that one leaves behind would slow the next.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const DEFAULT = ['engine-overhead', 'engine-growth', 'engine-memory', 'command'];
const ALL = [
  ...DEFAULT,
  'engine-guarantees',
  'field',
  'fit-check',
  'formats',
  'optimum',
  'duel',
  'hunt',
  'round-trips',
  'python',
];

const asked = process.argv.slice(2);
const chosen = asked.length === 0 ? DEFAULT : asked.includes('all') ? ALL : asked;
if (chosen.some((name) => !ALL.includes(name))) {
  console.error(`Choose from ${ALL.join(', ')}, or all.`);
  process.exit(2);
}
for (const name of chosen) {
  const script = fileURLToPath(new URL(`${name}.ts`, import.meta.url));
  if (spawnSync(process.execPath, ['--expose-gc', script], { stdio: 'inherit' }).status !== 0)
    process.exitCode = 1;
}
