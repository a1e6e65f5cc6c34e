import type { Graph, Point } from '../graph.ts';
import { isNumber, plainNumber } from '../numbers.ts';
import { parseTitle, type Unit } from '../units.ts';

const axisWords = [
  /^(x|e|east|eastings?|este?|ost|rechtswert)(coord(inate)?|pos)?$|^(coord|pos|point|utm)[xe]$/,
  /^(y|n|north|northings?|norte|nord|hochwert)(coord(inate)?|pos)?$|^(coord|pos|point|utm)[yn]$/,
  /^(z|alt|altitude|ele|elev|elevation|rl|cota)(coord(inate)?|pos)?$|^(coord|pos|point)z$/,
];
/** These name a station's elevation in some tables, and the height of the roof above it in others. */
export const heightWord = /^(h|height|höhe|hoehe)$/;
const degreeWords = [/^(lon|lng|long|longitude)$/, /^(lat|latitude)$/];
/** Words that may stand beside an axis without changing its meaning. */
const filler =
  /^(coord(inate)?s?|pos(ition)?|point|station|node|local|utm\w*|epsg|wgs\d*|\d{2,}n?|a?m?sl|us)$/;

function titled(titles: readonly string[], pattern: RegExp): number[] {
  return titles.flatMap((title, column) => {
    const words = parseTitle(title).words.filter((word) => !filler.test(word));
    return words.length > 0 && words.every((word) => pattern.test(word)) ? [column] : [];
  });
}

/** The columns of x, y and z. Longitude, latitude and "height" are used only if there is no better title. */
export function axisColumns(titles: readonly string[]): number[][] {
  const [x, y, sure] = axisWords.map((pattern) => titled(titles, pattern));
  const z = sure.length > 0 ? sure : titled(titles, heightWord);
  return x.length > 0 && y.length > 0 ? [x, y, z] : [...degreeWords.map((word) => titled(titles, word)), z];
}

export function unitOfAxis(title: string): Unit | undefined {
  return degreeWords.some((word) => titled([title], word).length > 0) ? 'deg' : parseTitle(title).unit;
}

/** The points of a graph whose vertices have attributes such as x and y. `attributes` is by vertex. */
export function pointsAmong(
  attributes: readonly (ReadonlyMap<string, string> | undefined)[],
): Pick<Graph, 'pointOf' | 'axes'> {
  const keys = new Set<string>();
  for (const values of attributes) for (const key of values?.keys() ?? []) keys.add(key);
  const all = [...keys];
  const [x, y, z] = axisColumns(all).map((columns) => (columns.length === 1 ? all[columns[0]] : undefined));
  if (x === undefined || y === undefined) return {};
  const titles = z === undefined ? [x, y] : [x, y, z];
  const pointOf = (v: number): Point | undefined => {
    const texts = titles.map((title) => plainNumber(attributes[v]?.get(title) ?? ''));
    return pointFrom(texts.map((text) => (isNumber(text) ? Number(text) : undefined)));
  };
  const source = `the vertices' ${titles.join(', ')}`;
  return { pointOf, axes: { units: titles.map(unitOfAxis), source, drawnOnly: true } };
}

export function pointFrom(values: readonly (number | undefined)[]): Point | undefined {
  const [x, y, z] = values.map((value) => (Number.isFinite(value) ? value : undefined));
  if (x === undefined || y === undefined) return undefined;
  return z === undefined ? { x, y } : { x, y, z };
}
