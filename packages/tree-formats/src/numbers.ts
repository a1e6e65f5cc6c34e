import { errorOnLine, quoted } from './messages.ts';
import type { Reading } from './reading.ts';
import { NAME_THE_UNIT, parseTitle } from './units.ts';

export function isNumber(text: string): boolean {
  return /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i.test(text);
}

export function isMissing(text: string): boolean {
  return /^(|-|na|n\/a|nan|null|none)$/i.test(text);
}

/** Turns 1.0 into 1. pandas writes ids that way in a column with an empty cell, such as the root's parent. */
export function withoutZeroDecimals(id: string): string {
  return id.replace(/^(-?\d+)[.,]0+$/, '$1');
}

/** Replaces a typographic minus, and removes the `np.float64(...)` that NumPy 2 prints around a number. */
export function plainNumber(text: string): string {
  return text.replace(/^np\.\w+\((.*)\)$/i, '$1').replace(/^[−–]/, '-');
}

/** Whether the text is a number, with either decimal mark and perhaps with marks between thousands. */
export function looksNumeric(text: string): boolean {
  return isNumber(withoutGrouping(plainNumber(text)).replace(',', '.'));
}

const mayGroup = /^-?[1-9]\d{0,2}[.,]\d{3}$/;

/**
 * The decimal mark, taken from the first number whose mark cannot be a thousands separator. Files with semicolons
 * between cells usually have decimal commas. So if such a file has both 1.200 and 350, the comma is returned, and
 * `numberOn` then refuses 1.200 as ambiguous.
 */
export function decimalMarkIn(texts: readonly string[], delimiter: string): string | undefined {
  const plain = texts.map(plainNumber);
  const marks = plain.map((text) =>
    mayGroup.test(text) ? undefined : /[.,]/.exec(withoutGrouping(text))?.[0],
  );
  const hasPoint = plain.some((text) => text.includes('.'));
  const isInDoubt = delimiter === ';' && hasPoint && plain.some((text) => /^-?[1-9]\d{0,2}$/.test(text));
  return marks.find(Boolean) ?? (isInDoubt ? ',' : undefined);
}

/** Parses an edge's length. If lengths are not in use, the text is not checked. */
export function lengthOn(line: number, text: string | undefined, reading: Reading): number | undefined {
  if (!reading.measured || text === undefined || isMissing(text)) return undefined;
  return numberOn(line, text, 'length', reading);
}

/** Parses a number as spreadsheets write them. All numbers of one `file` must have the same decimal mark. */
export function numberOn(
  line: number,
  text: string,
  what: string,
  file: Pick<Reading, 'decimalMark'>,
): number {
  const written = plainNumber(text);
  const digits = withoutGrouping(written);
  const plain = digits.replace(',', '.');
  if (!isNumber(plain)) {
    const advice = parseTitle(text.replace(/[\d.,]/g, ' ')).unit ? ` ${NAME_THE_UNIT}` : '';
    throw errorOnLine(line, `the ${what} ${quoted(text)} is not a number.${advice}`);
  }

  const mark = /[.,]/.exec(digits)?.[0];
  if (mayGroup.test(written) && mark !== (file.decimalMark ?? '.')) {
    throw errorOnLine(
      line,
      `the "${mark}" in the ${what} ${quoted(text)} may mark decimals or thousands. Write all ${what}s with a decimal point and no grouping.`,
    );
  }
  file.decimalMark ??= mark;
  if (mark !== undefined && mark !== file.decimalMark) {
    throw errorOnLine(
      line,
      `the ${what} ${quoted(text)} has another decimal mark than the numbers above it. Use the same mark in all.`,
    );
  }
  return Number(plain);
}

/** Removes the marks between thousands where they cannot be decimal marks: 1 200, 1,200.5 and 1.200,5. */
function withoutGrouping(text: string): string {
  const [, mark, decimals] = /^-?\d{1,3}([.,'\s])\d{3}(?:\1\d{3}){0,5}([.,]\d+)?$/.exec(text) ?? [];
  const groups = mark !== undefined && (decimals === undefined ? /['\s]/.test(mark) : decimals[0] !== mark);
  return groups ? text.replaceAll(mark, '') : text;
}
