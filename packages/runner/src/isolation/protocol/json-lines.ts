// The framing that foreign strategies and the world of a drive share: one JSON object a line, in UTF-8.
import { readSync, writeSync } from 'node:fs';
import { StringDecoder } from 'node:string_decoder';

/** In characters. Without a cap, a writer that never ends its line would fill the reader's memory. */
const MAX_LINE_LENGTH = 2 ** 20;
const QUOTED_LENGTH = 120;
const CHUNK_BYTES = 2 ** 16;

export type Message = Readonly<Record<string, unknown>>;

/** A line that breaks a protocol. The message follows "It wrote", and quotes the start of the line. */
export class BadLine extends Error {
  override readonly name: string = 'BadLine';

  /** `fault` follows "a line that". */
  constructor(line: string, fault: string) {
    const quoted = line.length > QUOTED_LENGTH ? `${line.slice(0, QUOTED_LENGTH)}...` : line;
    super(`a line that ${fault}: ${quoted.trim()}`);
  }
}

export function parseLine(line: string): Message {
  try {
    const value: unknown = JSON.parse(line);
    if (typeof value === 'object' && value !== null && !Array.isArray(value)) return value as Message;
  } catch {
    // Reported below, like any other stray line.
  }
  throw new BadLine(line, 'is no JSON object (was it meant for standard error?)');
}

/** Cuts bytes into lines, and skips blank ones. */
class LineSplitter {
  readonly #decoder = new StringDecoder();
  #text = '';
  #start = 0;

  push(chunk: Buffer | string): void {
    this.#text = this.#text.slice(this.#start) + this.#decoder.write(chunk);
    this.#start = 0;
  }

  /** Undefined until another line is complete. */
  next(): string | undefined {
    for (;;) {
      const end = this.#text.indexOf('\n', this.#start);
      if ((end < 0 ? this.#text.length : end) - this.#start > MAX_LINE_LENGTH) {
        throw new BadLine(this.#text.slice(this.#start), `is longer than ${MAX_LINE_LENGTH} characters`);
      }
      if (end < 0) return undefined;
      const line = this.#text.slice(this.#start, end);
      this.#start = end + 1;
      if (line.trim() !== '') return line;
    }
  }
}

/** The lines of a stream. The last one needs no line break. */
export async function* readLines(stream: AsyncIterable<Buffer | string>): AsyncGenerator<string, void> {
  const lines = new LineSplitter();
  for await (const chunk of stream) {
    lines.push(chunk);
    for (let line = lines.next(); line !== undefined; line = lines.next()) yield line;
  }
  lines.push('\n');
  const last = lines.next();
  if (last !== undefined) yield last;
}

/** The same for code that cannot await: each call blocks until it has a line, or undefined at the end. */
export function blockingLines(descriptor: number): () => string | undefined {
  const lines = new LineSplitter();
  const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
  return () => {
    for (;;) {
      const line = lines.next();
      if (line !== undefined) return line;
      const length = readSync(descriptor, chunk, 0, CHUNK_BYTES, null);
      lines.push(length > 0 ? chunk.subarray(0, length) : '\n');
      if (length === 0) return lines.next();
    }
  };
}

export function writeLine(descriptor: number, value: unknown): void {
  writeSync(descriptor, `${JSON.stringify(value)}\n`);
}
