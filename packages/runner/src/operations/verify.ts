import { basename } from 'node:path';
import type { Certificate } from '@treemax/offline-opt';
import type { Results } from '@treemax/results';
import { ResultsFolder } from '../evidence/results-folder.ts';
import { uncheckedIn } from '../evidence/unchecked.ts';
import { verifyResults } from '../evidence/verify-results.ts';
import { verifyTables } from '../evidence/verify-tables.ts';
import { checkedCertificate } from '../files/certificates.ts';
import { isFolder, locate, readJson } from '../files/files.ts';
import { resolveOptions } from '../options/resolve.ts';
import type { Given } from '../options/table.ts';
import { VERIFY } from '../options/tables.ts';

export interface VerifyOptions extends Given<typeof VERIFY> {}

interface VerifiedFolder {
  readonly results: Results;
  /** Those in the subfolder `round-trips`, which the site shows too. */
  readonly roundTrips?: Results;
  /** The claims and files that could not be checked, in words. */
  readonly unchecked: readonly string[];
}

export type VerifyResult = { readonly certificate: Certificate } | VerifiedFolder;

export async function verify(options: VerifyOptions): Promise<VerifyResult> {
  const { path } = await resolveOptions(VERIFY, options);
  const certificate = isFolder(path)
    ? undefined
    : readJson(path, (value) =>
        Object(value).format === 'treemax-results' ? undefined : checkedCertificate(value).certificate,
      );
  if (certificate) return { certificate };
  const folder = new ResultsFolder(path);
  const inner = folder.roundTrips;
  if (!inner) return verifyFolder(folder, []);
  const { results, unchecked } = await verifyFolder(folder, [basename(inner.path)]);
  const roundTrips = await verifyFolder(inner, []).catch((error) =>
    Promise.reject(locate(inner.path, error)),
  );
  const more = roundTrips.unchecked
    .filter((text) => !unchecked.includes(text))
    .map((text) => `in ${inner.path}: ${text}`);
  return { results, roundTrips: roundTrips.results, unchecked: [...unchecked, ...more] };
}

async function verifyFolder(folder: ResultsFolder, subfolders: readonly string[]): Promise<VerifiedFolder> {
  const verified = await verifyResults(folder);
  const tables = folder.hasUsualIndex ? verifyTables(folder.path, verified.results) : [];
  return { results: verified.results, unchecked: uncheckedIn(folder, verified, [...tables, ...subfolders]) };
}
