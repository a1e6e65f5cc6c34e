// For a tree, the likeliest title of a length will do. A robot's battery rests on a survey's, so a doubt is refused.
import { InputError } from '@treemax/core';
import { listed, quoted } from '../messages.ts';
import type { LengthTitles, Reading } from '../reading.ts';
import { parseTitle, type Unit } from '../units.ts';

const lengthWord = /length$|distance$|^(len|leng|dist|tape|länge|laenge|longueur|longitud|lunghezza)$/;
/** With one of these words, a title names something else than the way along one passage. */
const otherMeasure =
  /^(hor(iz(ontal)?)?|plan|2d|vert(ical)?|cum(ulative)?|straight|from$|to$|azimuth?|compass|bearing|clino|inclination)/;

const hasWord = (title: string, pattern: RegExp): boolean =>
  parseTitle(title).words.some((word) => pattern.test(word));

export const isWeight = (title: string): boolean => /^(weight|cost)$/i.test(title);

function namesLength(title: string): boolean {
  const { words, unit } = parseTitle(title);
  return hasWord(title, lengthWord) || (unit !== undefined && unit !== 'deg' && words.length === 0);
}

/** The unit of the lengths, if the file names one. Throws if the titles leave doubt about which holds them. */
export function settleLengths({ offered, used, chosen, option, rowUnit }: LengthTitles): Unit | undefined {
  const positions = offered.map((_, position) => position);
  const named = positions.filter((position) => namesLength(offered[position]));
  const vague = named.length > 0 ? [] : positions.filter((i) => isWeight(offered[i]));
  const rivals = [...new Set([...used, ...named, ...vague])];
  const isWay = (position: number): boolean =>
    !hasWord(offered[position], otherMeasure) && parseTitle(offered[position]).unit !== 'deg';
  if (!chosen && (rivals.length > 1 || rivals.some((position) => !used.has(position) || !isWay(position)))) {
    const ways = [...named, ...rivals].filter(isWay);
    const best = ways.find((position) => parseTitle(offered[position]).unit) ?? ways.at(0);
    const titles = listed(rivals.map((position) => quoted(offered[position])));
    const advice =
      best === undefined
        ? `Put the lengths along the passages in its place, titled "length".${option ? ` If it does hold them, give --columns ${option(rivals[0])}.` : ''}`
        : option
          ? `Name the title, as in --columns ${option(best)}.`
          : 'Keep only the value that does, titled "length".';
    const doubt = rivals.length > 1 ? `which of ${titles}` : `that ${titles}`;
    throw new InputError(`It is not clear ${doubt} holds the length of a passage. ${advice}`);
  }
  const [position] = used;
  return position === undefined ? undefined : (parseTitle(offered[position]).unit ?? rowUnit);
}

/** Records the titles of one passage's values, and which of them gave its length. */
export function recordKeys(keys: readonly string[], key: string | undefined, { survey }: Reading): void {
  if (survey === undefined) return;
  const { offered, used } = survey;
  // Beyond this, keys are data, and searching them would take long.
  for (const each of keys) if (offered.length < 1000 && !offered.includes(each)) offered.push(each);
  if (key === undefined) return;
  if (!offered.includes(key)) offered.push(key);
  used.add(offered.indexOf(key));
}

/** Records a table's titles. The ends keep their places, without their titles, so that a position is a column. */
export function recordColumns(
  header: readonly string[],
  ends: readonly number[],
  length: number | undefined,
  { survey, columns }: Reading,
): void {
  if (survey === undefined) return;
  for (let column = 0; column < Math.max(header.length, (length ?? 0) + 1); column++)
    survey.offered.push(ends.includes(column) ? '' : (header[column] ?? ''));
  if (length !== undefined) survey.used.add(length);
  survey.chosen = columns?.split(',').length === 3;
  if (ends.length === 2) survey.option = (column) => columnsOption([...ends, column], header);
}

/** Titles for an option where they need no quotes in a shell and are unique, and otherwise numbers from 1. */
export function columnsOption(columns: readonly number[], titles: readonly string[]): string {
  const isPlain = (title = ''): boolean =>
    /^\p{L}[\p{L}\w.]*$/u.test(title) && titles.indexOf(title) === titles.lastIndexOf(title);
  const byTitle = columns.every((column) => isPlain(titles[column]));
  return columns.map((column) => (byTitle ? titles[column] : column + 1)).join();
}
