// Words and numbers, the same in the pages and in the browser.
import { grouped as count, counted as plural } from '@treemax/core/internal';
import { formatShare } from '@treemax/results/internal';

export { formatGuarantee } from '@treemax/core/internal';
export { clip } from '@treemax/drawing/internal';
export { count, formatShare, plural };

export function formatLead(lead: number): string {
  return lead === 0 ? '0' : `${lead > 0 ? '+' : '−'}${formatShare(Math.abs(lead))}`;
}

export function formatBracket({ lower, upper }: { lower: number; upper: number }): string {
  return lower === upper ? count(lower) : `${count(lower)}–${count(upper)}`;
}

export function formatResources({ agents, budget }: { agents: number; budget: number }): string {
  return `k\u00a0=\u00a0${count(agents)}, B\u00a0=\u00a0${count(budget)}`;
}

/** Shortens the hash, and keeps a suffix such as `-dirty`. */
export function formatCommit(commit: string): string {
  return commit.replace(/^([0-9a-f]{10})[0-9a-f]+/, '$1');
}
