import { shellCommand } from '@treemax/core/internal';
import type { StrategyEntry } from '@treemax/results';

/** A strategy from a plain file has none. */
export function installCommand({ origin, version }: StrategyEntry): string | undefined {
  return version === undefined ? undefined : shellCommand('npm', 'install', `${origin}@${version}`);
}
