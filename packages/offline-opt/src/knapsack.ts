// The best single route, for every end at once. A route is the way to its deepest vertex, its end, and the
// side edges that it can then afford. Those left and right of the way are two independent knapsacks.
import { Side, tableCells } from './knapsack-side.ts';
import type { Meter } from './meter.ts';
import { type Part, type Problem, sideEdges } from './problem.ts';
import type { Pricer } from './relaxation.ts';

const WORK_PER_VERTEX = 40;

/** Both tables then take 128 MB, and a certificate is checked in about a second. */
export const MAX_CELLS = 2 ** 24;
export const MAX_VERTICES = 2 ** 18;

export function isWithinReach(problem: Problem): boolean {
  return problem.size <= MAX_VERTICES && tableCells(problem) <= MAX_CELLS;
}

export class Knapsack implements Pricer {
  /** The prize of the best route with each end, or 0 where ending gains nothing. The root's entry is 0. */
  readonly values: Int32Array;
  readonly problem: Problem;
  readonly denominator: number;
  readonly #meter: Meter;
  readonly #left: Side;
  readonly #right: Side;
  /** The size of each subtree, without the branches that hold no prize. */
  readonly #sizes: Int32Array;
  readonly #wayPrizes: Int32Array;

  constructor(problem: Problem, meter: Meter) {
    this.problem = problem;
    // All prizes together stay below 2^30.
    this.denominator = problem.size <= 100_000 ? 10_000 : 1_000;
    this.#meter = meter;
    this.values = new Int32Array(problem.size);
    this.#sizes = new Int32Array(problem.size);
    this.#wayPrizes = new Int32Array(problem.size);
    this.#left = new Side(problem, meter);
    this.#right = new Side(problem, meter);
  }

  /**
   * Fills `values`, and returns an end with the highest. A route's prize must fit in 31 bits. If the meter has been
   * stopped, it may return the root although better routes exist.
   */
  run(prizes: Int32Array): number {
    const { size, parents, depths, after } = this.problem;
    const { values } = this;
    const [left, right, sizes, wayPrizes] = [this.#left, this.#right, this.#sizes, this.#wayPrizes];
    sizes.fill(0);
    for (let v = size - 1; v > 0; v--) if (sizes[v] > 0 || prizes[v] > 0) sizes[parents[v]] += ++sizes[v];
    const count = sizes[0] + 1;
    // The mirror image of the preorder is the postorder backwards.
    for (let v = 1, position = 1; v < size; v = sizes[v] > 0 ? v + 1 : after[v]) {
      if (sizes[v] === 0) continue;
      right.place(v, position, sizes[v]);
      left.place(v, count - position - sizes[v] + depths[v], sizes[v]);
      position++;
    }
    left.fill(count, prizes);
    right.fill(count, prizes);

    values.fill(0);
    if (this.#meter.stopped) return 0;
    let best = 0;
    let work = WORK_PER_VERTEX * count + 4 * size;
    for (let position = 1; position < count; position++) {
      const v = right.vertices[position];
      wayPrizes[v] = wayPrizes[parents[v]] + prizes[v];
      const edges = sideEdges(this.problem, depths[v]);
      const goesOnForFree =
        sideEdges(this.problem, depths[v] + 1) === edges && after[v] > v + 1 && prizes[v + 1] > 0;
      if (prizes[v] <= 0 || goesOnForFree) continue;
      values[v] =
        wayPrizes[v] + bestSum(left.table, left.rowBeside(v), right.table, right.rowBeside(v), edges);
      if (values[v] > values[best]) best = v;
      work += edges >> 1;
    }
    this.#meter.spend(work);
    return best;
  }

  /** The route behind `values[end]`. */
  trace(end: number): Part {
    if (end === 0) return new Int32Array(0);
    const { parents, depths } = this.problem;
    const [left, right] = [this.#left, this.#right];
    const edges = sideEdges(this.problem, depths[end]);
    const [leftRow, rightRow] = [left.rowBeside(end), right.rowBeside(end) + edges];
    const sidePrize = this.values[end] - this.#wayPrizes[end];
    let onLeft = 0;
    while (left.table[leftRow + onLeft] + right.table[rightRow - onLeft] < sidePrize) onLeft++;

    const part: number[] = [];
    for (let v = end; v > 0; v = parents[v]) part.push(v);
    left.trace(end, onLeft, part);
    right.trace(end, edges - onLeft, part);
    this.#meter.spend(WORK_PER_VERTEX * part.length);
    return new Int32Array(part);
  }
}

function bestSum(
  left: Int32Array,
  leftRow: number,
  right: Int32Array,
  rightRow: number,
  edges: number,
): number {
  let best = 0;
  for (let i = leftRow, j = rightRow + edges; j >= rightRow; i++, j--) {
    const sum = (left[i] + right[j]) | 0;
    if (sum > best) best = sum;
  }
  return best;
}
