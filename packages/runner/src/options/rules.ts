// The values that an option may have. `treemax --help` loads this file, so it imports nothing.

export interface Rule<Value = unknown> {
  /** How a command line gives the value: as a number, as text, by repeating the flag, or by the flag alone. */
  readonly syntax: 'number' | 'text' | 'repeated' | 'switch';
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
