// The two operations that publish results: `site` and `export`. The runner draws nothing, so each is given its renderer.
import { existsSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import type { Tree } from '@treemax/core';
import { InputError } from '@treemax/core';
import type { Claim, InstanceEntry, Results, RoutesFile } from '@treemax/results';
import { ResultsFolder } from '../evidence/results-folder.ts';
import { verifyWholeResults } from '../evidence/verify-results.ts';
import { readBytes } from '../files/files.ts';
import { OutputFolder } from '../files/output-folder.ts';
import type { Resolved } from '../options/table.ts';
import type { EXPORT, SITE } from '../options/tables.ts';
import { measureClaims } from '../paper/claims.ts';
import type { Watchers } from '../watchers.ts';

export interface OpenResults {
  readonly results: Results;
  readonly isShippedSuite: boolean;
  readonly claims: readonly Claim[];
  loadTree(instance: InstanceEntry): Tree;
  loadRoutes(key: string): RoutesFile;
  loadCertificate(instance: InstanceEntry): string;
}

let measured: readonly Claim[] | undefined;

/** They take seconds to measure, and do not depend on the results. */
function claims(): readonly Claim[] {
  measured ??= measureClaims();
  return measured;
}

/** All that the site and the exports show. There is no way to it but through verification. */
async function openResults(folder: ResultsFolder): Promise<OpenResults> {
  const { results, trees, isShippedSuite } = await verifyWholeResults(folder);
  const isExperiment = !isShippedSuite || results.strategies.some(({ variantOf }) => variantOf !== undefined);
  return {
    results,
    isShippedSuite,
    // The claims say nothing of round trips, and have no place beside a user's own experiment.
    claims: isExperiment || results.roundTrip ? [] : claims(),
    loadTree: ({ id }) => trees.get(id) as Tree,
    loadRoutes: (key) => folder.readRoutes(key),
    loadCertificate: ({ hash }) => readBytes(folder.instanceFile(hash)).toString(),
  };
}

export async function site(
  { results, out, base, repository, onNote }: Resolved<typeof SITE> & Watchers,
  writeSite: (
    data: OpenResults,
    folder: string,
    options: { base?: string; repository?: string; roundTrips?: OpenResults },
  ) => Promise<void>,
): Promise<void> {
  const folder = new ResultsFolder(results);
  const data = await openResults(folder);
  const inner = data.results.roundTrip ? undefined : folder.roundTrips;
  const beside = inner && (await openResults(inner));
  const roundTrips = beside?.results.roundTrip ? beside : undefined;
  if (inner && !roundTrips) onNote?.(`${inner.path} holds no round trips, and is left out.`);
  await new OutputFolder(out).replaceSite((draft) =>
    writeSite(data, draft, { base, repository, roundTrips }),
  );
}

/** Returns the paths that were written. */
export async function exportResults(
  { results, out, onNote }: Resolved<typeof EXPORT> & Watchers,
  filesOf: (data: OpenResults) => Record<string, string>,
): Promise<string[]> {
  const folder = new ResultsFolder(results);
  const data = await openResults(folder);
  const isSource = existsSync(out) && realpathSync(out) === realpathSync(folder.path);
  if (!isSource && ['results.json', 'routes'].every((name) => existsSync(join(out, name))))
    throw new InputError(
      `${out} holds other results, which would be lost; choose another folder with --out.`,
    );
  // The release that wrote a results folder must still be able to verify its tables.
  const files = Object.entries(filesOf(data)).filter(([name]) => !isSource || name.endsWith('.svg'));
  new OutputFolder(out).write(Object.fromEntries(files));
  if (isSource) onNote?.(`The tables in ${out} stay as the bench wrote them.`);
  return files.map(([name]) => join(out, name));
}
