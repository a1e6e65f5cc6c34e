import { type Claim, formatRatio } from '@treemax/results';
import { measureClaims } from '@treemax/runner/internal';
import type { Display, REPRODUCE, Resolved } from '@treemax/runner/internal/options';
import { report, table } from '../terminal/output.ts';

export default async function (
  _: Resolved<typeof REPRODUCE>,
  display: Display<typeof REPRODUCE>,
): Promise<void> {
  const claims = await measureClaims();
  const holds = claims.every((claim) => claim.holds);
  report(display, { holds, claims }, () => claims.map(describe).join('\n\n'));
  if (!holds) process.exitCode = 1;
}

function describe({ title, source, statement, holds, claimedLabel, points }: Claim): string {
  const rows = points.map(({ label, claimed, measured }) => [
    `  ${label}`,
    formatRatio(claimed, 3),
    measured === undefined ? 'too large to play' : formatRatio(measured, 3),
  ]);
  return [
    `${holds ? 'HOLDS' : 'FAILS'}  ${title} (${source})`,
    wrap(statement),
    table('lrr', [['', claimedLabel, 'measured'], ...rows]),
  ].join('\n');
}

function wrap(text: string): string {
  return text.replace(/(.{1,96})(\s+|$)/g, '  $1\n').trimEnd();
}
