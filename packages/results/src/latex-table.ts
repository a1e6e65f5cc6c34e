// Users' text stays text in LaTeX.
import type { Field } from '@treemax/core/internal';

/** `columns` aligns each column, as in `rll`. A `footnote` is set under the table, across all columns. */
export function latexTable(
  columns: string,
  header: readonly Field[],
  rows: readonly Field[][],
  footnote?: string,
): string {
  const line = (row: readonly Field[]): string =>
    `${row.map((field) => latexText(String(field ?? '--'))).join(' & ')} \\\\`;
  return [
    `\\begin{tabular}{${columns}}`,
    '\\hline',
    line(header),
    '\\hline',
    ...rows.map(line),
    '\\hline',
    ...(footnote ? [`\\multicolumn{${columns.length}}{l}{\\footnotesize ${latexText(footnote)}} \\\\`] : []),
    '\\end{tabular}\n',
  ].join('\n');
}

const LATEX_NAMES: Record<string, string> = {
  '\\': 'textbackslash',
  '~': 'textasciitilde',
  '^': 'textasciicircum',
  '<': 'textless',
  '>': 'textgreater',
  '|': 'textbar',
};

export function latexText(text: string): string {
  return text
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .replace(/[\\~^<>|&%$#_{}]/g, (char) => (char in LATEX_NAMES ? `\\${LATEX_NAMES[char]}{}` : `\\${char}`));
}
