// How treemax tells its own files in an output folder from a user's files of the same name.
import { existsSync, mkdtempSync, readdirSync, renameSync, rmdirSync, rmSync } from 'node:fs';
import { dirname, extname, join } from 'node:path';
import { InputError } from '@treemax/core';
import { parseStored } from '@treemax/core/stored';
import * as z from 'zod';
import { digest } from './digest.ts';
import { attempt, filesIn, makeFolder, readBytes, readJson, writeAtomically } from './files.ts';

/** The marker lists the files that treemax wrote. It is not a hidden file, so that it is copied along with them. */
export const MARKER = 'treemax-files.json';

const schema = z.object({
  format: z.literal('treemax-files'),
  version: z.literal(1),
  /** For each file outside the site, the checksums of the contents that treemax wrote. */
  files: z.record(z.string(), z.array(z.string())),
  /** The files of a site. The next site replaces them all, edited or not. */
  site: z.array(z.string()),
});
type Marker = z.infer<typeof schema>;

/**
 * Releases without the marker listed a site's files here, one a line. Their other files are recognised by `OLD_SIGNS`.
 */
const OLD_SITE_LIST = '.treemax-site';
const OLD_SIGNS: Record<string, RegExp | undefined> = {
  '.json': /"format"\s*:\s*"treemax-/,
  '.csv': /^(rank,strategy,name,kind,share|strategy,seed,instance,family,vertices),/,
  '.tex': /^\\begin\{tabular\}\{\w+\}\s+\\hline\s+Rank & Strategy & Kind & Mean share /,
  '.svg': /^<svg [^>]* role="img" color="#1d232b" /,
};

export class OutputFolder {
  readonly #path: string;
  readonly #marker: Marker;
  readonly #site: ReadonlySet<string>;

  constructor(path: string) {
    this.#path = path;
    this.#marker = readMarker(path);
    this.#site = new Set(this.#marker.site);
  }

  /** Throws if one of these files exists and is not ours. Call it before any long work. */
  refuseForeign(names: readonly string[]): void {
    const foreign = names.find((name) => existsSync(this.#at(name)) && !this.#isOurs(name));
    if (foreign !== undefined) {
      throw new InputError(
        `${this.#at(foreign)} was not written by treemax, and would be replaced; choose another folder with --out.`,
      );
    }
  }

  /** Writes the files in order, each by its name. */
  write(files: Readonly<Record<string, string>>): void {
    this.refuseForeign(Object.keys(files));
    // Write the marker first, with the old and the new checksums, so that our files are recognised after an
    // interruption.
    for (const [name, text] of Object.entries(files)) {
      const present = existsSync(this.#at(name)) ? [digest(readBytes(this.#at(name)))] : [];
      this.#marker.files[name] = [...new Set([digest(Buffer.from(text)), ...present])];
    }
    this.#save();
    for (const [name, text] of Object.entries(files)) writeAtomically(this.#at(name), text);
  }

  /** `render` fills an empty folder. The old site stays whole until the new one is complete. */
  async replaceSite(render: (draft: string) => Promise<void>): Promise<void> {
    makeFolder(this.#path);
    const draft = attempt('write', this.#path, () => mkdtempSync(this.#at('.draft-')));
    try {
      await render(draft);
      const names = filesIn(draft);
      this.refuseForeign(names);
      this.#removeSite();
      this.#marker.site = names;
      this.#save();
      rmSync(this.#at(OLD_SITE_LIST), { force: true });
      for (const name of names) {
        makeFolder(dirname(this.#at(name)));
        renameSync(join(draft, name), this.#at(name));
      }
    } finally {
      rmSync(draft, { recursive: true, force: true });
    }
  }

  /** Deletes only files found inside the folder, so that a path in an edited marker cannot delete anything outside it. */
  #removeSite(): void {
    const old = filesIn(this.#path).flatMap((name) => (this.#site.has(name) ? this.#at(name) : []));
    for (const file of old) rmSync(file);
    for (const folder of [...new Set(old.map(dirname))].sort().reverse())
      if (readdirSync(folder).length === 0) rmdirSync(folder);
  }

  #isOurs(name: string): boolean {
    if (this.#site.has(name)) return true;
    const bytes = readBytes(this.#at(name));
    if (bytes.length === 0 || this.#marker.files[name]?.includes(digest(bytes))) return true;
    return OLD_SIGNS[extname(name)]?.test(bytes.toString('latin1')) ?? false;
  }

  #save(): void {
    writeAtomically(this.#at(MARKER), `${JSON.stringify(this.#marker)}\n`);
  }

  #at(name: string): string {
    return join(this.#path, name);
  }
}

function readMarker(folder: string): Marker {
  const [file, oldList] = [MARKER, OLD_SITE_LIST].map((name) => join(folder, name));
  const marker: Marker = existsSync(file)
    ? readJson(file, (value) => parseStored({ kind: 'files', version: 1, schema }, value))
    : { format: 'treemax-files', version: 1, files: {}, site: [] };
  const listed = existsSync(oldList) ? readBytes(oldList).toString().split('\n') : [];
  return { ...marker, site: [...marker.site, ...listed] };
}
