import { grouped } from '@treemax/core/internal';
import { maxLineLength } from './limits.ts';
import { errorOnLine, lineAt, quoted } from './messages.ts';

export interface Line {
  /** Counted from 1. */
  readonly number: number;
  readonly offset: number;
  /** Without white space at its ends. */
  readonly text: string;
}

/** The lines that are not blank. They may end in LF, CRLF or CR. */
export function* linesOf(text: string): Generator<Line> {
  const rest = /[^\r\n]*/y;
  for (let number = 1, offset = 0; offset < text.length; number++) {
    rest.lastIndex = offset;
    rest.test(text);
    const end = rest.lastIndex;
    const trimmed = text.slice(offset, end).trim();
    if (trimmed !== '') yield { number, offset, text: trimmed };
    offset = end + (text.startsWith('\r\n', end) ? 2 : 1);
  }
}

export function isComment(line: string): boolean {
  return line[0] === '#' || line[0] === '%' || line.startsWith('//');
}

/** How many lines are looked at to tell a file's layout. */
export const sampleSize = 50;

export function firstLines(text: string, skip: (line: string) => boolean): Line[] {
  const lines: Line[] = [];
  for (const line of linesOf(text)) if (!skip(line.text) && lines.push(line) === sampleSize) break;
  return lines;
}

/** Almost any text can be read as a table, so refuse binary data by its overlong lines and control characters. */
export function checkPlainText(text: string): void {
  // A text that is shorter than the limit cannot hold an overlong line.
  for (const line of text.length > maxLineLength ? linesOf(text) : []) {
    if (line.text.length > maxLineLength) {
      throw errorOnLine(
        line.number,
        `a line of a table may have ${grouped(maxLineLength)} characters, and this has more.`,
      );
    }
  }
  // biome-ignore lint/suspicious/noControlCharactersInRegex: they are what is sought
  const offset = text.search(/[\0-\x08\x0e-\x1f]/);
  if (offset === -1) return;
  throw errorOnLine(
    lineAt(text, offset),
    `${quoted(text[offset])} is a control character. The file is damaged, is not text, or needs --encoding.`,
  );
}
