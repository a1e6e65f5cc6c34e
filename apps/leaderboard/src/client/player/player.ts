import type { Instance } from '@treemax/core';
import { layoutOf, type RecordedRun, timelineOf } from '@treemax/drawing';
import { fansOf, omittedFrom } from '@treemax/drawing/internal';
import { count, plural } from '../../format.ts';
import { choose, find } from '../dom.ts';
import { showLatest } from '../load.ts';
import { Camera } from './camera.ts';
import { type Actions, bindControls, bindDragging } from './controls.ts';
import { Panel, type Setting } from './panel.ts';

/** At normal speed a replay takes this long, unless that would be slower than `SLOWEST` moves a second. */
const SECONDS = 25;
const SLOWEST = 5;

export interface Stage extends Instance, Setting {
  readonly runs: readonly { name: string; label: string; load(): Promise<Omit<RecordedRun, 'tree'>> }[];
}

export interface View {
  /** The names of the two runs. */
  readonly runs: readonly string[];
  /** Missing at the end. */
  readonly step?: number;
  /** Whether to show only what the agents know. Without it, the switch stays as it is. */
  readonly knownOnly?: boolean;
}

/** Plays two runs on one tree side by side, move for move. */
export class Player {
  readonly #element: HTMLElement;
  readonly #onRest: (view: View) => void;
  readonly #camera = new Camera();
  readonly #panels: Panel[];
  readonly #scrubber: HTMLInputElement;
  readonly #knownOnly: HTMLInputElement;
  readonly #fold: HTMLInputElement;
  #stage?: Stage;
  #moves = 0;
  /** In moves. It is fractional during play. */
  #time = 0;
  /** The time of the last frame, while playing. */
  #clock?: number;
  #isFrameDue = false;
  #restTimer?: number;

  /** `onRest` is called with the view whenever the replay stands still. */
  constructor(element: HTMLElement, onRest: (view: View) => void = () => {}) {
    this.#element = element;
    this.#onRest = onRest;
    this.#scrubber = find('[name=step]', element);
    this.#knownOnly = find('[name=known]', element);
    this.#fold = find('[name=fold]', element);
    this.#panels = Array.from(
      element.querySelectorAll('.panel'),
      (panel) => new Panel(panel, this.#camera, () => this.#requestFrame()),
    );
    const reframe = (change: () => void = () => {}): void => {
      change();
      for (const panel of this.#panels) panel.invalidate();
      this.#requestFrame();
    };
    const pan = (right: number, down: number): void => reframe(() => this.#camera.pan(right, down));
    const actions: Actions = {
      play: () => this.#toggle(),
      start: () => this.#seek(0),
      end: () => this.#seek(this.#moves),
      back: (far) => this.#seek(Math.floor(this.#time) - (far ? Math.ceil(this.#moves / 20) : 1)),
      forward: (far) => this.#seek(Math.floor(this.#time) + (far ? Math.ceil(this.#moves / 20) : 1)),
      'zoom-in': () => reframe(() => this.#camera.zoom(2)),
      'zoom-out': () => reframe(() => this.#camera.zoom(0.5)),
      fit: () => reframe(() => this.#camera.reset()),
      left: () => pan(-0.2, 0),
      right: () => pan(0.2, 0),
      up: () => pan(0, -0.2),
      down: () => pan(0, 0.2),
    };
    bindControls(element, actions);
    this.#scrubber.addEventListener('input', () => this.#seek(this.#scrubber.valueAsNumber));
    this.#knownOnly.addEventListener('change', () => reframe(() => this.#onRest(this.#view)));
    this.#fold.addEventListener('change', () => this.#load(this.#view.step));
    for (const { stage, choice } of this.#panels) {
      bindDragging(stage, pan);
      choice.addEventListener('change', () => this.#load(this.#view.step));
    }
    new ResizeObserver(() => reframe()).observe(this.#panels[0].stage);
    matchMedia('(prefers-color-scheme: dark)').addEventListener('change', () => reframe());
  }

  open(stage: Stage, { runs, step, knownOnly = this.#knownOnly.checked }: View): Promise<void> {
    this.#stage = stage;
    this.#knownOnly.checked = knownOnly;
    // Folded vertices share their places, so their names could not be read.
    this.#fold.checked = !this.#fold.disabled && stage.names === undefined;
    this.#camera.reset();
    this.#panels.forEach(({ choice }, side) => {
      choice.replaceChildren(...stage.runs.map(({ label, name }) => new Option(label, name)));
      choose(choice, runs[side]);
    });
    return this.#load(step);
  }

  hide(): void {
    this.#clock = undefined;
    this.#element.hidden = true;
  }

  get #view(): View {
    const step = Math.floor(this.#time);
    return {
      runs: this.#panels.map(({ choice }) => choice.value),
      step: step < this.#moves ? step : undefined,
      knownOnly: this.#knownOnly.checked,
    };
  }

  #load(step?: number): Promise<void> {
    const stage = this.#stage as Stage;
    const { tree } = stage;
    const loading = Promise.all(this.#panels.map(({ choice }) => stage.runs[choice.selectedIndex].load()));
    // The picture of the previous runs must not stay under the names of these.
    loading.catch(() => this.hide());
    return showLatest(loading, (runs) => {
      const timelines = runs.map((run) => timelineOf({ ...run, tree }));
      const layout = layoutOf(tree, timelines, { fold: this.#fold.checked });
      const hasFans = this.#fold.checked ? layout.fans !== undefined : fansOf(tree).length > 0;
      find('.fold', this.#element).hidden = this.#fold.disabled || !hasFans;
      const omitted = omittedFrom(layout);
      find('.omitted', this.#element).textContent =
        omitted > 0
          ? `The drawing leaves out ${plural(omitted, 'vertex', 'vertices')} that neither run visits.`
          : '';
      for (const [side, panel] of this.#panels.entries()) panel.open(layout, timelines[side], stage);
      this.#moves = Math.max(...timelines.map(({ moves }) => moves));
      this.#scrubber.max = String(this.#moves);
      // The clock keeps the room that it needs at the end, so that the scrubber does not shrink during play.
      find('.clock', this.#element).style.minWidth = `${7 + 2 * count(this.#moves).length}ch`;
      this.#element.hidden = false;
      this.#seek(step ?? this.#moves);
      this.#paint();
    });
  }

  #toggle(): void {
    if (this.#clock !== undefined) {
      this.#seek(Math.floor(this.#time));
      return;
    }
    if (this.#time >= this.#moves) this.#time = 0;
    this.#clock = performance.now();
    this.#requestFrame();
  }

  /** Goes to a step, and pauses. */
  #seek(step: number): void {
    this.#clock = undefined;
    this.#time = Math.min(this.#moves, Math.max(0, step));
    this.#scrubber.value = String(this.#time);
    this.#requestFrame();
    // Browsers refuse a page that rewrites its address on every frame of a scrub.
    clearTimeout(this.#restTimer);
    this.#restTimer = window.setTimeout(() => this.#onRest(this.#view), 150);
  }

  #requestFrame(): void {
    if (this.#isFrameDue) return;
    this.#isFrameDue = true;
    requestAnimationFrame(() => {
      this.#isFrameDue = false;
      if (this.#clock !== undefined) this.#advance(this.#clock);
      if (!this.#element.hidden) this.#paint();
    });
  }

  #advance(since: number): void {
    const speed = Number(find<HTMLSelectElement>('[name=speed]', this.#element).value);
    this.#clock = performance.now();
    this.#time += ((this.#clock - since) / 1000) * speed * Math.max(SLOWEST, this.#moves / SECONDS);
    if (this.#time >= this.#moves) this.#seek(this.#moves);
    else this.#requestFrame();
  }

  #paint(): void {
    const step = Math.floor(this.#time);
    for (const panel of this.#panels) panel.show(step, this.#knownOnly.checked);
    this.#element.dataset.signs = this.#panels.flatMap(({ signs }) => signs).join(' ');
    this.#scrubber.value = String(step);
    find('.clock', this.#element).textContent = `Move ${count(step)} of ${count(this.#moves)}`;
    find('[data-action=play]', this.#element).textContent = this.#clock === undefined ? 'Play' : 'Pause';
  }
}
