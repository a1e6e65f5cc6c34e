import { InputError } from '@treemax/core';
import { listed, quoted, quotedList } from '../messages.ts';
import type { Reading } from '../reading.ts';
import { recordColumns, recordKeys } from '../titles/lengths.ts';
import { anyUnit } from '../units.ts';

/** What a table describes, and in which columns, numbered from 0. */
export interface Columns {
  readonly kind: 'edges' | 'parents' | 'paths';
  /** An edge's source, a vertex's id, or a path. */
  readonly first: number;
  /** An edge's target, or a vertex's parent. A table of paths has none. */
  readonly second?: number;
  readonly length?: number;
  /** Which end of an edge is the parent, if that is known. A row without a parent then names the root. */
  readonly parent?: 'first' | 'second';
  /** Matches what a survey writes in place of a station for a splay shot, which ends on a wall. */
  readonly splay?: RegExp;
  /** One column has 1.0 where the other has 1. pandas writes that in a column with an empty cell. */
  readonly padded?: boolean;
}

// Each list is in order of preference.
const endpointTitles = [
  ['source', 'target'],
  ['from', 'to'],
  ['src', 'dst'],
  ['src', 'dest'],
  ['source', 'destination'],
  ['origin', 'destination'],
  ['parent', 'child'],
  ['node1', 'node2'],
  ['vertex1', 'vertex2'],
  ['u', 'v'],
];
const idTitles = ['id', 'nodeid', 'node', 'vertex', 'key', 'name', 'label'];
const parentTitles = ['parentid', 'parent', 'parentnodeid', 'parentnode', 'parentkey', 'parentname', 'pid'];
const lengthTitles = [
  ...['length', 'branchlength', 'len', 'distance', 'dist'].map((title) => new RegExp(`^${title}$`)),
  /^(edge|branch|leg|shot|link|pipe|segment)?(length|len|distance|dist|tape|länge|longueur|longitud|lunghezza)(in)?([mck]?m|[uµμ]m|ft|feet|mi|miles|met(er|re)s)?$/,
  /^weight$/,
  /^cost$/,
  /(length|distance)m?$/,
  new RegExp(`(length|distance|^len|^dist|^tape)(in)?(${anyUnit})$`),
];
const surveyTitle = /^(azimuth|compass|bearing|clino|inclination)/;

export const knownHeaders = '"source" and "target", "id" and "parent", or "path"';

/** Letter case, spaces, punctuation and a unit in brackets make no difference to a title. */
export function plainTitle(title: string): string {
  return title.toLowerCase().replace(/[([][^()[\]]*[)\]]|[^\p{L}\d]/gu, '');
}

/** Which of these columns, keys or attributes holds an edge's length. */
export function lengthColumn(header: readonly string[]): number | undefined {
  const titles = header.map(plainTitle);
  for (const pattern of lengthTitles) {
    const column = titles.findIndex((title) => pattern.test(title));
    if (column !== -1) return column;
  }
  return undefined;
}

/** Which of an edge's keys holds its length. `--columns` cannot choose among these keys. */
export function lengthKey(keys: readonly string[], reading: Reading): string | undefined {
  const key: string | undefined = keys[lengthColumn(keys) ?? -1];
  recordKeys(keys, key, reading);
  return key;
}

/** As `lengthKey`, for a graph's attributes. In a survey, `--columns source,target,KEY` names one. */
export function lengthAttribute(keys: readonly string[], reading: Reading): string | undefined {
  const { survey, columns = '' } = reading;
  const wanted = survey && /^source,target,(.+)$/.exec(columns)?.[1];
  if (survey && wanted) reading.tookColumns = survey.chosen = true;
  const key = wanted ? keys.find((each) => each === wanted) : keys[lengthColumn(keys) ?? -1];
  recordKeys(keys, key, reading);
  if (key !== undefined) reading.lengthSource ??= quoted(key);
  if (survey) survey.option ??= (position) => quoted(`source,target,${survey.offered[position]}`);
  return key;
}

/** What a header says, or undefined if the titles are none that we know. */
export function columnsOf(header: readonly string[]): Columns | undefined {
  const titles = header.map(plainTitle);
  const length = lengthColumn(header);
  // pandas leaves its index column without a title.
  const id = columnOf(titles, idTitles) ?? (header[0] === '' ? 0 : undefined);
  const parent = columnOf(titles, parentTitles);
  // Id and parent columns take precedence over titles such as "from" and "to", which are then mere attributes.
  if (id !== undefined && parent !== undefined && columnOf(titles, endpointForms('child')) === undefined) {
    const named = titles[parent] === 'parentname' ? columnOf(titles, ['name']) : undefined;
    return { kind: 'parents', first: named ?? id, second: parent, length };
  }
  for (const pair of endpointTitles) {
    const [first, second] = pair.map((title) => columnOf(titles, endpointForms(title)));
    if (first !== undefined && second !== undefined)
      return { kind: 'edges', first, second, length, parent: pair[0] === 'parent' ? 'first' : undefined };
  }
  const path = columnOf(titles, ['path', 'id', 'name']);
  return path === undefined ? undefined : { kind: 'paths', first: path, length };
}

function endpointForms(title: string): string[] {
  return ['id', '', 'nodeid', 'node', 'name', 'station'].map((suffix) => title + suffix);
}

function columnOf(titles: readonly string[], wanted: readonly string[]): number | undefined {
  const title = wanted.find((candidate) => titles.includes(candidate));
  return title === undefined ? undefined : titles.indexOf(title);
}

/**
 * A dash marks a splay shot. With survey columns, so do dots and empty cells. Therion may append a suffix like `@cave`.
 */
export function splayMark(header: readonly string[]): RegExp {
  return header.some((title) => surveyTitle.test(plainTitle(title))) ? /^((-|\.{1,3})(@.*)?)?$/ : /^-$/;
}

/** The columns that `--columns` names among these titles, or undefined if one of them is not there. */
export function chosenColumns(wanted: readonly string[], header: readonly string[]): Columns | undefined {
  const numbered = isByNumber(wanted);
  const found = wanted.map((name) => {
    const exact = numbered ? -1 : header.indexOf(name);
    const close = numbered ? -1 : header.map(plainTitle).indexOf(plainTitle(name) || name);
    return [exact, close, Number(name) - 1].find((column) => Number.isInteger(column) && column >= 0);
  });
  const [first, second, length = lengthColumn(header)] = found;
  if (first === undefined || second === undefined || found.includes(undefined)) return undefined;
  if (new Set(found).size < found.length) throw new InputError('--columns names one column twice.');
  const known = columnsOf(header);
  const isKnown =
    known && [first, second].every((column) => column === known.first || column === known.second);
  if (isKnown && (known.kind === 'parents' || known.parent)) return { ...known, length };
  return { kind: 'edges', first, second, length };
}

/** Whether `--columns` gives numbers. They count from 1, so `0,1` means the titles that pandas makes up. */
export function isByNumber(wanted: readonly string[]): boolean {
  return wanted.every((name) => /^[1-9]\d*$/.test(name));
}

export function noSuchColumns(wanted: readonly string[], header: readonly string[]): InputError {
  return new InputError(
    `--columns asks for ${listed(wanted.map(quoted))}, but the table has ${quotedList(header)}. Give titles, or numbers from 1.`,
  );
}

/** Records in `reading` which columns are read and why. Returns the description of the columns. */
export function explainColumns(
  columns: Columns,
  header: readonly string[],
  why: string,
  reading: Reading,
): string {
  const { kind, first, second = first, length } = columns;
  const name = (column: number): string => (header[column] ? quoted(header[column]) : `column ${column + 1}`);
  const what = {
    edges: `edges from ${name(first)} to ${name(second)}`,
    parents: `vertices in ${name(first)} with their parents in ${name(second)}`,
    paths: `paths in ${name(first)}`,
  }[kind];
  reading.layout = `${what}, ${why}`;
  if (length !== undefined) reading.lengthSource = name(length);
  recordColumns(header, [...new Set([first, second])], length, reading);
  if (reading.survey) reading.survey.ends = what;
  return what;
}
