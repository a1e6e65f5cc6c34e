// A drive's record, in JSON lines: a header, the answer to the start, and then each move with its answer.
import {
  appendFileSync,
  closeSync,
  existsSync,
  fdatasyncSync,
  fstatSync,
  openSync,
  statSync,
  truncateSync,
} from 'node:fs';
import { dirname } from 'node:path';
import { InputError, type Resources } from '@treemax/core';
import { attempt, checkWritable, makeFolder, readBytes, within } from '../files/files.ts';
import { type Message, parseLine } from '../isolation/protocol/json-lines.ts';
import { type Answer, type AnsweredMove, isCount } from './messages.ts';

const FORMAT = 'treemax-journal';
const VERSION = 1;
/**
 * The shortest time between syncs. Each answer of a slow robot reaches the disk, but a quick simulator is not held up.
 */
const SYNC_MILLISECONDS = 100;

/** Everything that determines a drive's moves, apart from the world's answers. */
export interface Setting extends Required<Resources> {
  readonly strategy: string;
  readonly seed: number;
}

export class Journal {
  readonly path: string;
  /** The answer to the start and the moves that earlier drives recorded. */
  readonly start?: Answer;
  readonly moves: readonly AnsweredMove[];
  /** The size that the file should have, in bytes. Any other size means that another process writes to it. */
  #size: number;
  #synced = Number.NEGATIVE_INFINITY;

  /** Opens or creates the file. If it is not a journal with this setting, it is refused and left unchanged. */
  constructor(path: string, setting: Setting) {
    this.path = path;
    checkWritable(path);
    if (existsSync(path) && !statSync(path).isFile())
      throw new InputError(`Cannot keep a journal in ${path}: it is no ordinary file.`);
    const bytes = existsSync(path) ? readBytes(path) : Buffer.alloc(0);
    const header = { format: FORMAT, version: VERSION, ...setting };
    // A killed drive may leave its last line incomplete. The strategy never saw that answer, so the line is dropped.
    this.#size = bytes.lastIndexOf('\n') + 1;
    const [first, start, ...moves] = bytes.toString('utf8', 0, this.#size).split('\n').slice(0, -1);
    const isCutHeader = first === undefined && JSON.stringify(header).startsWith(bytes.toString());
    if (!isCutHeader) within(path, () => checkHeader(first ?? '', setting));
    this.start = start === undefined ? undefined : within(path, () => recordOf(start, 2, ['children']));
    this.moves = within(path, () =>
      moves.map((line, i) => recordOf(line, i + 3, ['agent', 'port', 'children'])),
    );

    makeFolder(dirname(path));
    if (this.#size < bytes.length) attempt('write', path, () => truncateSync(path, this.#size));
    if (first === undefined) this.append(header);
  }

  append(record: object): void {
    const line = `${JSON.stringify(record)}\n`;
    attempt('write', this.path, () => {
      const descriptor = openSync(this.path, 'a');
      try {
        if (fstatSync(descriptor).size !== this.#size)
          throw new InputError(`${this.path} was changed while this drive ran. Does another drive use it?`);
        appendFileSync(descriptor, line);
        this.#size += Buffer.byteLength(line);
        if (performance.now() - this.#synced < SYNC_MILLISECONDS) return;
        fdatasyncSync(descriptor);
        this.#synced = performance.now();
      } finally {
        closeSync(descriptor);
      }
    });
  }
}

function checkHeader(line: string, setting: Setting): void {
  const header = objectIn(line);
  if (header.format !== FORMAT)
    throw new InputError('This is not a treemax journal, so it is left as it is. Name a new file.');
  if (header.version !== VERSION) {
    throw new InputError(
      `This journal has format version ${header.version}, and this release reads version ${VERSION}. Upgrade treemax to open it.`,
    );
  }
  for (const [name, value] of Object.entries(setting)) {
    if (header[name] === value) continue;
    throw new InputError(
      `This journal is of a drive with ${name} = ${header[name]}, not ${value}. Resume it with the options that it began with, or name a new file.`,
    );
  }
}

function recordOf<Field extends string>(
  line: string,
  number: number,
  fields: Field[],
): Record<Field, number> {
  const record = objectIn(line);
  const wrong = fields.find((field) => !isCount(record[field]));
  if (wrong) throw new InputError(`Line ${number} is damaged: it has no whole number "${wrong}".`);
  return record as Record<Field, number>;
}

function objectIn(line: string): Message {
  try {
    return parseLine(line);
  } catch {
    return {};
  }
}
