// A good route for one more agent, in linear time. A detour is a side edge that another agent has crossed. For each
// of a few rates, the scout keeps the branches that yield more than that many new vertices for each detour. That
// shows, for all ends at once, how much a route is sure to add.
import type { Meter } from '../meter.ts';
import { capacityAt, deepestLeaves, type Part, type Problem, sideEdges } from '../problem.ts';

/** Falling, so that the richest branches are taken first. The first allows no detour. */
const RATES = [2 ** 31, 8, 1.5, 0];
const WORK_PER_VERTEX = 20;

/** Scouting takes a pass over the tree for each agent. At these sizes it is done whatever the effort. */
export function isCheapToScout({ size, agents }: Problem): boolean {
  return agents <= 128 && agents * size <= 2 ** 23;
}

export class Scout {
  readonly #problem: Problem;
  readonly #meter: Meter;
  readonly #deepest: Int32Array;
  /** The unvisited vertices in each subtree. */
  readonly #unvisited: Int32Array;
  /** The index of the first rate at which a visited vertex is worth entering. */
  readonly #grades: Uint8Array;
  /** The new vertices and the detours of the kept branches: first below each vertex, then along the way to it. */
  readonly #gains: Int32Array;
  readonly #detours: Int32Array;
  readonly #listed: Int32Array;
  readonly #held: Uint8Array;

  constructor(problem: Problem, meter: Meter) {
    const { size } = problem;
    this.#problem = problem;
    this.#meter = meter;
    this.#deepest = deepestLeaves(problem);
    this.#unvisited = new Int32Array(size);
    this.#grades = new Uint8Array(size);
    this.#gains = new Int32Array(size);
    this.#detours = new Int32Array(size);
    this.#listed = new Int32Array(size);
    this.#held = new Uint8Array(size);
  }

  /** `visitors` counts the other agents at each vertex. */
  route(visitors: Int32Array): Part {
    const open = this.#listOpen(visitors);
    let best = { end: 0, sure: 0 };
    for (let grade = 0; grade < RATES.length; grade++) {
      this.#keepBranches(open, visitors, grade);
      const found = this.#bestEnd(open, visitors, grade);
      if (found.sure > best.sure) best = found;
      this.#meter.spend(12 * open.length);
    }
    const part = this.#gather(best.end, visitors);
    this.#meter.spend(WORK_PER_VERTEX * (open.length + part.length));
    return part;
  }

  /** The roots of the unvisited subtrees and the visited vertices above them, in reverse preorder. */
  #listOpen(visitors: Int32Array): Int32Array {
    const { size, parents, after } = this.#problem;
    const [listed, unvisited] = [this.#listed, this.#unvisited];
    let first = size;
    for (let v = 1; v < size; v = visitors[v] > 0 ? v + 1 : after[v]) {
      unvisited[v] = visitors[v] > 0 ? 0 : after[v] - v;
      this.#grades[v] = visitors[v] > 0 ? RATES.length : 0;
      listed[--first] = v;
    }
    let count = 0;
    for (let i = first; i < size; i++) {
      const v = listed[i];
      if (unvisited[v] === 0) continue;
      if (parents[v] > 0) unvisited[parents[v]] += unvisited[v];
      listed[count++] = v;
    }
    this.#meter.spend(8 * (size - first));
    return listed.subarray(0, count);
  }

  #keepBranches(open: Int32Array, visitors: Int32Array, grade: number): void {
    const { parents, after } = this.#problem;
    const [gains, detours, grades] = [this.#gains, this.#detours, this.#grades];
    gains[0] = detours[0] = 0;
    for (let i = 0; i < open.length; i++) {
      const v = open[i];
      gains[v] = visitors[v] > 0 ? 0 : after[v] - v;
      detours[v] = visitors[v] > 0 ? 1 : 0;
    }
    for (let i = 0; i < open.length; i++) {
      const v = open[i];
      if (grades[v] > grade && gains[v] <= RATES[grade] * detours[v]) continue;
      grades[v] = Math.min(grades[v], grade);
      gains[parents[v]] += gains[v];
      detours[parents[v]] += detours[v];
    }
  }

  #bestEnd(open: Int32Array, visitors: Int32Array, grade: number): { end: number; sure: number } {
    const { parents, depths } = this.#problem;
    const [gains, detours, grades] = [this.#gains, this.#detours, this.#grades];
    let [end, sure] = [0, 0];
    for (let i = open.length - 1; i >= 0; i--) {
      const v = open[i];
      // A kept branch is already counted at the parent. Either way, its top edge is now on the way.
      const kept = grades[v] <= grade;
      gains[v] = gains[parents[v]] + (kept ? 0 : gains[v]);
      detours[v] = detours[parents[v]] + (kept ? 0 : detours[v]) - (visitors[v] > 0 ? 1 : 0);
      if (visitors[v] > 0) continue;
      const leaf = this.#deepest[v];
      const affordable =
        depths[leaf] - depths[v] + 1 + Math.max(0, sideEdges(this.#problem, depths[leaf]) - detours[v]);
      const gain = Math.min(gains[v], affordable);
      if (gain > sure || (gain === sure && depths[leaf] > depths[end])) [end, sure] = [leaf, gain];
    }
    return { end, sure };
  }

  /** Takes the branches along the way to `end` grade by grade, each time from the bottom up. */
  #gather(end: number, visitors: Int32Array): Part {
    const { parents, depths, after } = this.#problem;
    const held = this.#held;
    const capacity = capacityAt(this.#problem, depths[end]);
    const part: number[] = [];
    for (let v = end; v > 0; v = parents[v]) part.push(v);

    const take = (first: number, stop: number, grade: number): void => {
      for (let v = first; v < stop && part.length < capacity; ) {
        const pays = visitors[v] === 0 || this.#grades[v] <= grade;
        if (pays && held[v] === 0) {
          held[v] = 1;
          part.push(v);
        }
        v = pays ? v + 1 : after[v];
      }
    };
    for (let grade = 0; grade < RATES.length; grade++) {
      for (let v = end; v > 0 && part.length < capacity; v = parents[v]) {
        take(parents[v] + 1, v, grade);
        take(after[v], after[parents[v]], grade);
      }
    }
    for (const v of part) held[v] = 0;
    return new Int32Array(part);
  }
}
