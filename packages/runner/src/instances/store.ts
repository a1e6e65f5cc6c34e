import { existsSync, readdirSync, realpathSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { unescape as decodeName } from 'node:querystring';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { InputError, type Instance, type Resources } from '@treemax/core';
import type { Certificate } from '@treemax/offline-opt';
import { isFolder, readBytes, writeAtomically } from '../files/files.ts';

/** The folder of `@treemax/benchmarks`. */
export const SHIPPED = fileURLToPath(new URL('.', import.meta.resolve('@treemax/benchmarks/package.json')));

/** A hunted tree or recipe. */
interface Hunted {
  readonly id: string;
  /** The id of the strategy that it was hunted for. */
  readonly target: string;
  readonly file: string;
  /** Whether the store lists it among the common hunts, which other strategies than its target face too. */
  readonly isCommon: boolean;
}

export interface HuntedTree extends Hunted, Resources {}

export const sizeName = ({ agents, budget }: Resources): string => `k${agents}-b${budget}`;

/** Percent-encodes what a file's name cannot safely hold, so that no two ids share a name: `greedy+` is `greedy%2b`. */
function encodeName(id: string): string {
  return id.replace(/[^\w.-]/gu, (char) => Buffer.from(char).toString('hex').replace(/../g, '%$&'));
}

/**
 * A folder with optima in `brackets/HASH.json.gz`, hunted trees in `hunted/STRATEGY-kK-bB.json`, and each strategy's
 * worst recipe in `hunted-recipes/STRATEGY.json`. What was hunted on round trips lies apart, under `round-trips/`, so an
 * object of this class sees the hunts of one rule. `common-hunts.txt` lists the common hunts of both rules.
 */
export class Store {
  readonly folder: string;
  readonly isShipped: boolean;
  readonly roundTrip?: true;
  /** Where the hunts of the rule are. */
  readonly huntsFolder: string;

  constructor(folder: string = SHIPPED, { roundTrip }: Pick<Resources, 'roundTrip'> = {}) {
    if (!isFolder(folder)) throw new InputError(`Cannot read ${folder}: there is no such folder.`);
    this.folder = folder;
    this.isShipped = realpathSync(folder) === realpathSync(SHIPPED);
    this.roundTrip = roundTrip || undefined;
    this.huntsFolder = roundTrip ? join(folder, 'round-trips') : folder;
  }

  /** The stored certificate for an instance with this content hash. It is checked on every read. */
  async bracket(instance: Instance, hash: string): Promise<Certificate | undefined> {
    const file = this.#bracketFile(hash);
    if (!existsSync(file)) return undefined;
    const { readCertificate } = await import('../files/certificates.ts');
    return readCertificate(file, instance).certificate;
  }

  saveBracket(hash: string, certificate: Certificate): void {
    writeAtomically(this.#bracketFile(hash), gzipSync(JSON.stringify(certificate), { level: 9 }));
  }

  /** Deletes all other brackets, and returns how many. A file that is not named as we name them is left alone. */
  keepBrackets(hashes: ReadonlySet<string>): number {
    const unused = namesIn(this.folder, 'brackets')
      .flatMap((name) => /^([\da-f]{32})\.json\.gz$/.exec(name)?.[1] ?? [])
      .filter((hash) => !hashes.has(hash));
    for (const hash of unused) rmSync(this.#bracketFile(hash));
    return unused.length;
  }

  huntedTrees(): HuntedTree[] {
    const common = this.#commonFiles();
    return namesIn(this.huntsFolder, 'hunted').flatMap((name) => {
      const [stem, escapedId, agents, budget] = /^(.+)-k(\d+)-b(\d+)(?=\.json$)/.exec(name) ?? [];
      if (stem === undefined) return [];
      const file = join(this.huntsFolder, 'hunted', name);
      return [
        {
          id: `hunted-${stem}${this.roundTrip ? '-return' : ''}`,
          target: decodeName(escapedId),
          agents: Number(agents),
          budget: Number(budget),
          roundTrip: this.roundTrip,
          file,
          isCommon: common.has(file),
        },
      ];
    });
  }

  huntedFile(target: string, size: Resources): string {
    return join(this.huntsFolder, 'hunted', `${encodeName(target)}-${sizeName(size)}.json`);
  }

  /** The recipes that every strategy meets, which both rules share: `recipes/ID.json`. */
  recipeFiles(): string[] {
    return namesIn(this.folder, 'recipes')
      .filter((name) => name.endsWith('.json'))
      .map((name) => join(this.folder, 'recipes', name));
  }

  huntedRecipes(): Hunted[] {
    const common = this.#commonFiles();
    return namesIn(this.huntsFolder, 'hunted-recipes').flatMap((name) => {
      const escapedId = /^(.+)\.json$/.exec(name)?.[1];
      const file = join(this.huntsFolder, 'hunted-recipes', name);
      return escapedId === undefined
        ? []
        : [{ id: `hunted-${escapedId}`, target: decodeName(escapedId), file, isCommon: common.has(file) }];
    });
  }

  huntedRecipeFile(target: string): string {
    return join(this.huntsFolder, 'hunted-recipes', `${encodeName(target)}.json`);
  }

  /** The list has one path on each line, relative to the store. A line that starts with # is a comment. */
  #commonFiles(): Set<string> {
    const list = join(this.folder, 'common-hunts.txt');
    const lines = existsSync(list) ? readBytes(list).toString().split('\n') : [];
    const files = lines
      .map((line) => line.trim())
      .filter((line) => line !== '' && !line.startsWith('#'))
      .map((line) => join(this.folder, line));
    const missing = files.find((file) => !existsSync(file));
    if (missing) throw new InputError(`${list} lists ${missing}, and there is no such file.`);
    return new Set(files);
  }

  #bracketFile(hash: string): string {
    return join(this.folder, 'brackets', `${hash}.json.gz`);
  }
}

function namesIn(parent: string, subfolder: string): string[] {
  const folder = join(parent, subfolder);
  return isFolder(folder) ? readdirSync(folder).sort() : [];
}

/** The shipped store, and the user's own if it is another. */
export function storesWith(folder: string | undefined, rule: Pick<Resources, 'roundTrip'>): Store[] {
  const own = new Store(folder, rule);
  return own.isShipped ? [own] : [new Store(SHIPPED, rule), own];
}
