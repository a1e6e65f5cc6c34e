import type { Resources } from '@treemax/core';
import { reachOf } from '@treemax/core/internal';
import {
  agentColour,
  type Box,
  type Layout,
  type Moment,
  momentAt,
  Painter,
  type Timeline,
} from '@treemax/drawing';
import { LABEL_SIZE } from '@treemax/drawing/internal';
import { clip, count, plural } from '../../format.ts';
import { find } from '../dom.ts';
import type { Camera } from './camera.ts';
import { CanvasPen } from './canvas-pen.ts';
import { paintNames, vertexAt } from './names.ts';

const WIDEST_BAR = 18;
/** Beyond this, agents that never move get no bar. */
const MOST_IDLE_BARS = 500;
const MARK_WORDS = new Map([
  ['subtree', 'Takes the subtree with the highest root.'],
  ['descend', "Moves a subtree's root down."],
  ['split', 'Splits a subtree in two.'],
  ['greedy', 'The guarantee has an agent to spare, so this one goes greedy.'],
  ['banked', 'The guarantee is safe, so all the rest go greedy.'],
  ['follow', 'The guard takes over, and sends one agent to search.'],
  ['split-pair', 'The guard takes over, and sends two agents to search.'],
  ['leftover', 'The search is over, so the heuristic gets the energy that is left.'],
  ['credit', 'The guard has an agent to spare, so the heuristic steers this one.'],
  ['horizon', 'From now on the guard searches only the top fifth of the remaining depth.'],
  ['safe', 'The guarantee is safe, so the heuristic steers all the rest.'],
  ['swept', "The guard's top fifth is explored, so the heuristic steers all the rest."],
]);

export interface Setting extends Resources {
  /** By vertex. */
  readonly names?: readonly string[];
}

interface Shown extends Setting {
  readonly layout: Layout;
  readonly timeline: Timeline;
  readonly painter: Painter;
}

/** One run of the replay: its tree, its agents' energy and its count. */
export class Panel {
  readonly choice: HTMLSelectElement;
  readonly stage: HTMLElement;
  readonly #element: Element;
  readonly #camera: Camera;
  readonly #follow: HTMLInputElement;
  readonly #tree: CanvasPen;
  /** Playing forwards only adds to the trails, which keeps large trees smooth. */
  readonly #trails: CanvasPen;
  readonly #overlay: CanvasPen;
  readonly #energy: CanvasPen;
  #shown?: Shown;
  /** The step that the trails show. Undefined if all layers must be painted anew. */
  #painted?: number;
  /** The vertices whose names may be shown, in preorder. */
  #named: Int32Array = new Int32Array(0);

  constructor(element: Element, camera: Camera, onFollow: () => void) {
    this.#element = element;
    this.#camera = camera;
    this.choice = find('select', element);
    this.stage = find('.stage', element);
    this.#follow = find('input', element);
    [this.#tree, this.#trails, this.#overlay, this.#energy] = Array.from(
      element.querySelectorAll('canvas'),
      (canvas) => new CanvasPen(canvas),
    );
    this.#follow.addEventListener('input', onFollow);
    find('.energy', element).addEventListener('click', ({ offsetX }) => {
      const agent = String(Math.floor(offsetX / this.#bars().pitch));
      this.#follow.value = agent === this.#follow.value || Number(agent) >= this.#bars().bars ? '' : agent;
      onFollow();
    });
    this.stage.addEventListener('pointermove', ({ offsetX, offsetY }) => {
      const shown = this.#shown;
      const v = shown?.names && vertexAt(shown.painter, this.#named, offsetX, offsetY);
      this.stage.title = (v !== undefined && shown?.names?.[v]) || '';
    });
  }

  open(layout: Layout, timeline: Timeline, setting: Setting): void {
    const painter = new Painter(layout, timeline, this.#boxFor(layout));
    this.#shown = { ...setting, layout, timeline, painter };
    this.#named = new Int32Array(0);
    this.#follow.value = '';
    this.#follow.max = String(setting.agents - 1);
    this.invalidate();
  }

  /** Call it when the size, the colours or the camera have changed. */
  invalidate(): void {
    this.#painted = undefined;
  }

  /** The kinds of marks that have been painted since the view last changed. */
  get signs(): string[] {
    return [...(this.#shown?.painter.signs ?? [])];
  }

  show(step: number, knownOnly: boolean): void {
    if (this.#shown === undefined) return;
    const { layout, timeline, painter, budget, agents, names } = this.#shown;
    const moment = momentAt(timeline, step);
    if (this.#painted === undefined) {
      for (const pen of [this.#tree, this.#trails, this.#overlay, this.#energy]) pen.fit();
      this.stage.classList.toggle('zoomed', this.#camera.isZoomed);
      painter.box = this.#boxFor(layout);
      painter.knownOnly = knownOnly;
      painter.signs.clear();
      if (!knownOnly) painter.paintTree(this.#tree, reachOf(this.#shown));
      this.#painted = -1;
    } else if (this.#painted > moment.step) {
      this.#trails.clear();
      if (knownOnly) this.#tree.clear();
      this.#painted = -1;
    }
    if (knownOnly) painter.paintPorts(this.#tree, this.#painted, moment.step);
    painter.paintTrails(this.#trails, Math.max(0, this.#painted), moment.step);
    this.#painted = moment.step;

    const asked = this.#follow.valueAsNumber;
    const moving = moment.step < timeline.moves ? moment.mover : undefined;
    const followed = Number.isInteger(asked) && asked >= 0 && asked < agents ? asked : moving;
    this.#overlay.clear();
    painter.paintMoment(this.#overlay, moment, followed);
    for (const { text, x, y } of painter.fanLabels(moment.step))
      this.#overlay.write(text, x, y, LABEL_SIZE, 'center');
    if (names) {
      this.#named = knownOnly ? layout.drawn.filter((v) => painter.isVisited(v, moment.step)) : layout.drawn;
      paintNames(this.#overlay, painter, this.#named, names);
    }
    this.#paintEnergy(moment, budget, followed);
    find('.visited', this.#element).textContent = count(moment.visited);
    find('.status', this.#element).textContent = describe(this.#shown, moment, followed);
  }

  /** The counts of folded fans need room below the tree. */
  #boxFor({ fans }: Layout): Box {
    const { width, height } = this.#tree;
    return this.#camera.boxIn({ width, height: height - (fans ? 1.5 * LABEL_SIZE : 0) });
  }

  #bars(): { bars: number; pitch: number } {
    const bars = Math.max(
      this.#shown?.timeline.agents ?? 0,
      Math.min(this.#shown?.agents ?? 0, MOST_IDLE_BARS),
    );
    return { bars, pitch: Math.min(WIDEST_BAR, this.#energy.width / bars) };
  }

  #paintEnergy({ spent }: Moment, budget: number, followed?: number): void {
    const pen = this.#energy;
    const { bars, pitch } = this.#bars();
    const [width, full] = [pitch > 3 ? pitch * 0.8 : pitch, pen.height - 4];
    pen.clear();
    for (let agent = 0; agent < bars; agent++) {
      const left = budget === 0 ? 0 : full * (1 - (spent[agent] ?? 0) / budget);
      pen.rectangle('currentColor', 0.08, agent * pitch, 0, width, full);
      pen.rectangle(agentColour(agent), 1, agent * pitch, full - left, width, left);
    }
    if (followed !== undefined) pen.rectangle('currentColor', 1, followed * pitch, full + 2, width, 2);
  }
}

function describe({ timeline, layout, budget, names }: Shown, moment: Moment, followed?: number): string {
  if (followed === undefined) {
    return moment.step === timeline.moves
      ? `The replay ends after ${plural(timeline.moves, 'move')}.`
      : 'All agents are at the root.';
  }
  const v = moment.positions[followed] ?? 0;
  const place = `${names?.[v] ? `“${clip(names[v], 60)}”, at ` : ''}depth ${count(layout.tree.depths[v])}`;
  const left = budget - (moment.spent[followed] ?? 0);
  const mark = timeline.marks.findLast(({ step }) => step <= moment.step);
  const note = mark ? `\nAfter move ${count(mark.step)}: ${MARK_WORDS.get(mark.label) ?? mark.label}` : '';
  return `Agent ${followed} is at ${place}, with ${count(left)} of ${plural(budget, 'move')} left.${note}`;
}
