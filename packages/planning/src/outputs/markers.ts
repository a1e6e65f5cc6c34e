import { svgText } from '@treemax/drawing/internal';
import { dot, INK, type Pixel, stroked, WIDTH } from './sheet.ts';

const RADIUS = 8;
const SPACING = 2 * RADIUS + 3;
/** Where a marker may stand, seen from its point: on it, or on one of three rings round it. */
const OFFSETS: readonly Pixel[] = [0, 1, 2, 3].flatMap((ring) =>
  Array.from({ length: Math.max(1, 6 * ring) }, (_, i): Pixel => {
    const angle = (2 * Math.PI * i) / Math.max(1, 6 * ring);
    return [(SPACING + 2) * ring * Math.cos(angle), (SPACING + 2) * ring * Math.sin(angle)];
  }),
);

export interface Mark {
  readonly robot: number;
  readonly colour: string;
  readonly point: Pixel;
}

export interface Marker extends Mark {
  readonly at: Pixel;
}

/** Moves each marker aside as far as it takes to hide no other, and leaves out those that find no room. */
export function placeMarkers(
  marks: readonly Mark[],
  fixed: readonly Pixel[],
  top: number,
  bottom: number,
): Marker[] {
  const taken = [...fixed];
  const isFree = ([x, y]: Pixel): boolean =>
    Math.abs(x - WIDTH / 2) < WIDTH / 2 - SPACING &&
    y >= top &&
    y <= bottom &&
    taken.every((other) => Math.hypot(other[0] - x, other[1] - y) >= SPACING);
  // A point that had no room once never gets any, which keeps a large fleet quick.
  const crowded = new Set<string>();
  return marks.flatMap((mark) => {
    const [x, y] = mark.point;
    const key = mark.point.map(Math.round).join();
    const at = crowded.has(key) ? undefined : OFFSETS.map(([dx, dy]): Pixel => [x + dx, y + dy]).find(isFree);
    if (at === undefined) crowded.add(key);
    else taken.push(at);
    return at ? [{ ...mark, at }] : [];
  });
}

/** A numbered dot for each, with a thin line to its point if it stands aside. */
export function drawMarkers(markers: readonly Marker[]): string[] {
  const aside = markers.filter(({ at, point }) => String(at) !== String(point));
  const leaders = aside.flatMap(({ at, point }) => [
    stroked({ colour: INK, width: 0.7 }, [[point, at]]),
    dot(point, 1.8, `fill="${INK}"`),
  ]);
  const dots = markers.flatMap(({ robot, colour, at }) => [
    dot(at, RADIUS, `fill="#fff" stroke="${colour}" stroke-width="2"`),
    svgText(at[0], at[1] + 3.5, String(robot), 'font-size="10" font-weight="600" text-anchor="middle"'),
  ]);
  return [...leaders, ...dots];
}
