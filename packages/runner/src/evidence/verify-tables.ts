import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { InputError, VerificationError } from '@treemax/core';
import type { Results } from '@treemax/results';
import { EDITION, TABLE_NAMES, tablesOf, viewOf } from '@treemax/results/internal';
import { readBytes } from '../files/files.ts';

/** Compares the tables in the folder with those that the results give, and returns their names. */
export function verifyTables(folder: string, results: Results): string[] {
  if (results.shard) return [];
  const { edition } = viewOf(results);
  if (edition > EDITION) {
    throw new InputError(
      `The tables in ${folder} are of edition ${edition}, and this release knows ${EDITION}. Upgrade treemax to check them.`,
    );
  }
  // An export by a later release may have replaced the tables that the bench wrote.
  const editions = Array.from({ length: EDITION - edition + 1 }, (_, later) =>
    tablesOf(results, edition + later),
  );
  const names = TABLE_NAMES.filter((name) => existsSync(join(folder, name)));
  for (const name of names) {
    const found = readBytes(join(folder, name)).toString();
    const line = Math.max(...editions.map((tables) => firstDifference(found, tables[name])));
    if (Number.isFinite(line))
      throw new VerificationError(
        `${join(folder, name)} differs at line ${line} from what the results give.`,
      );
  }
  return names;
}

/** Counts from 1, and is infinite for equal texts. Git may have changed the ends of the lines. */
function firstDifference(first: string, second: string): number {
  const [a, b] = [first, second].map((text) => text.split(/\r?\n/));
  const index = (a.length > b.length ? a : b).findIndex((_, line) => a[line] !== b[line]);
  return index < 0 ? Number.POSITIVE_INFINITY : index + 1;
}
