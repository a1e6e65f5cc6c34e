import { escapeXml, grouped, reachOf } from '@treemax/core/internal';
import { clip, depthAxis, key, MUTED, vertexNames } from './annotations.ts';
import { type Layout, layoutOf, omittedFrom } from './layout.ts';
import { LABEL_SIZE, Painter } from './painter.ts';
import { SvgPen, svgText } from './svg.ts';
import { type Moment, momentAt, type RecordedRun, timelineOf } from './timeline.ts';

export interface RunDrawing extends RecordedRun {
  /** By vertex. A drawing with names folds no fans, so that each name keeps its place. */
  readonly names?: readonly string[];
  readonly title?: string;
  /** B. If the tree is deeper, a dashed line shows how far an agent can go. */
  readonly budget?: number;
  /** The agents must come back, and so go half as far. */
  readonly roundTrip?: boolean;
}

const WIDTH = 1000;

/** A stand-alone SVG document of a finished run, with a title, a depth axis and a key. */
export function drawRun(run: RunDrawing): string {
  const { tree, names, title = 'A run' } = run;
  const reach = reachIn(run);
  const timeline = timelineOf(run);
  const layout = layoutOf(tree, [timeline], { fold: names === undefined });
  const box = { left: 90, top: 104, width: WIDTH - 180, height: Math.min(560, 64 * layout.height) };
  const painter = new Painter(layout, timeline, box);
  const end = momentAt(timeline, timeline.moves);

  const caption = [
    `${grouped(end.visited)} of ${grouped(tree.size)} vertices visited.`,
    'An edge has the colour of the first agent to cross it.',
    omission(layout),
  ];
  const picture = paint(painter, layout, end, reach);
  const { svg: signs, bottom: height } = key(painter, timeline.agents, run.roundTrip);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}" role="img" color="#1d232b" fill="#1d232b" font-family="system-ui, sans-serif" font-size="12">`,
    `<title>${escapeXml(title)}</title>`,
    `<rect width="${WIDTH}" height="${height}" fill="#fff"/>`,
    svgText(30, 34, clip(title, 110), 'font-size="15" font-weight="600"'),
    svgText(30, 55, caption.join(' ').trim(), MUTED),
    depthAxis(painter, layout),
    picture,
    names ? vertexNames(painter, layout, names) : '',
    signs,
    '</svg>\n',
  ].join('\n');
}

/**
 * The tree of `drawRun` alone, as an `<svg>` element for a page. It takes the colour of the text around it, and its
 * attribute `data-signs` lists the kinds of marks in it, for the page's key.
 */
export function drawPicture(run: Omit<RunDrawing, 'names'>, width: number, height: number): string {
  const timeline = timelineOf(run);
  const layout = layoutOf(run.tree, [timeline], { fold: true });
  // The counts of fans stand below them, and may be wider than they are.
  const [side, bottom] = layout.fans ? [20, 28] : [10, 10];
  const box = { left: side, top: 10, width: width - 2 * side, height: height - 10 - bottom };
  const painter = new Painter(layout, timeline, box);
  const picture = paint(painter, layout, momentAt(timeline, timeline.moves), reachIn(run));
  const note =
    omission(layout) &&
    svgText(width, height, omission(layout), 'text-anchor="end" font-size="12" fill="currentColor"');
  return `<svg viewBox="0 0 ${width} ${height}" role="img" aria-label="${escapeXml(run.title ?? 'A run')}" data-signs="${[...painter.signs].join(' ')}">${picture}${note}</svg>`;
}

function reachIn({ routes, budget = Number.POSITIVE_INFINITY, roundTrip }: RunDrawing): number {
  return reachOf({ agents: routes.length, budget, roundTrip });
}

function omission(layout: Layout): string {
  const omitted = omittedFrom(layout);
  return omitted > 0 ? `${grouped(omitted)} unexplored vertices are left out.` : '';
}

function paint(painter: Painter, { drawn }: Layout, end: Moment, reach: number): string {
  const pen = new SvgPen(drawn.length <= 2000 ? 0.5 : drawn.length <= 100_000 ? 1 : 2);
  painter.paintTree(pen, reach, end.step);
  painter.paintTrails(pen, 0, end.step);
  painter.paintMoment(pen, end);
  const labels = painter
    .fanLabels(end.step)
    .map(({ x, y, text }) => svgText(Math.round(x), Math.round(y), text));
  if (labels.length === 0) return pen.toString();
  return `${pen}<g text-anchor="middle" font-size="${LABEL_SIZE}" fill="currentColor">${labels.join('')}</g>`;
}
