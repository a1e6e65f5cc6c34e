// Rounding down what is achieved, and up what bounds it, keeps both statements true.
type Rounding = 'down' | 'up';

/** A length for people, with five digits or more before the point. With `like`, use as many decimals as `like` may have. */
export function lengthText(length: number, rounding: Rounding = 'down', like?: number): string {
  const decimals = Math.min(20, Math.max(0, 4 - Math.floor(Math.log10(like ?? length))));
  const digits = { minimumFractionDigits: like ? decimals : 0, maximumFractionDigits: decimals };
  return rounded(length, decimals, rounding).toLocaleString('en-US', digits);
}

/** A survey that names no unit is reported in metres. */
export function withUnit(length: string | number, { unit = 'm' }: { readonly unit?: string }): string {
  return `${length} ${unit}`;
}

export function percentText(fraction: number, rounding: Rounding = 'down'): string {
  return `${rounded(100 * fraction, 2, rounding)}%`;
}

/** A fraction that the user chose, with all its digits. */
export function goalText(fraction: number): string {
  return `${Number((100 * fraction).toPrecision(15))}%`;
}

function rounded(value: number, decimals: number, rounding: Rounding): number {
  // Drops the noise of binary fractions, which would turn 0.3 into 0.2999.
  const scaled = Number((value * 10 ** decimals).toFixed(7));
  return (rounding === 'up' ? Math.ceil(scaled) : Math.floor(scaled)) / 10 ** decimals;
}

/** The largest of 1, 2 and 5 times a power of ten that is at most `most`. */
export function roundNumber(most: number): number {
  const exponent = Math.floor(Math.log10(most));
  const candidates = [5, 2, 1].map((factor) => Number(`${factor}e${exponent}`));
  return candidates.find((candidate) => candidate <= most) ?? candidates[2];
}
