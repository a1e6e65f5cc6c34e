// The README's table, held to a bench and to the duels that it names. The whole ladder would take minutes.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { formatRange } from '../packages/results/src/index.ts';
import { workspace } from '../test-support/in-process.ts';

const readme = readFileSync(new URL('../README.md', import.meta.url), 'utf8');

test.each([
  ['One way', 'standard', ''],
  ['Round trips', 'round-trips', ' --return'],
])("the README's rows for the rule %s are what a bench and a duel give", async (rule, suite, flag) => {
  const rows = readme
    .split('\n')
    .filter((line) => line.startsWith(`| ${rule} |`))
    .map((line) => line.replace(/[*`]/g, '').slice(2, -2).split(' | '));
  expect(rows.length).toBeGreaterThan(1);
  const { json } = workspace();
  const strategies = rows.map(([, id]) => `-s ${id}`).join(' ');
  const { ranking } = await json(`bench ${suite} --no-attacks --only ${strategies}`);
  for (const [, id, share, range, duel] of rows) {
    const row = ranking.find((standing) => standing.id === id);
    const { lower, visited } = await json(`duel ${duel} -s ${id}${flag}`);
    const atLeast = Math.max(row.range.atLeast, lower / visited);
    expect([id, share, range]).toEqual([
      id,
      row.share.toFixed(3),
      formatRange({ ...row, guarantee: row.guarantee ?? undefined, range: { ...row.range, atLeast } }),
    ]);
    expect(row.fit.fitted).toBe(false);
  }
});
