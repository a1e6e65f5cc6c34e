import { refuseForeignText } from './foreign.ts';
import { extensionOf, formatOfFile, type TreeFormat } from './formats.ts';
import { isNumber } from './numbers.ts';
import { sampleOf, tableFormat, twoPoints } from './table-format.ts';

/** How a file begins, where only one format begins that way. Such an opening overrides the file's extension. */
const signatures: readonly (readonly [RegExp, TreeFormat])[] = [
  [/^#nexus\b/i, 'nexus'],
  [/^<(\?xml|!--|!doctype|graphml)/i, 'graphml'],
  [/^(strict\s+)?(di)?graph\s*\{|^(strict\s+)?(di)?graph\s+("[^"]*"|[^\s{"]+)\s*\{(?!['}])/i, 'dot'],
  [/^type\s+octile\s/i, 'map'],
  [/^(\[\s*)?\{\s*"/, 'json'],
  [/^(Creator\s.*\s+)?(Version\s.*\s+)?graph\s*\[\s/, 'gml'],
];

export interface Detected {
  readonly format: TreeFormat;
  readonly by: 'opening' | 'extension' | 'content';
}

/** With `hasColumns` the user gave `--columns`, so a text that resembles an unsupported format is read as a table. */
export function detectFormat(text: string, fileName = '', hasColumns = false): Detected {
  const head = text.trimStart().slice(0, 4096);
  const signed = signatures.find(([pattern]) => pattern.test(head))?.[1];
  if (signed !== undefined) return { format: signed, by: 'opening' };

  // The extensions of tables say little: a .csv file may hold tabs, and an .edges file commas.
  const unpackedName = fileName.replace(/\.gz$/i, '');
  const named = formatOfFile(unpackedName);
  const isTable = named === 'edges' || named === 'csv' || named === 'tsv';
  if (named !== undefined && !isTable) return { format: named, by: 'extension' };
  if (!hasColumns) refuseForeignText(head, extensionOf(unpackedName));
  const shown = named ? undefined : formatByContent(head, sampleOf(text), text.trimEnd().endsWith(';'));
  return { format: shown ?? tableFormat(text, named ?? 'edges'), by: 'content' };
}

function formatByContent(
  head: string,
  lines: readonly string[],
  endsInSemicolon: boolean,
): TreeFormat | undefined {
  const [first = ''] = lines;
  if (/^\{|^\[\s*([["\]]|-?\d+\s*,|$)/.test(head)) return 'json';
  if (/^[([]/.test(head) && !twoPoints.test(first)) return 'newick';
  if (endsInSemicolon && (head[0] === "'" || (lines.length === 1 && /^[^;]*;$/.test(first)))) return 'newick';
  if (/^\/\*|^(strict\s+)?digraph\b|^(strict\s+)?graph\b.*\{/i.test(first)) return 'dot';
  if (/^(strict\s+)?graph\b/i.test(first) && lines[1]?.startsWith('{')) return 'dot';
  if (/^(type|height|width)\s/i.test(first) && lines.some((line) => /^map$/i.test(line))) return 'map';
  if (/^graph\s*\[$/.test(first)) return 'gml';
  if (isMarkedAdjacency(lines)) return 'adjlist';
  return isSwc(lines.map((line) => line.replace(/\s*#.*/, '').split(/\s+/))) ? 'swc' : undefined;
}

/**
 * SWC has seven numbers a line. So has a 7 x 7 matrix, whose diagonal is zero, and a grid, whose first column repeats.
 */
function isSwc(rows: readonly string[][]): boolean {
  if (!(rows[0]?.length >= 7 && rows[0].slice(0, 7).every(isNumber))) return false;
  // Extended SWC has more columns, like many other tables. So the seventh must hold -1 or the id of an earlier row.
  const hasParent = (cells: readonly string[], i: number): boolean =>
    cells[6] === '-1' || rows.slice(0, i).some(([id]) => id === cells[6]);
  if (rows[0].length > 7 && !(rows.every(hasParent) && rows.some((cells) => cells[6] !== '-1'))) return false;
  const isMatrix = rows.length === 7 && rows.every((cells, i) => Number(cells[i]) === 0);
  return !isMatrix && 2 * new Set(rows.map(([id]) => id)).size >= rows.length;
}

/** Lines such as `a: b c` or `a -> b, c`, where at least one listed neighbour also begins a line. */
function isMarkedAdjacency(lines: readonly string[]): boolean {
  const isList = (line: string): boolean => /^\w+( ?:( \[?[\w ,]*\]?)?| ->( \w+(, \w+)*)?)$/.test(line);
  if (!lines.every(isList) || !lines.some((line) => /[:,]/.test(line))) return false;
  const rows = lines.map((line) => line.split(/\W+/));
  return rows.some(([head]) => rows.some((row) => row.includes(head, 1)));
}
