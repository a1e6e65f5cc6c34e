import { readdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { counted, guaranteeUnder } from '@treemax/core/internal';
import { acceptedProofOf } from '@treemax/results/internal';
import { isFolder } from '../files/files.ts';
import { MARKER } from '../files/output-folder.ts';
import type { ResultsFolder } from './results-folder.ts';
import type { Verified } from './verify-results.ts';

/** Lists in words what `verify` could not check. `alsoChecked` names further files and subfolders that it did check. */
export function uncheckedIn(
  folder: ResultsFolder,
  { results, isShippedSuite }: Verified,
  alsoChecked: readonly string[],
): string[] {
  const { strategies, suite, instances } = results;
  const attempts = [...results.runs, ...results.duels, ...(results.unseen ?? [])];
  const failures = attempts.filter(({ status }) => status === 'failed').length;
  const declaring = strategies.filter((strategy) => guaranteeUnder(strategy, results) !== undefined);
  const idsWith = (isAccepted: boolean): string =>
    declaring
      .flatMap((strategy) => (Boolean(acceptedProofOf(strategy, results)) === isAccepted ? strategy.id : []))
      .join(', ');
  const checked = new Set([
    join(folder.path, basename(folder.indexFile)),
    join(folder.path, MARKER),
    ...alsoChecked.map((name) => join(folder.path, name)),
    ...instances.map(({ hash }) => folder.instanceFile(hash)),
    ...attempts.map(({ key }) => folder.routesFile(key)),
  ]);
  const caches = [folder.instanceFile(''), folder.routesFile('')].map((file) => dirname(file));
  const strangers = (path: string): string[] =>
    (isFolder(path) ? readdirSync(path).sort() : [])
      .map((name) => join(path, name))
      .filter((file) => !checked.has(file) && !caches.includes(file) && !basename(file).startsWith('.'));
  const others = strangers(folder.path);
  const leftovers = caches.flatMap(strangers).length;

  const all: [applies: boolean, text: string][] = [
    [true, 'that the strategies chose these routes, and their timings; bench --fresh plays them again'],
    [failures > 0, `${counted(failures, 'failure')}, as a failure leaves no routes`],
    [
      idsWith(true) !== '',
      `the proofs for ${idsWith(true)}, which the maintainers have accepted: runs can only refute one`,
    ],
    [idsWith(false) !== '', `the guarantees of ${idsWith(false)}, which are only claimed`],
    [!results.unseen, 'whether a strategy is fitted to these instances, as none was played on unseen ones'],
    [!isShippedSuite, `which instances and families belong to "${suite.name}", as it is not a shipped suite`],
    [
      true,
      'who was hunted, which hunts are common to all, and that no strategy, adversary or hunted tree was left out altogether',
    ],
    [leftovers > 0, `${counted(leftovers, 'cached file')} that these results do not use`],
    [others.length > 0, others.join(', ')],
  ];
  return all.filter(([applies]) => applies).map(([, text]) => text);
}
