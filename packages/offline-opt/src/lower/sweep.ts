// Routes in time linear in their length. Each agent is sent to a leaf, and spends its spare moves on what hangs
// from its way there, from the bottom up, since the fewest other agents pass the bottom.
import type { Meter } from '../meter.ts';
import { capacityAt, type Part, type Problem } from '../problem.ts';

export interface SweepStyle {
  /** Leaves in order of preference. The next agent ends at the first that is still unvisited. */
  readonly ends: Int32Array;
  /** Keeps the ways to all `ends` for the agents that will end there. There must be an agent for each. */
  readonly reserved: boolean;
  /** Takes all that touches the way before it crosses an edge that another agent has crossed. */
  readonly thrifty: boolean;
}

const WORK_PER_VERTEX = 25;
/** Even a solver that is stopped at once has routes to show, unless they are longer than this in all. */
const UNSTOPPABLE_LENGTH = 1_000_000;

export function sweep(problem: Problem, { ends, reserved, thrifty }: SweepStyle, meter: Meter): Part[] {
  const ground = new Ground(problem);
  meter.spend(WORK_PER_VERTEX * problem.size);
  if (reserved) for (const end of ends) ground.claimWayTo(end);
  const parts: Part[] = [];
  let length = 0;
  for (let i = 0; i < ends.length && parts.length < problem.agents; i++) {
    if (meter.stopped && length > UNSTOPPABLE_LENGTH) break;
    if (!reserved && ground.isClaimed(ends[i])) continue;
    const part = ground.send(ends[i], thrifty);
    parts.push(part);
    length += part.length;
    meter.spend(WORK_PER_VERTEX * part.length);
  }
  return parts;
}

/** Which vertices have been given out. A vertex is open while its subtree has one that has not. */
class Ground {
  readonly #problem: Problem;
  readonly #claimed: Uint8Array;
  /** Open children, plus one while the vertex itself is unclaimed. */
  readonly #open: Int32Array;
  /** No child before these is unclaimed, or open. */
  readonly #firstUnclaimed: Int32Array;
  readonly #firstOpen: Int32Array;
  /** The current agent's vertices, which `#holder` marks with its end. */
  readonly #part: Int32Array;
  readonly #holder: Int32Array;
  #length = 0;

  constructor(problem: Problem) {
    const { size, parents, budget } = problem;
    this.#problem = problem;
    this.#claimed = new Uint8Array(size);
    this.#open = new Int32Array(size).fill(1);
    this.#firstOpen = new Int32Array(size);
    for (let v = 0; v < size; v++) {
      if (v > 0) this.#open[parents[v]]++;
      this.#firstOpen[v] = v + 1;
    }
    this.#firstUnclaimed = this.#firstOpen.slice();
    this.#part = new Int32Array(budget);
    this.#holder = new Int32Array(size);
    this.#claim(0);
  }

  isClaimed(v: number): boolean {
    return this.#claimed[v] === 1;
  }

  claimWayTo(end: number): void {
    for (let v = end; !this.isClaimed(v); v = this.#problem.parents[v]) this.#claim(v);
  }

  send(end: number, thrifty: boolean): Part {
    const { parents, depths } = this.#problem;
    this.claimWayTo(end);
    this.#length = 0;
    for (let v = end; v > 0; v = parents[v]) this.#hold(v, end);
    const capacity = capacityAt(this.#problem, depths[end]);
    if (thrifty) this.#gather(end, capacity, true);
    this.#gather(end, capacity, false);
    return this.#part.slice(0, this.#length);
  }

  /** A depth-first search that starts at `end` and climbs as it runs out of children. */
  #gather(end: number, capacity: number, unclaimedOnly: boolean): void {
    for (let v = end; v >= 0 && this.#length < capacity; ) {
      const child = unclaimedOnly ? this.#unclaimedChild(v) : this.#openChild(v);
      if (child === this.#problem.after[v]) {
        v = this.#problem.parents[v];
        continue;
      }
      v = child;
      if (this.#holder[v] !== end) this.#hold(v, end);
      if (!this.isClaimed(v)) this.#claim(v);
    }
  }

  #unclaimedChild(v: number): number {
    const { after } = this.#problem;
    let child = this.#firstUnclaimed[v];
    while (child < after[v] && this.isClaimed(child)) child = after[child];
    this.#firstUnclaimed[v] = child;
    return child;
  }

  #openChild(v: number): number {
    const { after } = this.#problem;
    let child = this.#firstOpen[v];
    while (child < after[v] && this.#open[child] === 0) child = after[child];
    this.#firstOpen[v] = child;
    return child;
  }

  #hold(v: number, end: number): void {
    this.#holder[v] = end;
    this.#part[this.#length++] = v;
  }

  #claim(vertex: number): void {
    this.#claimed[vertex] = 1;
    for (let v = vertex; v >= 0 && --this.#open[v] === 0; ) v = this.#problem.parents[v];
  }
}
