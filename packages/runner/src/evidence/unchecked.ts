import { readdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { counted } from '@treemax/core/internal';
import { isFolder } from '../files/files.ts';
import { MARKER } from '../files/output-folder.ts';
import type { ResultsFolder } from './results-folder.ts';
import type { Verified } from './verify-results.ts';

/** What a folder says, or holds, that no evidence bears on. `alsoChecked` names what was checked beside the evidence. */
export function uncheckedIn(
  folder: ResultsFolder,
  { results, isShippedSuite }: Verified,
  alsoChecked: readonly string[],
): string[] {
  const { strategies, suite, instances } = results;
  const attempts = [...results.runs, ...results.duels];
  const failures = attempts.filter(({ status }) => status === 'failed').length;
  const declaring = strategies.filter(({ guarantee }) => guarantee !== undefined).map(({ id }) => id);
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
      declaring.length > 0 && !results.roundTrip,
      `the guarantees of ${declaring.join(', ')}, which are declared: runs can only refute one`,
    ],
    [!isShippedSuite, `which instances and families belong to "${suite.name}", as it is not a shipped suite`],
    [true, 'who was hunted, and that no strategy, adversary or hunted tree was left out altogether'],
    [leftovers > 0, `${counted(leftovers, 'cached file')} that these results do not use`],
    [others.length > 0, others.join(', ')],
  ];
  return all.filter(([applies]) => applies).map(([, text]) => text);
}
