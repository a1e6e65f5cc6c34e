import { firstLines, isComment } from './lines.ts';

export type TableFormat = 'edges' | 'csv' | 'tsv';

/** A line that opens with two numbers, or two tuples of them: `1 2`, `0,0 0,1` or `(0, 0) (0, 1)`. */
export const twoPoints: RegExp = /^(\d[\d.]*(,\d+)*\s+\d[\d.]*(,\d+)*|\([^()]*\)\s+\([^()]*\))(\s|$)/;

export function sampleOf(text: string): string[] {
  return firstLines(text, isComment).map((line) => line.text.slice(0, 4096));
}

/**
 * Whether cells are separated by a delimiter or by white space. In doubt, it is the format that the extension `named`.
 */
export function tableFormat(text: string, named: TableFormat): TableFormat {
  const lines = sampleOf(text);
  const most = (test: (line: string) => boolean): boolean => 2 * lines.filter(test).length >= lines.length;
  if (named === 'edges' && lines.every((line) => twoPoints.test(line))) return 'edges';
  if (most((line) => /\t(?!\{)/.test(line))) return named === 'csv' ? 'csv' : 'tsv';
  if (most(hasDelimiter)) return 'csv';
  if (named !== 'edges' && lines.some((line) => /[,;\t]/.test(line))) return named;
  return most((line) => /\s/.test(line)) ? 'edges' : named;
}

/** Commas do not count inside a dictionary, a comment, quotes or a decimal length. Nor does a | inside a name. */
function hasDelimiter(line: string): boolean {
  if (/^[^\s,;]+\s+[^\s,;]+\s+\d+,\d+$/.test(line)) return false;
  return /[,;]|^\S*\|\S*$|\s\|\s/.test(line.replace(/\s[{#].*|"[^"]*"/g, ''));
}
