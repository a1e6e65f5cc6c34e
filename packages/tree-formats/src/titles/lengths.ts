// Finds the lengths of a survey. A tree takes the likeliest title, but a robot's battery depends on a survey's lengths,
// so here any doubt is refused.
import { InputError } from '@treemax/core';
import { quoted, quotedList } from '../messages.ts';
import type { LengthTitles, Reading } from '../reading.ts';
import { hasWord, isUnitTitle, NAME_THE_UNIT, parseTitle, type Unit } from '../units.ts';

const lengthWord = /length$|distance$|^(len|leng|dist|tape|länge|laenge|longueur|longitud|lunghezza)$/;
/** A title with one of these words names something other than the length along one passage. */
const otherMeasure =
  /^(hor(iz(ontal)?)?|plan|2d|vert(ical)?|cum(ulative)?|straight|from$|to$|azimuth?|compass|bearing|clino|inclination)/;

/** These words may follow "length" in a title. Any other word might be an unknown unit, or a factor. */
const qualifier =
  /^(3d|slope|true|total|measured|corrected|approx|decimal|linear|us|survey|international|of|passage|leg|shot|edge)$/;

export const isWeight = (title: string): boolean => /^(weight|cost)$/i.test(title);

const isWay = (title: string): boolean => !hasWord(title, otherMeasure) && parseTitle(title).unit !== 'deg';

function namesLength(title: string): boolean {
  const { words, unit } = parseTitle(title);
  if (hasWord(title, /^units?$/)) return false;
  return hasWord(title, lengthWord) || (unit !== undefined && unit !== 'deg' && words.length === 0);
}

/**
 * A plain "length" or "tape" beats another kind of measure and a bare "distance". In metres, it beats other units too.
 */
function outranks(title: string, rival: string): boolean {
  const [own, other] = [title, rival].map(parseTitle);
  if (!/^(length|tape)$/.test(own.words.join())) return false;
  const isConverted = own.unit === 'm' && other.unit !== undefined && other.words.join() === own.words.join();
  return !isWay(rival) || /^dist(ance)?$/i.test(rival) || (isConverted && other.unit !== 'm');
}

/** The unit of the lengths, if the file names one. Throws if the titles leave doubt about which holds them. */
export function settleLengths(titles: LengthTitles): Unit | undefined {
  const { offered, used, chosen, option, rowUnit } = titles;
  const [position] = used;
  const title = offered[position] ?? '';
  const unit = position === undefined ? undefined : (parseTitle(title).unit ?? rowUnit ?? undefined);
  if (chosen) return unit;

  const among = (test: (title: string) => boolean): number[] =>
    offered.flatMap((each, i) => (test(each) && !outranks(title, each) ? [i] : []));
  const named = among(namesLength);
  const rivals = [...new Set([...used, ...(named.length > 0 ? named : among(isWeight))])];
  if (rivals.length === 0) return undefined;
  const ways = [...named, ...rivals].filter((i) => isWay(offered[i]));
  const units = ways.map((i) => parseTitle(offered[i]).unit);
  const best = ways.find((_, i) => units[i]) ?? ways.at(0);
  const unread = best === undefined ? undefined : unreadUnit(offered[best], titles);
  if (unread !== undefined && best !== undefined) {
    const asIs =
      option &&
      ` If the numbers are plain ${parseTitle(offered[best]).unit ?? 'metres'}, give --columns ${option(best)}.`;
    throw new InputError(
      `${quoted(unread)} leaves the unit of the lengths in doubt. ${NAME_THE_UNIT}${asIs ?? ''}`,
    );
  }
  if (rivals.length === 1 && best === position) return unit;

  let advice = option
    ? `Name the title, as in --columns ${option(best ?? rivals[0])}.`
    : 'Keep only the value that does, titled "length".';
  if (best === undefined)
    advice = `Put the lengths along the passages in its place, titled "length".${option ? ` If it does hold them, give --columns ${option(rivals[0])}.` : ''}`;
  if (units.includes('ft') && units.includes('in'))
    advice = 'Add up the feet and the inches in one column, titled length_ft.';
  const doubt = `${rivals.length > 1 ? 'which of' : 'that'} ${quotedList(rivals.map((i) => offered[i]))}`;
  throw new InputError(`It is not clear ${doubt} holds the length of a passage. ${advice}`);
}

/** The title or remark, if any, which suggests that these lengths have another unit than the one we would report. */
function unreadUnit(title: string, { offered, rowUnit, mention }: LengthTitles): string | undefined {
  const { words, unit } = parseTitle(title);
  const behind = words.slice(words.findLastIndex((word) => lengthWord.test(word) || isWeight(word)) + 1);
  if (behind.length < words.length && !behind.every((word) => qualifier.test(word))) return title;
  if (unit ?? rowUnit) return undefined;
  return mention ?? (rowUnit === null ? undefined : offered.find((each) => isUnitTitle(each, title)));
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

/** Records a table's titles. Those of the two ends are recorded as '', so that positions remain column numbers. */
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

/** Names columns for an option: by title if the titles are unique and need no shell quotes, or else by number from 1. */
export function columnsOption(columns: readonly number[], titles: readonly string[]): string {
  const isPlain = (title = ''): boolean =>
    /^\p{L}[\p{L}\w.]*$/u.test(title) && titles.indexOf(title) === titles.lastIndexOf(title);
  const byTitle = columns.every((column) => isPlain(titles[column]));
  return columns.map((column) => (byTitle ? titles[column] : column + 1)).join();
}
