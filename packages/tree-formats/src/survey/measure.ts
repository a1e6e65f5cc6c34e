import { InputError } from '@treemax/core';
import { counted } from '@treemax/core/internal';
import { quoted, quotedList } from '../messages.ts';
import { type Frame, frameOf, SAME_SCALE, straightLine } from './frame.ts';
import type { NetworkFile, Passage } from './network.ts';

/**
 * Rounding and loop closure can make a passage shorter than the straight line. We allow this fraction of that line,
 * plus this fraction of the mean passage.
 */
const SLACK = 0.05;

/**
 * Gives each passage without a length the straight distance between its ends, where both have coordinates, and
 * settles the survey's unit. Throws rather than measure by coordinates that are in doubt.
 */
export function measureByCoordinates(network: NetworkFile): NetworkFile {
  const { names, coordinates, axes, spareTitles } = network;
  if (coordinates === undefined) return { ...network, notes: [] };
  const { unit, scale, fault, mayBeDegrees }: Frame = axes ? frameOf(network, axes) : { unit: network.unit };
  const straight = ({ from, to }: Passage): number | undefined => {
    const [a, b] = [coordinates[from], coordinates[to]];
    return a && b && straightLine(a, b, scale ?? SAME_SCALE);
  };
  // A row without a length may repeat a measured passage in reverse. A straight line for it would be a false shortcut.
  const endsOf = ({ from, to }: Passage): string => String([from, to].sort());
  const known = new Set(network.passages.filter(({ length }) => length !== undefined).map(endsOf));
  const isMeasured = (passage: Passage): boolean =>
    passage.length === undefined &&
    !axes?.drawnOnly &&
    !known.has(endsOf(passage)) &&
    straight(passage) !== undefined;
  const measured = network.passages.filter(isMeasured);

  const notes: string[] = [];
  if (measured.length > 0) {
    if (fault !== undefined) throw new InputError(fault);
    const level = measured.flatMap(({ from, to }) => [from, to]).find((v) => coordinates[v]?.z === undefined);
    if (level !== undefined && coordinates.some((point) => point?.z !== undefined)) {
      throw new InputError(
        `${quoted(names[level])} has no height, though other stations do. Give it one, or give its passages their lengths.`,
      );
    }
    if (mayBeDegrees)
      notes.push(
        'x and y are taken for lengths. If they are degrees, the plan is wrong: project them, as to UTM.',
      );
    const spare = quotedList(spareTitles);
    notes.push(
      `Measured ${counted(measured.length, 'passage')} without a length as straight${level === undefined ? '' : ', level'} lines between coordinates.${spare && ` The survey's ${spare} went unread; --columns can name a column of lengths.`}`,
    );
  }
  const mean = network.passages.reduce((sum, { length = 0 }) => sum + length, 0) / network.passages.length;
  const isShort = (passage: Passage): boolean =>
    (passage.length ?? Number.NaN) + SLACK * mean < (1 - SLACK) * (straight(passage) ?? 0);
  const short = scale ? network.passages.filter(isShort) : [];
  if (short.length > 0) {
    notes.push(
      `${counted(short.length, 'passage is', 'passages are')} shorter than the straight line between the ends, such as the one from ${quoted(names[short[0].from])} to ${quoted(names[short[0].to])}. The plan trusts the lengths, so check them.`,
    );
  }
  if (scale === null && !axes?.drawnOnly)
    notes.push(`The coordinates are used only to draw the survey. ${fault}`);
  const passages = network.passages.map((passage) =>
    isMeasured(passage) ? { ...passage, length: straight(passage) } : passage,
  );
  return { ...network, passages, unit, scale, notes };
}
