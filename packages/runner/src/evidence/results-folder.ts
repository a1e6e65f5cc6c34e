import { randomUUID } from 'node:crypto';
import { existsSync, rmSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { InputError, type Instance, VerificationError } from '@treemax/core';
import { exportTables, parseResults, parseRoutes, type Results, type RoutesFile } from '@treemax/results';
import {
  EDITION,
  parseStoredRoutes,
  RESULTS_VERSION,
  type StoredRoutes,
  TABLE_NAMES,
} from '@treemax/results/internal';
import { type Certified, readCertificate, writeCertificate } from '../files/certificates.ts';
import { digest } from '../files/digest.ts';
import { isFolder, makeFolder, readJson, writeAtomically } from '../files/files.ts';
import { holdingFolder } from '../files/folder-lock.ts';
import { OutputFolder } from '../files/output-folder.ts';
import type { Score } from './routes-file.ts';

const INDEX = 'results.json';
const ROUND_TRIPS = 'round-trips';

export interface Completed {
  readonly routes: StoredRoutes;
  readonly milliseconds: number;
  /** Set if a bench has replayed the routes itself. Outcomes from other machines, and runs of earlier releases, have none. */
  readonly score?: Score;
}

export interface StoredRun extends Completed {
  /** The same for all runs that one bench stored. Releases before version 3 of the results wrote none. */
  readonly batch?: string;
}

/**
 * `results.json` lists a bench's scores, and is written last. The evidence for them lies beside it, in `instances/HASH.json`
 * and `routes/KEY.json`. Those files are also the cache from which the next sweep resumes.
 */
export class ResultsFolder {
  readonly path: string;
  /** The file of the results: `results.json`, unless the user has named another. */
  readonly indexFile: string;
  readonly #batch = randomUUID().slice(0, 8);

  /** `path` is the folder, or a file of results in it. */
  constructor(path: string) {
    const isFile = existsSync(path) && !isFolder(path);
    this.path = isFile ? dirname(path) : path;
    this.indexFile = isFile ? path : join(path, INDEX);
  }

  /** The tables and the subfolder for round trips belong to `results.json`, and not to a file of another name. */
  get hasUsualIndex(): boolean {
    return basename(this.indexFile) === INDEX;
  }

  /** One-way results may keep those of round trips in a subfolder. */
  get roundTrips(): ResultsFolder | undefined {
    const index = join(this.path, ROUND_TRIPS, INDEX);
    return this.hasUsualIndex && existsSync(index) ? new ResultsFolder(index) : undefined;
  }

  instanceFile(hash: string): string {
    return join(this.path, 'instances', `${hash}.json`);
  }

  routesFile(key: string): string {
    return join(this.path, 'routes', `${key}.json`);
  }

  /**
   * Runs `work` as the folder's only writer. It fails before any work is done if the folder cannot be written, or
   * holds a user's files under our names, or results of a later release.
   */
  async writing<T>(work: () => T | Promise<T>): Promise<T> {
    if (!this.hasUsualIndex)
      throw new InputError(
        `Cannot write results to ${this.indexFile}: it is a file, and --out takes a folder.`,
      );
    new OutputFolder(this.path).refuseForeign([INDEX, ...TABLE_NAMES]);
    const earlier = cached(this.indexFile, () => readJson(this.indexFile, (value) => Object(value)));
    if (
      earlier &&
      (earlier.format !== 'treemax-results' ||
        !(earlier.version <= RESULTS_VERSION) ||
        earlier.edition > EDITION)
    ) {
      throw new InputError(
        `${this.indexFile} was not written by this release of treemax; choose another folder with --out.`,
      );
    }
    return holdingFolder(this.path, () => {
      for (const folder of ['instances', 'routes']) makeFolder(join(this.path, folder));
      return work();
    });
  }

  readResults(): Results {
    return readJson(this.indexFile, parseResults);
  }

  writeResults(results: Results): void {
    const { [INDEX]: index, ...tables } = exportTables(results);
    // The tables of one shard, or those that an earlier bench left, would pass for the whole ranking.
    if (results.shard) for (const name of TABLE_NAMES) rmSync(join(this.path, name), { force: true });
    new OutputFolder(this.path).write({ ...(!results.shard && tables), [INDEX]: index });
  }

  readInstance(hash: string): Certified {
    return readCertificate(this.instanceFile(hash));
  }

  cachedInstance(hash: string, instance: Instance): Certified | undefined {
    return cached(this.instanceFile(hash), () => readCertificate(this.instanceFile(hash), instance));
  }

  writeInstance(hash: string, certified: Certified): void {
    writeCertificate(this.instanceFile(hash), certified);
  }

  readRoutes(key: string): RoutesFile {
    return readJson(this.routesFile(key), parseRoutes);
  }

  /** The seal exposes damage that leaves legal routes behind, and a file copied from another key. */
  readRun(key: string): StoredRun & { sealed: boolean } {
    return readJson(this.routesFile(key), (value) => {
      const { seal, ...content } = Object(value);
      return {
        routes: parseStoredRoutes(content),
        milliseconds: content.milliseconds,
        score: content.score,
        batch: content.batch,
        sealed: seal === digest([key, content]),
      };
    });
  }

  cachedRun(key: string): StoredRun | undefined {
    const run = cached(this.routesFile(key), () => this.readRun(key));
    return run?.sealed ? run : undefined;
  }

  forgetRun(key: string): void {
    rmSync(this.routesFile(key), { force: true });
  }

  writeRun(key: string, { routes, milliseconds, score }: Completed): void {
    const text = JSON.stringify({ ...routes, milliseconds, score, batch: this.#batch });
    // This is the digest of `[key, content]`, without turning the long lists into text a second time.
    const seal = digest(Buffer.from(`["${key}",${text}]`));
    writeAtomically(this.routesFile(key), `${text.slice(0, -1)},"seal":"${seal}"}\n`);
  }
}

/** A cache entry that is missing or damaged is simply made again. */
function cached<T>(file: string, read: () => T): T | undefined {
  try {
    return existsSync(file) ? read() : undefined;
  } catch (error) {
    if (error instanceof InputError || error instanceof VerificationError) return undefined;
    throw error;
  }
}
