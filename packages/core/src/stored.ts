// Validates files as they are read. It is an entry point of its own, so that playing never loads zod.
import type { ZodType } from 'zod';
import { InputError } from './errors.ts';

export interface StoredFormat<T> {
  /** `tree` stands for files that say `"format": "treemax-tree"`. */
  readonly kind: string;
  /** The newest version that this release reads. */
  readonly version: number;
  readonly schema: ZodType<T>;
}

/** Checks a parsed JSON file's format, version and fields. Throws an `InputError` that names the field. */
export function parseStored<T>({ kind, version, schema }: StoredFormat<T>, value: unknown): T {
  const header: { format?: unknown; version?: unknown } = Object(value);
  if (header.format !== `treemax-${kind}`) {
    throw new InputError(`This is not a treemax ${kind} file: its "format" must be "treemax-${kind}".`);
  }
  if (typeof header.version === 'number' && header.version > version) {
    throw new InputError(
      `This ${kind} file has format version ${header.version}, and this release reads up to version ${version}. Upgrade treemax to open it.`,
    );
  }
  const parsed = schema.safeParse(value);
  if (parsed.success) return parsed.data;
  const { path, message } = parsed.error.issues[0];
  const field = path.map((key) => (typeof key === 'number' ? `[${key}]` : `.${String(key)}`)).join('');
  const place = field === '' ? '' : ` at ${field.replace(/^\./, '')}`;
  throw new InputError(`The ${kind} file is wrong${place}: ${message.replace(/\.$/, '')}.`);
}
