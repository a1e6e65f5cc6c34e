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
  ft: { metres: 0.3048, spelling: "(?:us)?ft(?:us)?|feet|foot|['′]" },
  yd: { metres: 0.9144, spelling: 'yds?|yards?' },
  mi: { metres: 1609.344, spelling: 'mi|miles?' },
  // A degree of latitude. It is used only to draw a survey, never to measure a passage.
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
  const words = (spaced.match(/[\p{L}\d]+|°|(?<=[([])['′]/gu) ?? [])
    .flatMap((word) => word.replace(gluedUnit, '$1 $2').split(' '))
    // Only at the end does "in" mean inches.
    .filter((word, i, all) => word !== 'in' || i === all.length - 1);
  return {
    words: words.filter((word) => unitSpelled(word) === undefined),
    unit: words.map(unitSpelled).find(Boolean),
  };
}

export function hasWord(title: string, pattern: RegExp): boolean {
  return parseTitle(title).words.some((word) => pattern.test(word));
}

/** The advice that is given whenever a file may state its unit in a way that treemax does not read. */
export const NAME_THE_UNIT =
  'Put the unit in the title, as in length_ft or x_ft, and convert any that is not one of mm, cm, m, km, in, ft, yd and mi.';

const mention = new RegExp(`\\b(?:in|units?)\\W+(?:us )?(?:survey )?(${anyUnit})\\b`, 'gi');

/** The words of a comment or caption that name a unit of length other than metres, such as "in feet". */
export function unitMentioned(text: string): string | undefined {
  const isOther = (word: string): boolean => !['m', 'deg'].includes(unitSpelled(word.toLowerCase()) ?? '');
  return [...text.matchAll(mention)].find(([, word]) => isOther(word))?.[0];
}

/** Whether a column such as `unit` or `length_unit` holds the unit of the column `measured`. `diameter_unit` does not. */
export function isUnitTitle(title: string, measured: string): boolean {
  const others = parseTitle(title).words.filter((word) => !parseTitle(measured).words.includes(word));
  return /^(length|distance|coord\w*|xyz?)? ?(units?( of \w+)?|uom)$/.test(others.join(' '));
}

/** The unit that all rows give for the column titled `measured`, if a column gives one. */
export function unitOfRows(
  titles: readonly string[],
  rows: Iterable<{ readonly line: number; readonly cells: readonly string[] }>,
  measured = '',
): Unit | undefined {
  const column = titles.findIndex((title) => isUnitTitle(title, measured));
  if (column === -1) return undefined;
  const lineOf = new Map<string, number>();
  for (const { line, cells } of rows) {
    const cell = cells[column]?.toLowerCase();
    const name = cell && (unitSpelled(cell) ?? cell);
    if (name && !lineOf.has(name)) lineOf.set(name, line);
  }
  const [first, second] = lineOf;
  // If the column has several values and none is a unit of length, it means something else, such as units of rock.
  if (first === undefined || (second && ![...lineOf.keys()].some(unitSpelled))) return undefined;
  if (second) {
    throw errorOnLine(
      second[1],
      `the unit is ${quoted(second[0])} here and ${quoted(first[0])} above. Convert all rows to one unit.`,
    );
  }
  const unit = unitSpelled(first[0]);
  if (unit !== undefined) return unit;
  throw errorOnLine(
    first[1],
    `the unit ${quoted(first[0])} is not known. Remove the column ${quoted(titles[column])}. ${NAME_THE_UNIT}`,
  );
}
