import { InputError } from '@treemax/core';
import { counted } from '@treemax/core/internal';
import { agentColour } from '@treemax/drawing';
import { MUTED, svgText } from '@treemax/drawing/internal';
import type { Point } from '@treemax/tree-formats/internal';
import { lengthText, roundNumber, withUnit } from '../numbers.ts';
import type { Plan } from '../plan-routes.ts';
import type { Waypoint } from '../routes/waypoints.ts';
import type { Survey } from '../site/survey.ts';
import { type Label, placeLabels } from './labels.ts';
import { drawMarkers, placeMarkers } from './markers.ts';
import { INK, MARGIN, type Pixel, type Stroke, sheet, stroked, WIDTH } from './sheet.ts';
import { describeLead, type Led, summaryOf } from './wording.ts';

const TOP = 110;
const INSET = 70;
const MOST_HEIGHT = 760;
/** A larger site has names only at the ends of routes. */
const MOST_LABELS = 80;
/** Further colours are too like these, so the next robots get the same ones as hollow lines. */
const COLOURS = 12;
const MOST_IN_KEY = 2 * COLOURS;
const SHARED = -1;

type Project = (point: Partial<Point> | undefined) => Pixel | undefined;

/** A stand-alone SVG document of the site from above, with x to the right and y up, and the routes on it. */
export function drawPlan(survey: Survey, plan: Plan & Led): string {
  const { names, passages, root, coordinates = [] } = survey;
  const { project, scale, bottom } = frameAround(
    coordinates.filter((point) => point !== undefined),
    survey.scale ?? { x: 1, y: 1 },
  );
  const stations = names.map((_, v) => project(coordinates[v]));
  const lines = passages.map(({ from, to }) => [stations[from], stations[to]]).filter(isPlaced);
  const width = lines.length > 500 ? 2 : 3.5;
  const unvisited = { colour: '#c3c8cf', width: 0.6 * width };
  const strokeOf = (robot: number): Stroke => ({
    colour: robot === SHARED ? INK : agentColour(robot % COLOURS),
    width,
    hollow: robot % MOST_IN_KEY >= COLOURS,
  });

  const moving = plan.routes.flatMap((route, robot) => (route.length > 0 ? [{ ...route, robot }] : []));
  const marks = moving.flatMap(({ waypoints, robot }) => {
    const point = project(farEndOf(waypoints, plan.roundTrip));
    return point ? [{ robot, colour: strokeOf(robot).colour, point }] : [];
  });
  const entrance = [stations[root]].filter((pixel) => pixel !== undefined);
  const markers = placeMarkers(marks, entrance, TOP - 22, bottom + 22);
  const labels = chooseLabels(survey, plan, stations);
  const obstacles = lines.length > 500 ? lines.flat() : lines.flatMap(pixelsAlong);

  const trails = trailsOf(plan, project);
  const unplaced = passages.length - lines.length;
  return sheet({
    title: summaryOf(plan),
    lead: describeLead(plan),
    caption: [
      `From above. The square is the start, and a numbered dot is where that robot ${plan.roundTrip ? 'turns for home' : 'stops'}.`,
      unplaced > 0 ? `Not drawn, for want of coordinates: ${counted(unplaced, 'passage')}.` : '',
      markers.length < marks.length ? `No room for ${counted(marks.length - markers.length, 'dot')}.` : '',
    ]
      .filter(Boolean)
      .join(' '),
    body: [
      stroked(unvisited, lines),
      ...[...trails].map(([robot, stretches]) => stroked(strokeOf(robot), stretches)),
      ...entrance.map(([x, y]) => `<rect x="${x - 6}" y="${y - 6}" width="12" height="12" stroke="#fff"/>`),
      ...placeLabels(labels, [...entrance, ...markers.map(({ at }) => at)], obstacles),
      ...drawMarkers(markers),
      ...(survey.scale === null ? [] : scaleBar(scale, bottom + 42, plan)),
    ],
    bottom: bottom + 72,
    key: [
      ...(moving.length > MOST_IN_KEY ? [] : moving).map(
        ({ robot, length }) =>
          [`robot ${robot}, ${withUnit(lengthText(length), plan)}`, strokeOf(robot)] as const,
      ),
      ...(trails.has(SHARED) ? [['several robots', strokeOf(SHARED)] as const] : []),
      ['not covered', unvisited],
    ],
  });
}

/** One scale for both axes. `step` is the length of a unit of each coordinate, and `scale` is in pixels for a length. */
function frameAround(
  points: readonly Point[],
  step: Point,
): { project: Project; scale: number; bottom: number } {
  if (points.length === 0) throw new InputError('No station has coordinates, so the site cannot be drawn.');
  const [[west, east], [south, north]] = (['x', 'y'] as const).map((axis) =>
    [Math.min, Math.max].map(
      (most) => step[axis] * points.reduce((a, point) => most(a, point[axis]), points[0][axis]),
    ),
  );
  const fitting = Math.min((WIDTH - 2 * INSET) / (east - west), MOST_HEIGHT / (north - south));
  const scale = Number.isFinite(fitting) ? fitting : 1;
  const project: Project = ({ x, y } = {}) =>
    x === undefined || y === undefined
      ? undefined
      : [WIDTH / 2 + scale * (step.x * x - (west + east) / 2), TOP + scale * (north - step.y * y)];
  return { project, scale, bottom: TOP + scale * (north - south) };
}

function isPlaced(line: readonly (Pixel | undefined)[]): line is Pixel[] {
  return !line.includes(undefined);
}

function pixelsAlong([[x1, y1], [x2, y2]]: readonly Pixel[]): Pixel[] {
  const count = Math.ceil(Math.hypot(x2 - x1, y2 - y1) / 6);
  return Array.from({ length: count }, (_, i) => [
    x1 + ((x2 - x1) * i) / count,
    y1 + ((y2 - y1) * i) / count,
  ]);
}

/** Where a route ends, or on a round trip where it last turns back. */
function farEndOf(waypoints: readonly Waypoint[], roundTrip: boolean): Waypoint {
  const turns = ({ toward }: Waypoint, i: number): boolean =>
    toward !== undefined || waypoints[i - 1]?.at === waypoints[i + 1]?.at;
  return waypoints.findLast((waypoint, i) => !roundTrip || turns(waypoint, i)) ?? waypoints[0];
}

/** The stretches that each robot has to itself, and last those that several pass. */
function trailsOf({ routes }: Plan, project: Project): Map<number, Pixel[][]> {
  const stretches = new Map<string, { robot: number; line: Pixel[] }>();
  routes.forEach(({ waypoints }, robot) => {
    for (let i = 1; i < waypoints.length; i++) {
      const line = [project(waypoints[i - 1]), project(waypoints[i])];
      if (!isPlaced(line)) continue;
      const key = line.map(String).sort().join(' ');
      stretches.set(key, { robot: (stretches.get(key)?.robot ?? robot) === robot ? robot : SHARED, line });
    }
  });
  const trails = new Map<number, Pixel[][]>();
  for (const { robot, line } of [...stretches.values()].sort((a, b) => b.robot - a.robot)) {
    const lines = trails.get(robot) ?? [];
    lines.push(line);
    trails.set(robot, lines);
  }
  return trails;
}

/** The root first, then the far ends of the routes, and on a small site all others. */
function chooseLabels(
  { names, root }: Survey,
  plan: Plan,
  stations: readonly (Pixel | undefined)[],
): Label[] {
  const ends = plan.routes.map(({ waypoints }) => farEndOf(waypoints, plan.roundTrip).at);
  const pixels = new Map(names.map((name, v) => [name, stations[v]]));
  const chosen = new Set([names[root], ...ends, ...(names.length <= MOST_LABELS ? names : [])]);
  return [...chosen].slice(0, MOST_LABELS).flatMap((text) => {
    const at = pixels.get(text);
    return at ? [{ text, at }] : [];
  });
}

function scaleBar(scale: number, y: number, plan: Plan): string[] {
  const length = roundNumber(150 / scale);
  const end = MARGIN + length * scale;
  const bar: Pixel[] = [
    [MARGIN, y - 4],
    [MARGIN, y],
    [end, y],
    [end, y - 4],
  ];
  return [stroked({ colour: INK, width: 1 }, [bar]), svgText(end + 8, y + 2, withUnit(length, plan), MUTED)];
}
