import { InputError } from '@treemax/core';
import { counted } from '@treemax/core/internal';
import type { Network, Passage } from '@treemax/tree-formats/internal';

/** Named stations, and the passages between them. */
export type Survey = Network;

export interface MeasuredPassage extends Passage {
  readonly length: number;
  /** Its place in the survey, from 1. It is set only where another passage joins the same stations. */
  readonly number?: number;
}

/** Two lengths between the same stations are readings of one passage if the longer exceeds the other by this fraction at most. */
const SAME_PASSAGE = 0.05;

/** The passages, each once and with a length. What was assumed is added to `notes`. */
export function measuredPassages(
  { names, passages, coordinates }: Survey,
  notes: string[],
): MeasuredPassage[] {
  const between = ({ from, to }: Passage): string =>
    `from ${JSON.stringify(names[from])} to ${JSON.stringify(names[to])}`;
  const missing = passages.filter(({ length }) => length === undefined);
  if (missing.length > 0) {
    const which =
      missing.length === passages.length
        ? 'No passage has a length'
        : `There is no length for ${counted(missing.length, 'passage')}, such as the one ${between(missing[0])}`;
    const isPlaced = coordinates?.[missing[0].from] && coordinates[missing[0].to];
    const places = isPlaced
      ? ''
      : ' A table of --coordinates that has both its ends can measure a passage too.';
    throw new InputError(
      `${which}. Give lengths in the file, or name their column with --columns FROM,TO,LENGTH.${places}`,
    );
  }

  const byEnds = new Map<number, Reading[]>();
  (passages as readonly MeasuredPassage[]).forEach((passage, index) => {
    const { from, to, length } = passage;
    if (!(length >= 0 && Number.isFinite(length)))
      throw new InputError(`The passage ${between(passage)} has the length ${length}; it must be 0 or more.`);
    const ends = Math.min(from, to) * names.length + Math.max(from, to);
    const readings = byEnds.get(ends) ?? [];
    readings.push({ length, index });
    byEnds.set(ends, readings);
  });

  // A passage keeps the place of its first reading, so that the ports follow the order of the survey.
  const places: MeasuredPassage[] = [];
  for (const readings of byEnds.values()) {
    const groups = groupsOf(readings);
    for (const group of groups) {
      const first = group.reduce((least, { index }) => Math.min(least, index), passages.length);
      const { length, index } = group.reduce((longest, next) =>
        next.length > longest.length ? next : longest,
      );
      places[first] = { ...passages[first], length, number: groups.length > 1 ? index + 1 : undefined };
    }
  }
  const kept = places.filter(Boolean);
  if (kept.length < passages.length) {
    notes.push(
      `Left out ${counted(passages.length - kept.length, 'repeat')} of a passage, with the same ends and a length within ${100 * SAME_PASSAGE}%. The longer length counts.`,
    );
  }
  const twins = kept.filter(({ number }) => number !== undefined);
  if (twins.length > 0) {
    notes.push(
      `Passages with the same ends and clearly different lengths each count. There are ${twins.length}, such as those ${between(twins[0])}.`,
    );
  }
  return kept;
}

interface Reading {
  readonly length: number;
  readonly index: number;
}

/** Each group is held to its shortest reading, so that small differences do not add up to a large one. */
function groupsOf(readings: readonly Reading[]): Reading[][] {
  const groups: Reading[][] = [];
  for (const reading of readings.toSorted((a, b) => a.length - b.length)) {
    const group = groups.at(-1);
    if (group && reading.length <= group[0].length * (1 + SAME_PASSAGE)) group.push(reading);
    else groups.push([reading]);
  }
  return groups;
}

/** A note on names that differ only in case. One station under two names would cut a loop or lose a part. */
export function caseNotes({ names }: Survey): string[] {
  const firstWith = new Map<string, string>();
  const pairs = names.flatMap((name) => {
    const plain = name.normalize('NFKC').toLowerCase();
    const first = firstWith.get(plain) ?? name;
    firstWith.set(plain, first);
    return first === name ? [] : [`${JSON.stringify(first)} and ${JSON.stringify(name)}`];
  });
  if (pairs.length === 0) return [];
  const more = pairs.length > 3 ? `, and ${counted(pairs.length - 3, 'more pair')}` : '';
  return [
    `Names that differ only in case or encoding count as two stations: ${pairs.slice(0, 3).join(', ')}${more}. If they are one, spell them alike.`,
  ];
}
