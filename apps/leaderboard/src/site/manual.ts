// The built manual, and the links from the board into the manual and the repository.
import { shellCommand } from '@treemax/core/internal';
import type { Results, StrategyEntry } from '@treemax/results';
import { acceptedProofOf } from '@treemax/results/internal';
import { type Manual, manualPage } from '../manual/pages.ts';

/** The section that holds the strategy's accepted proof under the results' rule, from the top of the site. */
export function proofPage(manual: Manual, strategy: StrategyEntry, results: Results): string | undefined {
  const source = acceptedProofOf(strategy, results)?.source;
  const article = manual.articles.find(({ file }) => file === source);
  if (article === undefined) return undefined;
  // A file may cover several strategies, and a README has more than the proof. Any other file is a proof from its top.
  const section =
    article.headings.find(({ level, text }) => level === 2 && text.split(' ').includes(strategy.id)) ??
    article.headings.find(
      ({ text }) => article.file.endsWith('README.md') && /proof|competitive/i.test(text),
    );
  return manualPage(article.file, section?.id);
}

/** The address of a file or folder, in the form of GitHub and GitLab. A commit with uncommitted changes is in no repository. */
export function repositoryLink(repository: string, path: string, commit = ''): string {
  return `${repository}/tree/${/^[0-9a-f]{40}$/.test(commit) ? commit : 'HEAD'}/${path}`;
}

/** Only a version that is known to be on npm has one. */
export function installCommand(
  { published }: Manual,
  { origin, version }: StrategyEntry,
): string | undefined {
  const release = `${origin}@${version}`;
  return published.includes(release) ? shellCommand('npm', 'install', release) : undefined;
}
