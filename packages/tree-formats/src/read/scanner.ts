import type { InputError } from '@treemax/core';
import { errorOnLine, lastLine, lineAt, quoted } from '../messages.ts';

/** A position in a text, for the formats that are not made of lines. */
export class Scanner {
  readonly text: string;
  offset = 0;
  #line = 1;
  #countedTo = 0;

  constructor(text: string) {
    this.text = text;
  }

  /** The next character, or '' at the end. */
  get next(): string {
    return this.text.charAt(this.offset);
  }

  /** The current line. Counting continues from the previous call, so `offset` must not have moved back before that. */
  get line(): number {
    this.#line += lineAt(this.text, this.offset, this.#countedTo) - 1;
    this.#countedTo = this.offset;
    return this.#line;
  }

  /** Steps over `expected` if it comes next. */
  accept(expected: string): boolean {
    if (!this.text.startsWith(expected, this.offset)) return false;
    this.offset += expected.length;
    return true;
  }

  /** Steps over what a sticky pattern matches here, and returns it. */
  take(pattern: RegExp): string {
    const start = this.offset;
    pattern.lastIndex = start;
    if (pattern.test(this.text)) this.offset = pattern.lastIndex;
    return this.text.slice(start, this.offset);
  }

  /** Steps over the pair of brackets that opens here, in which further pairs may nest. Returns what is inside. */
  takeNested(open: string, close: string, what: string): string {
    const start = this.offset;
    for (let depth = 0; this.next !== ''; ) {
      if (this.next === open) depth++;
      if (this.text[this.offset++] === close && --depth === 0)
        return this.text.slice(start + 1, this.offset - 1);
    }
    throw this.unclosed(what, start);
  }

  skipSpace(): void {
    const code = this.text.charCodeAt(this.offset);
    if (code <= 32 || code > 127) this.take(/\s*/y);
  }

  error(cause: string, offset: number = this.offset): InputError {
    return errorOnLine(lineAt(this.text, offset), cause);
  }

  unexpected(wanted: string): InputError {
    if (this.next === '') {
      return errorOnLine(
        lastLine(this.text),
        `the file ends where ${wanted} should follow. It may be cut short.`,
      );
    }
    const found = this.text.slice(this.offset, this.offset + 20).split(/[\r\n]/)[0];
    return this.error(`expected ${wanted}, but found ${quoted(found)}.`);
  }

  unclosed(what: string, offset: number): InputError {
    return this.error(`the ${what} that opens here is never closed. The file may be cut short.`, offset);
  }
}
