import type { Vertex } from '@treemax/core';
import { grouped } from '@treemax/core/internal';
import { AGENT_COLOURS, agentColour } from './colours.ts';
import type { Layout } from './layout.ts';
import type { Ink, Pen } from './pen.ts';
import { type MarkedSubtree, type Outline, outlineOf, subtreesOf } from './subtrees.ts';
import type { Moment, Timeline } from './timeline.ts';

export const UNEXPLORED: Ink = { colour: '#8b929c', width: 1, opacity: 0.55 };
const PORT: Ink = { colour: UNEXPLORED.colour, width: 1 };
export const SUBTREE: Ink = { colour: '#8f7fd8', width: 9, opacity: 0.16, filled: true };
export const SPLIT: Ink = { colour: 'currentColor', width: 1.5 };
export const REACH: Ink = { colour: 'currentColor', width: 1, opacity: 0.4, dashed: true };

/** Keeps a small tree from being stretched across a large box. */
const WIDEST_COLUMN = 90;
const ROOM_FOR_DOTS = 7;
/** A folded fan of leaves is at least this tall, as it would be a flat line where the rows are close. */
const FAN_HEIGHT = 10;
export const LABEL_SIZE = 12;

/** The kinds of marks that a key may have to explain. */
export type Sign = 'trail' | 'unexplored' | 'port' | 'agent' | 'reach' | 'subtree' | 'split' | 'fan';

/** `x` is the middle of the text, and `y` its baseline. */
export interface Label {
  readonly text: string;
  readonly x: number;
  readonly y: number;
}

export interface Box {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

/** Paints a run in three layers, so that a replay need only repaint what changes: tree, trails and moment. */
export class Painter {
  /** Where the tree goes, in the pen's units. Change it to zoom or pan. */
  box: Box;
  /** Set it to keep `paintMoment` and `fanLabels` from showing anything that the agents do not know. */
  knownOnly = false;
  /** The kinds of marks that have been painted. */
  readonly signs = new Set<Sign>();
  readonly #layout: Layout;
  readonly #timeline: Timeline;
  readonly #subtrees: MarkedSubtree[];
  readonly #outlines = new Map<MarkedSubtree, Outline>();
  /** 1 for each leaf of a folded fan. */
  readonly #isFolded: Uint8Array;

  constructor(layout: Layout, timeline: Timeline, box: Box) {
    this.box = box;
    this.#layout = layout;
    this.#timeline = timeline;
    this.#subtrees = subtreesOf(timeline);
    this.#isFolded = new Uint8Array(layout.tree.size);
    for (const { tops, length } of layout.fans ?? [])
      if (length === 1) for (const v of tops) this.#isFolded[v] = 1;
  }

  get columnWidth(): number {
    return Math.min(WIDEST_COLUMN, this.box.width / this.#layout.width);
  }

  get rowHeight(): number {
    return this.box.height / Math.max(1, this.#layout.height);
  }

  x(v: Vertex): number {
    const { columns, width } = this.#layout;
    return this.box.left + this.box.width / 2 + (columns[v] - width / 2) * this.columnWidth;
  }

  y(v: Vertex): number {
    const stretch = this.#isFolded[v] ? Math.max(0, FAN_HEIGHT - this.rowHeight) : 0;
    return this.box.top + this.#layout.tree.depths[v] * this.rowHeight + stretch;
  }

  /**
   * The tree, dimmed, with a dashed line at `reach`, the depth beyond which no agent can go. What the trails cover
   * after `step` moves is left out.
   */
  paintTree(pen: Pen, reach = Number.POSITIVE_INFINITY, step = 0): void {
    // Where edges crowd, their grey adds up and would outshine the trails.
    const opacity = this.columnWidth < 1 ? 0.3 : UNEXPLORED.opacity;
    const unexplored = this.#layout.drawn.filter((v) => !this.isVisited(v, step));
    this.#paintBranches(pen, 'unexplored', [[{ ...UNEXPLORED, opacity }, unexplored]]);
    if (reach >= this.#layout.height) return;
    const { left, top, width } = this.box;
    const y = top + reach * this.rowHeight;
    this.signs.add('reach');
    pen.draw(REACH, (line) => line(left, y, left + width, y));
  }

  /**
   * Use it in the place of `paintTree` to show only what the agents know: the ports of the vertices that they find
   * between two steps. From step -1, that includes the root's.
   */
  paintPorts(pen: Pen, from: number, to: number): void {
    const { drawn, tree } = this.#layout;
    const isNew = (v: Vertex): boolean => this.isVisited(v, to) && !this.isVisited(v, from);
    this.#paintBranches(pen, 'port', [[PORT, drawn.filter((v) => v > 0 && isNew(tree.parents[v]))]]);
  }

  /** The edges first crossed between two steps, each in the colour of the agent that did it. */
  paintTrails(pen: Pen, from: number, to: number): void {
    const { movers, arrivals, foundAt } = this.#timeline;
    const trails = this.#colours.map((colour): [Ink, Vertex[]] => [{ colour, width: this.#trailWidth }, []]);
    for (let move = from; move < to; move++) {
      if (foundAt[arrivals[move]] === move + 1) trails[movers[move] % trails.length][1].push(arrivals[move]);
    }
    this.#paintBranches(pen, 'trail', trails);
  }

  /** The unfinished subtrees, the splits so far, the whole trail of one agent, and where all agents stand. */
  paintMoment(pen: Pen, { step, positions }: Moment, followed?: number): void {
    for (const subtree of this.knownOnly ? [] : this.#subtrees) {
      if (subtree.from <= step && step < subtree.until) this.#paintSubtree(pen, subtree, step);
    }
    if (followed !== undefined) this.#paintWholeTrail(pen, followed, step);
    this.#paintSplits(pen, step);
    this.#dots(pen, { colour: 'currentColor', width: this.#dotSize + 2 }, [0]);
    const width = this.#dotSize + (positions.length > 40 ? 1 : 3);
    // Of the agents that stand on one spot, only the last can be seen.
    const onTop = new Map<string, number>();
    positions.forEach((v, agent) => {
      if (v > 0) onTop.set(`${this.x(v)} ${this.y(v)}`, agent);
    });
    const standing = this.#colours.map((): Vertex[] => []);
    for (const agent of onTop.values()) standing[agent % standing.length].push(positions[agent]);
    if (onTop.size > 0) this.signs.add('agent');
    this.#dots(pen, { colour: 'currentColor', width: width + 2 }, standing.flat());
    for (const [agent, vertices] of standing.entries())
      this.#dots(pen, { colour: agentColour(agent), width }, vertices);
  }

  /**
   * The count below each folded fan: "×40", or "3/40" if only 3 branches have been entered. Where two labels
   * would crowd each other, the larger fan keeps its own.
   */
  fanLabels(step: number): Label[] {
    const { fans = [], tree } = this.#layout;
    const labels: Label[] = [];
    for (const { tops, length } of fans.toSorted((a, b) => b.tops.length - a.tops.length)) {
      if (this.knownOnly && !this.isVisited(tree.parents[tops[0]], step)) continue;
      const entered = tops.filter((v) => this.isVisited(v, step)).length;
      const text = `${entered % tops.length === 0 ? '×' : `${grouped(entered)}/`}${grouped(tops.length)}`;
      const x = (this.x(tops[0]) + this.x(tops[tops.length - 1])) / 2;
      const y = this.y(tops[0]) + (this.knownOnly ? 0 : (length - 1) * this.rowHeight) + LABEL_SIZE + 4;
      const crowds = (other: Label): boolean =>
        Math.abs(other.y - y) < 2 * LABEL_SIZE &&
        Math.abs(other.x - x) < 0.3 * LABEL_SIZE * (other.text.length + text.length + 3);
      if (!labels.some(crowds)) labels.push({ text, x, y });
      this.signs.add('fan');
    }
    return labels;
  }

  /** The edges above some vertices and, where there is room, the vertices themselves. */
  #paintBranches(pen: Pen, sign: Sign, groups: readonly [Ink, Int32Array | Vertex[]][]): void {
    if (groups.some(([, vertices]) => vertices.length > 0)) this.signs.add(sign);
    for (const [ink, vertices] of groups) this.#edges(pen, ink, vertices);
    if (this.#room < ROOM_FOR_DOTS) return;
    for (const [ink, vertices] of groups) this.#dots(pen, { ...ink, width: this.#dotSize }, vertices);
  }

  #paintSubtree(pen: Pen, subtree: MarkedSubtree, step: number): void {
    const outline = this.#outlines.get(subtree) ?? outlineOf(subtree, this.#layout, this.#timeline);
    this.#outlines.set(subtree, outline);
    if (outline.exploredAt <= step) return;
    this.signs.add('subtree');
    // Narrower than a column, so that a gap shows between neighbours.
    const width = Math.min(18, 0.7 * this.columnWidth);
    pen.draw({ ...SUBTREE, width }, (line) => {
      outline.vertices.forEach((v, index, all) => {
        const next = all[(index + 1) % all.length];
        line(this.x(v), this.y(v), this.x(next), this.y(next));
      });
    });
  }

  #paintWholeTrail(pen: Pen, agent: number, step: number): void {
    const { movers, arrivals } = this.#timeline;
    // An agent starts at the root, so it has crossed the edge above every other vertex that it has seen.
    const seen = new Set(arrivals.subarray(0, step).filter((v, move) => v > 0 && movers[move] === agent));
    this.#edges(pen, { colour: agentColour(agent), width: this.#trailWidth + 5, opacity: 0.35 }, seen);
  }

  /** A cross on the edge into each subtree that was split off. */
  #paintSplits(pen: Pen, now: number): void {
    pen.draw(SPLIT, (line) => {
      for (const { step, label, vertices } of this.#timeline.marks) {
        if (step > now || label !== 'split' || vertices.length !== 2) continue;
        const x = (this.x(vertices[0]) + this.x(vertices[1])) / 2;
        const y = (this.y(vertices[0]) + this.y(vertices[1])) / 2;
        this.signs.add('split');
        line(x - 3, y - 3, x + 3, y + 3);
        line(x - 3, y + 3, x + 3, y - 3);
      }
    });
  }

  isVisited(v: Vertex, step: number): boolean {
    const found = this.#timeline.foundAt[v];
    return found >= 0 && found <= step;
  }

  get #colours(): readonly string[] {
    return AGENT_COLOURS.slice(0, this.#timeline.agents);
  }

  get #room(): number {
    return Math.min(this.columnWidth, this.rowHeight);
  }

  get #dotSize(): number {
    return Math.min(7, Math.max(3.5, this.#room / 2.5));
  }

  get #trailWidth(): number {
    return Math.min(2.4, Math.max(1.2, this.#room / 3));
  }

  /** The edge above each of the vertices. */
  #edges(pen: Pen, ink: Ink, vertices: Iterable<Vertex>): void {
    const { parents } = this.#layout.tree;
    pen.draw(ink, (line) => {
      for (const v of vertices) line(this.x(parents[v]), this.y(parents[v]), this.x(v), this.y(v));
    });
  }

  #dots(pen: Pen, ink: Ink, vertices: Iterable<Vertex>): void {
    pen.draw(ink, (line) => {
      for (const v of vertices) line(this.x(v), this.y(v), this.x(v), this.y(v));
    });
  }
}
