import {
  accessSync,
  constants,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { InputError, VerificationError } from '@treemax/core';

const REASONS: Record<string, string | undefined> = {
  ENOENT: 'there is no such file or folder',
  EISDIR: 'it is a folder',
  ENOTDIR: 'a file is in the place of a folder',
  EEXIST: 'a file is in the place of a folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EROFS: 'the file system is read-only',
  ENOSPC: 'the disk is full',
  ERR_FS_FILE_TOO_LARGE: 'it is larger than 2 GiB',
};

/** Runs a file operation, and turns the system's error into a sentence. */
export function attempt<T>(verb: 'read' | 'write', path: string, operation: () => T): T {
  try {
    return operation();
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code === undefined) throw error;
    throw new InputError(`Cannot ${verb} ${path}: ${REASONS[code] ?? message}.`);
  }
}

/** Prefixes our own errors with the file or instance that they are about. */
export function locate(place: string, error: unknown): unknown {
  if (error instanceof InputError || error instanceof VerificationError)
    error.message = `${place}: ${error.message}`;
  return error;
}

export function within<T>(place: string, operation: () => T): T {
  try {
    return operation();
  } catch (error) {
    throw locate(place, error);
  }
}

export function isFolder(path: string): boolean {
  return existsSync(path) && statSync(path).isDirectory();
}

/** All files below a folder, relative to it. */
export function filesIn(folder: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter(
    (path) => !isFolder(join(folder, path)),
  );
}

export function readBytes(path: string): Buffer {
  return attempt('read', path, () => readFileSync(path));
}

/** Reads a JSON file, gzipped or not, and hands the value to `parse`. */
export function readJson<T>(path: string, parse: (value: unknown) => T): T {
  const bytes = readBytes(path);
  return within(path, () => parse(decodeJson(bytes)));
}

function decodeJson(bytes: Buffer): unknown {
  try {
    const gzipped = bytes[0] === 0x1f && bytes[1] === 0x8b;
    const plain = gzipped ? process.getBuiltinModule('node:zlib').gunzipSync(bytes) : bytes;
    const encoding = plain[0] === 0xff && plain[1] === 0xfe ? 'utf-16le' : 'utf-8';
    return JSON.parse(new TextDecoder(encoding).decode(plain));
  } catch (error) {
    throw new InputError(`This is not valid JSON (${(error as Error).message.replace(/\s+/g, ' ')}).`);
  }
}

/** Readers see the old content or the new, never a part, even if the process is killed. */
export function writeAtomically(path: string, content: string | Uint8Array): void {
  attempt('write', path, () => {
    // Renaming would replace a device or a link, but the user means to write to the device or the link's target.
    if (existsSync(path) && !statSync(path).isFile()) return writeFileSync(path, content);
    const target = existsSync(path) ? realpathSync(path) : path;
    const draft = `${target}.${process.pid}.tmp`;
    mkdirSync(dirname(target), { recursive: true });
    try {
      writeFileSync(draft, content);
      renameSync(draft, target);
    } finally {
      rmSync(draft, { force: true });
    }
  });
}

/** Fails now, not after a long computation, if the file could not be written. */
export function checkWritable(path: string | undefined): void {
  if (path === undefined) return;
  if (isFolder(path)) throw new InputError(`Cannot write ${path}: ${REASONS.EISDIR}.`);
  let existing = resolve(path);
  while (!existsSync(existing)) existing = dirname(existing);
  if (existing !== resolve(path) && !isFolder(existing))
    throw new InputError(`Cannot write ${path}: ${REASONS.ENOTDIR}.`);
  attempt('write', path, () => accessSync(existing, constants.W_OK));
}

export function makeFolder(path: string): void {
  attempt('write', path, () => {
    mkdirSync(path, { recursive: true });
    accessSync(path, constants.W_OK);
  });
}
