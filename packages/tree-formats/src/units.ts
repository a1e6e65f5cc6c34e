import { errorOnLine, quoted } from './messages.ts';

/** Each unit by its symbol, with its size in metres and the ways in which titles spell it. */
const units = {
  µm: { metres: 1e-6, spelling: '[uµμ]m|microns?' },
  mm: { metres: 0.001, spelling: 'mm|millimet(?:er|re)s?' },
  cm: { metres: 0.01, spelling: 'cm|centimet(?:er|re)s?' },
  dm: { metres: 0.1, spelling: 'dm|decimet(?:er|re)s?' },
  m: { metres: 1, spelling: 'm|met(?:er|re|ro)s?|masl' },
  km: { metres: 1000, spelling: 'kms?|kilomet(?:er|re)s?' },
  in: { metres: 0.0254, spelling: 'in|inch(?:es)?' },
  ft: { metres: 0.3048, spelling: '(?:us)?ft(?:us)?|feet|foot' },
  yd: { metres: 0.9144, spelling: 'yds?|yards?' },
  mi: { metres: 1609.344, spelling: 'mi|miles?' },
  // A degree of latitude. It serves to draw a site, and never to measure a passage.
  deg: { metres: 111_195, spelling: '°|deg|degrees?' },
} as const;

export type Unit = keyof typeof units;

/** A pattern for any spelling of any unit. */
export const anyUnit: string = Object.values(units)
  .map(({ spelling }) => spelling)
  .join('|');

const patterns = Object.entries(units).map(
  ([unit, { spelling }]) => [unit as Unit, new RegExp(`^(?:${spelling})$`)] as const,
);
const gluedUnit = new RegExp(`(length|len|distance|dist|tape|ing|tion|tude|^[xyz])(?:in)?(${anyUnit})$`);

/** How many of `to` make one of `from`. */
export function conversion(from: Unit, to: Unit): number {
  return units[from].metres / units[to].metres;
}

function unitSpelled(word: string): Unit | undefined {
  return patterns.find(([, pattern]) => pattern.test(word))?.[0];
}

/** A title's unit and its other words, in lower case: `Tape (ft)`, `tapeFt` and `TAPEFT` give `ft` and `tape`. */
export function parseTitle(title: string): { readonly words: readonly string[]; readonly unit?: Unit } {
  const spaced = title.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2').toLowerCase();
  const words = (spaced.match(/[\p{L}\d]+|°/gu) ?? [])
    .flatMap((word) => word.replace(gluedUnit, '$1 $2').split(' '))
    // Only at the end does "in" mean inches.
    .filter((word, i, all) => word !== 'in' || i === all.length - 1);
  return {
    words: words.filter((word) => unitSpelled(word) === undefined),
    unit: words.map(unitSpelled).find(Boolean),
  };
}

/** The unit that all rows give in a column titled "unit", if there is such a column. */
export function unitOfRows(
  titles: readonly string[],
  rows: Iterable<{ readonly line: number; readonly cells: readonly string[] }>,
): Unit | undefined {
  const column = titles.findIndex((title) => parseTitle(title).words.some((word) => /^units?$/.test(word)));
  if (column === -1) return undefined;
  let first: { cell: string; unit?: Unit } | undefined;
  for (const { line, cells } of rows) {
    const cell = cells[column];
    if (!cell) continue;
    const unit = unitSpelled(cell.toLowerCase());
    first ??= { cell, unit };
    if (unit === first.unit) continue;
    throw errorOnLine(
      line,
      `the unit is ${quoted(cell)} here and ${quoted(first.cell)} above. Convert all rows to one unit.`,
    );
  }
  return first?.unit;
}
