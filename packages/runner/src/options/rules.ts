// The values that an option may have. `treemax --help` loads this file, so it imports nothing.

export interface Rule<Value = unknown> {
  /**
   * How a command line gives the value: as a number, as numbers with commas, as text, by repeating the flag, by
   * repeating it with NAME=VALUE, or by the flag alone.
   */
  readonly syntax: 'number' | 'numbers' | 'text' | 'repeated' | 'assignments' | 'switch';
  /** Completes the sentence "It must be ...". */
  readonly expected: string;
  accepts(value: unknown): value is Value;
}

function numberRule(expected: string, holds: (value: number) => boolean): Rule<number> {
  return {
    syntax: 'number',
    expected,
    accepts: (value): value is number => typeof value === 'number' && Number.isFinite(value) && holds(value),
  };
}

export function wholeNumber(min: number, max = Number.POSITIVE_INFINITY): Rule<number> {
  return numberRule(
    `a whole number ${Number.isFinite(max) ? `from ${min} to ${max}` : `of at least ${min}`}`,
    (value) => Number.isInteger(value) && value >= min && value <= max,
  );
}

export function aboveZero(max = Number.POSITIVE_INFINITY): Rule<number> {
  return numberRule(
    `a number above 0${Number.isFinite(max) ? ` and at most ${max}` : ''}`,
    (value) => value > 0 && value <= max,
  );
}

export const zeroOrMore = numberRule('a number of at least 0', (value) => value >= 0);

export function oneOrMore(rule: Rule<number>): Rule<number | readonly number[]> {
  return {
    syntax: 'numbers',
    expected: `${rule.expected}, or a list of them`,
    accepts: (value): value is number | number[] => isOneOrMore(value, rule.accepts),
  };
}

function isOneOrMore(value: unknown, accepts: (item: unknown) => boolean): boolean {
  return Array.isArray(value) ? value.length > 0 && value.every(accepts) : accepts(value);
}

type Setting = number | string | boolean;
const isSetting = (value: unknown): boolean => ['number', 'string', 'boolean'].includes(typeof value);
const isRecordOf = (value: unknown, accepts: (item: unknown) => boolean): boolean =>
  Object(value) === value && !Array.isArray(value) && Object.values(value as object).every(accepts);

export const settings: Rule<Readonly<Record<string, Setting>>> = {
  syntax: 'assignments',
  expected: 'an object of numbers, strings and booleans',
  accepts: (value): value is Record<string, Setting> => isRecordOf(value, isSetting),
};

export const settingLists: Rule<Readonly<Record<string, Setting | readonly Setting[]>>> = {
  syntax: 'assignments',
  expected: `${settings.expected}, or of lists of them`,
  accepts: (value): value is Record<string, Setting> =>
    isRecordOf(value, (item) => isOneOrMore(item, isSetting)),
};

export const text: Rule<string> = {
  syntax: 'text',
  expected: 'a string',
  accepts: (value) => typeof value === 'string',
};

export const texts: Rule<readonly string[]> = {
  syntax: 'repeated',
  expected: 'a list of strings',
  accepts: (value) => Array.isArray(value) && value.every(text.accepts),
};

export const yesOrNo: Rule<boolean> = {
  syntax: 'switch',
  expected: 'true or false',
  accepts: (value) => typeof value === 'boolean',
};

/** For a flag whose value may be left out. */
export const textOrTrue: Rule<string | true> = {
  ...text,
  accepts: (value) => value === true || text.accepts(value),
};

export const callback: Rule = {
  ...text,
  expected: 'a function',
  accepts: (value) => typeof value === 'function',
};

export const abortSignal: Rule = {
  ...text,
  expected: 'an AbortSignal',
  accepts: (value) => value instanceof AbortSignal,
};

export const shard: Rule<string> = {
  syntax: 'text',
  expected: 'I/N with I from 1 to N',
  accepts(value): value is string {
    const { index, count } = parseShard(String(value));
    return text.accepts(value) && index >= 1 && index <= count;
  },
};

export function parseShard(value: string): { index: number; count: number } {
  const [, index, count] = (/^(\d+)\/(\d+)$/.exec(value) ?? []).map(Number);
  return { index, count };
}
