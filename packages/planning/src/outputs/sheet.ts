// The frame that both pictures share.
import { escapeXml } from '@treemax/core/internal';
import { clip, MUTED, short, svgText } from '@treemax/drawing/internal';

export const WIDTH = 1000;
export const MARGIN = 30;
export const INK = '#1d232b';
export const CHARACTER_WIDTH = 6.6;
const KEY_ROW_HEIGHT = 22;

export type Pixel = readonly [x: number, y: number];

export interface Stroke {
  readonly colour: string;
  readonly width: number;
  readonly dashed?: boolean;
  /** With a white core. */
  readonly hollow?: boolean;
}

export interface Sheet {
  readonly title: string;
  /** Who led the robots. It stands above the caption. */
  readonly lead?: string;
  readonly caption: string;
  readonly body: readonly string[];
  /** Where the body ends and the key begins. */
  readonly bottom: number;
  readonly key: readonly (readonly [label: string, Stroke])[];
}

/** Strokes polylines, all in one path. */
export function stroked(
  { colour, width, dashed, hollow }: Stroke,
  lines: readonly (readonly Pixel[])[],
): string {
  if (hollow)
    return (
      stroked({ colour, width: 1.5 * width }, lines) + stroked({ colour: '#fff', width: width / 2 }, lines)
    );
  const data = lines.map((line) => `M${line.flat().map(short).join(' ')}`).join('');
  const dashes = dashed ? ' stroke-dasharray="4 5"' : '';
  return `<path fill="none" stroke="${colour}" stroke-width="${width}"${dashes} d="${data}"/>`;
}

export function dot([x, y]: Pixel, radius: number, attributes: string): string {
  return `<circle cx="${short(x)}" cy="${short(y)}" r="${radius}" ${attributes}/>`;
}

/** A stand-alone SVG document. */
export function sheet({ title, lead, caption, body, bottom, key }: Sheet): string {
  let [x, y] = [MARGIN, bottom];
  const entries = key.flatMap(([label, stroke]) => {
    const length = 40 + label.length * CHARACTER_WIDTH;
    if (x + length > WIDTH) [x, y] = [MARGIN, y + KEY_ROW_HEIGHT];
    const sample: Pixel[] = [
      [x, y],
      [x + 16, y],
    ];
    const entry = [stroked(stroke, [sample]), svgText(x + 24, y + 4, label, MUTED)];
    x += length;
    return entry;
  });
  const height = Math.ceil(y + 26);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}" role="img" fill="${INK}" font-family="system-ui, sans-serif" font-size="12" stroke-linecap="round" stroke-linejoin="round">`,
    `<title>${escapeXml(title)}</title>`,
    `<rect width="${WIDTH}" height="${height}" fill="#fff"/>`,
    svgText(MARGIN, 34, clip(title, 110), 'font-size="15" font-weight="600"'),
    ...[lead && `${lead}.`, caption]
      .flatMap((line) => line ?? [])
      .map((line, i) => svgText(MARGIN, 55 + 17 * i, line, MUTED)),
    ...body,
    ...entries,
    '</svg>\n',
  ].join('\n');
}
