import { InputError } from '@treemax/core';

/** A user's text inside a message: short, on one line, and without codes that a terminal would obey. */
export function quoted(text: string): string {
  const shown = text.length > 60 ? `${text.slice(0, 57)}...` : text;
  return `"${shown.replace(/[\p{Cc}\p{Cs}\u2028\u2029]/gu, escaped)}"`;
}

function escaped(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

export function listed(items: readonly string[]): string {
  return items.length < 2 ? items.join() : `${items.slice(0, -1).join(', ')} and ${items.at(-1)}`;
}

export function errorOnLine(line: number, cause: string): InputError {
  return new InputError(`Line ${line}: ${cause}`);
}

export function repeatedId(line: number, id: string, earlierLine: number): InputError {
  return errorOnLine(line, `the id ${quoted(id)} is already used on line ${earlierLine}.`);
}

/** The line that holds `text[offset]`, where the line of `text[from]` is 1. A line ends at LF, CRLF or a lone CR. */
export function lineAt(text: string, offset: number, from = 0): number {
  let line = 1;
  for (let i = from; i < offset; i++) {
    const code = text.charCodeAt(i);
    if (code === 10 || (code === 13 && text[i + 1] !== '\n')) line++;
  }
  return line;
}

/** The last line that is not blank: where a truncated file stops. */
export function lastLine(text: string): number {
  return lineAt(text, text.trimEnd().length);
}

/** A list of titles in quotes, cut short if it is long. */
export function quotedList(titles: readonly string[]): string {
  return listed([...titles.slice(0, 12).map(quoted), ...(titles.length > 12 ? ['more'] : [])]);
}
