// The words around a stand-alone drawing.
import { escapeXml, grouped } from '@treemax/core/internal';
import { AGENT_COLOURS } from './colours.ts';
import type { Layout } from './layout.ts';
import { type Painter, REACH, type Sign, SPLIT, SUBTREE, UNEXPLORED } from './painter.ts';
import type { Ink } from './pen.ts';
import { SvgPen, short, svgText } from './svg.ts';

const CHARACTER_WIDTH = 6.6;
const MOST_LABELS = 120;
const MOST_TOOLTIPS = 2000;
const KEY_ROW_HEIGHT = 22;
export const MUTED = 'fill="#59616d"';

export function clip(text: string, length: number): string {
  const characters = Array.from(text);
  return characters.length <= length ? text : `${characters.slice(0, length - 1).join('')}…`;
}

export function depthAxis({ box, rowHeight }: Painter, { height }: Layout): string {
  const magnitude = 10 ** Math.floor(Math.log10(Math.max(1, height / 8)));
  const step = magnitude * ([1, 2, 5].find((factor) => height <= 8 * factor * magnitude) ?? 10);
  const ticks = Array.from({ length: Math.floor(height / step) + 1 }, (_, index) =>
    svgText(box.left - 24, box.top + index * step * rowHeight + 4, grouped(index * step)),
  );
  return `<g ${MUTED} text-anchor="end">${svgText(box.left - 24, box.top - 16, 'depth')}${ticks.join('')}</g>`;
}

/** Names stand beside their vertices where there is room, and show on hover in all but large trees. */
export function vertexNames(painter: Painter, { drawn }: Layout, names: readonly string[]): string {
  if (drawn.length > MOST_TOOLTIPS) return '';
  const length = Math.floor((painter.columnWidth - 10) / CHARACTER_WIDTH);
  const hasRoom = drawn.length <= MOST_LABELS && length >= 3 && painter.rowHeight >= 16;
  const halo = 'font-size="11" stroke="#fff" stroke-width="3" paint-order="stroke"';
  return Array.from(drawn, (v) => {
    const [x, y, name] = [painter.x(v), painter.y(v), names[v] ?? ''];
    if (name === '') return '';
    const spot = `<circle cx="${short(x)}" cy="${short(y)}" r="5" fill-opacity="0"><title>${escapeXml(name)}</title></circle>`;
    return hasRoom ? spot + svgText(x + 8, y + 4, clip(name, length), halo) : spot;
  }).join('');
}

type KeyEntry = [label: string, ink?: Ink, shape?: 'dot' | 'cross'];

/** Rows below the tree: the agents' colours, and then the other signs that the painter has painted. */
export function key(
  { box, signs }: Painter,
  agents: number,
  roundTrip?: boolean,
): { svg: string; bottom: number } {
  const { left, top, width, height } = box;
  const pen = new SvgPen(0.5);
  const labels: string[] = [];
  let y = top + height + (signs.has('fan') ? 30 : 18);
  const row = (entries: KeyEntry[]): void => {
    let x = Number.POSITIVE_INFINITY;
    for (const [label, ink, shape] of entries) {
      const length = 40 + label.length * CHARACTER_WIDTH;
      if (x + length > left + width + 40) [x, y] = [left, y + KEY_ROW_HEIGHT];
      if (ink)
        pen.draw(ink, (line) => {
          if (shape === 'dot') return line(x + 9, y, x + 9, y);
          if (shape !== 'cross') return line(x, y, x + 16, y);
          line(x + 6, y - 3, x + 12, y + 3);
          line(x + 6, y + 3, x + 12, y - 3);
        });
      labels.push(svgText(ink ? x + 24 : x, y + 4, label));
      x += length;
    }
  };
  const period = AGENT_COLOURS.length;
  const nameOf = (agent: number): string =>
    agent + period < agents
      ? `agents ${agent}, ${agent + period}${agent + 2 * period < agents ? ', …' : ''}`
      : `agent ${agent}`;
  row(AGENT_COLOURS.slice(0, agents).map((colour, agent) => [nameOf(agent), { colour, width: 3 }]));
  const explained: [Sign, ...KeyEntry][] = [
    ['unexplored', 'unexplored', { ...UNEXPLORED, width: 2 }],
    ['agent', 'root, or where an agent stops', { colour: 'currentColor', width: 8 }, 'dot'],
    ['reach', roundTrip ? 'depth B/2' : 'depth B', REACH],
    ['split', 'split', SPLIT, 'cross'],
    ['subtree', 'unfinished subtree', SUBTREE],
    ['fan', '×40: a fan of 40 like branches; 3/40: 3 of them were entered'],
  ];
  row(explained.filter(([sign]) => signs.has(sign)).map(([, ...entry]) => entry));
  return { svg: `${pen}<g ${MUTED}>${labels.join('')}</g>`, bottom: y + 26 };
}
