import { type Claim, formatRatio } from '@treemax/results';
import { measureClaims } from '@treemax/runner/internal';
import type { Display, REPRODUCE, Resolved } from '@treemax/runner/internal/options';
import { report, table } from '../terminal/output.ts';

const PROVENANCE =
  "These results are treemax's own. Language models wrote the proofs, models and tests checked them, and no person has refereed them.";

export default async function (
  _: Resolved<typeof REPRODUCE>,
  display: Display<typeof REPRODUCE>,
): Promise<void> {
  const all = await measureClaims();
  const holds = all.every((claim) => claim.holds);
  const claims = all.filter((claim) => !claim.beyondPaper);
  const ours = all.filter((claim) => claim.beyondPaper);
  report(display, { holds, claims, beyondPaper: { provenance: PROVENANCE, claims: ours } }, () =>
    [
      'THE PAPER',
      ...claims.map(describe),
      `BEYOND THE PAPER\n${wrap(PROVENANCE)}`,
      ...ours.map(describe),
    ].join('\n\n'),
  );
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
