import { type TableFormat, tableFormat } from '../table-format.ts';
import { delimitedTable } from './delimited.ts';
import type { Table } from './rows.ts';
import { spacedTable } from './spaced.ts';

/** Splits a text into rows and cells. By default, the kind of separator is detected. */
export function splitTable(text: string, format: TableFormat = tableFormat(text, 'edges')): Table {
  if (format === 'edges') return spacedTable(text);
  return delimitedTable(text, format === 'csv' ? [',', ';', '\t', '|'] : ['\t', ';', ',', '|']);
}
