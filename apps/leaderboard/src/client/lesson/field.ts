import type { Vertex } from '@treemax/core';
import { layoutOf, momentAt, Painter, timelineOf } from '@treemax/drawing';
import { SvgPen } from '@treemax/drawing/internal';
import type { Played } from '../../lesson/played.ts';
import { find } from '../dom.ts';

/** The drawing is small and is scaled up, which makes its lines and dots bold enough to play on. */
const [WIDTH, HEIGHT, MARGIN] = [240, 210, 15];

/** Where something stands on a field, as CSS percentages. */
interface Place {
  readonly left: string;
  readonly top: string;
}

/** Draws the end of a run on a panel of Game.astro, with the replay's painter, and puts the agents in their places. */
export function drawOn(
  panel: Element,
  run: Played,
  knownOnly: boolean,
): { placeOf(v: Vertex): Place; positions: Int32Array } {
  const timeline = timelineOf(run);
  const box = { left: MARGIN, top: MARGIN, width: WIDTH - 2 * MARGIN, height: HEIGHT - 2 * MARGIN };
  const painter = new Painter(layoutOf(run.tree, [timeline]), timeline, box);
  const end = momentAt(timeline, timeline.moves);
  const pen = new SvgPen(0.25);
  if (knownOnly) painter.paintPorts(pen, -1, end.step);
  else painter.paintTree(pen);
  painter.paintTrails(pen, 0, end.step);
  painter.paintMoment(pen, end);
  find('.drawing', panel).innerHTML = `<svg viewBox="0 0 ${WIDTH} ${HEIGHT}" aria-hidden="true">${pen}</svg>`;
  find('.visited', panel).textContent = String(run.visited);

  const placeOf = (v: Vertex): Place => ({
    left: `${(100 * painter.x(v)) / WIDTH}%`,
    top: `${(100 * painter.y(v)) / HEIGHT}%`,
  });
  const tokens = [...panel.querySelectorAll<HTMLElement>('.field .token')];
  const places = tokens.map((_, agent) => end.positions[agent] ?? 0);
  tokens.forEach((token, agent) => {
    Object.assign(token.style, placeOf(places[agent]));
    token.classList.toggle('crowded', new Set(places).size < places.length);
  });
  return { placeOf, positions: end.positions };
}
