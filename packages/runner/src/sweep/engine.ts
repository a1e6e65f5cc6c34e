import { execFileSync } from 'node:child_process';
import type { Results } from '@treemax/results';
import { hashBuiltModules } from '../files/code-hash.ts';
import { checkoutAround, dependenciesOf, ownPackage } from '../plugins/packages.ts';

/**
 * The code that decides how a strategy's run goes, beside the strategy's own: the referee, and the child around it.
 * An adversary's code has its own hash, so a change to it costs no run on a tree.
 */
const DECIDING = [
  import.meta.resolve('@treemax/core'),
  import.meta.resolve('@treemax/core/internal'),
  new URL('../isolation/child/main.js', import.meta.url).href,
];

export function describeEngine(): Results['engine'] {
  const ours = [ownPackage, ...dependenciesOf(ownPackage)].filter(({ manifest }) =>
    manifest.name?.startsWith('@treemax/'),
  );
  return {
    packages: Object.fromEntries(ours.map(({ manifest }) => [manifest.name, manifest.version])),
    codeHash: hashBuiltModules(DECIDING),
    commit: currentCommit(),
  };
}

function currentCommit(): string | undefined {
  const checkout = checkoutAround(ownPackage.folder);
  if (!checkout) return undefined;
  try {
    const words = ['describe', '--always', '--dirty', '--abbrev=40', '--exclude=*'];
    return execFileSync('git', words, { cwd: checkout.folder, encoding: 'utf8', stdio: 'pipe' }).trim();
  } catch {
    // A downloaded archive has no history.
    return undefined;
  }
}
