import { errorOnLine, quoted } from './messages.ts';
import type { Reading } from './reading.ts';
import { NAME_THE_UNIT, parseTitle } from './units.ts';

export function isNumber(text: string): boolean {
  return /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i.test(text);
}

export function isMissing(text: string): boolean {
  return /^(|-|na|n\/a|nan|null|none)$/i.test(text);
}

/** A data frame writes 1 as 1.0 in a column with a gap, such as the one for the root's parent. */
export function withoutZeroDecimals(id: string): string {
  return id.replace(/^(-?\d+)[.,]0+$/, '$1');
}

/** Without a typographic minus, or the `np.float64(...)` that NumPy 2 puts round a number. */
export function plainNumber(text: string): string {
  return text.replace(/^np\.\w+\((.*)\)$/i, '$1').replace(/^[−–]/, '-');
}

/** A number as any spreadsheet writes it. */
export function looksNumeric(text: string): boolean {
  return isNumber(withoutGrouping(plainNumber(text)).replace(',', '.'));
}

const mayGroup = /^-?[1-9]\d{0,2}[.,]\d{3}$/;

/**
 * The mark of the first of these numbers in which it cannot part thousands. Semicolons between the cells speak for
 * decimal commas, so there 1.200 beside 350 is in doubt.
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

/** An edge's length. One that is not in use cannot be wrong. */
export function lengthOn(line: number, text: string | undefined, reading: Reading): number | undefined {
  if (!reading.measured || text === undefined || isMissing(text)) return undefined;
  return numberOn(line, text, 'length', reading);
}

/** A number as any spreadsheet writes it. All numbers of a `file` must have the same decimal mark. */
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
      `the ${what} ${quoted(text)} has another decimal mark than those above it. Use one for all.`,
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
