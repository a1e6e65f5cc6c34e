// The best single route on a corridor tree, for every end at once, in time that does not depend on the budget.
// A subtree in which every corridor has its full price is always worth taking, so it is folded into the corridor above.
import type { Context } from '../context.ts';
import { capacityAt, type Part } from '../problem.ts';
import type { Pricer } from '../relaxation.ts';
import type { CorridorTree } from './corridor-tree.ts';
import { Fronts } from './fronts.ts';

const WORK = { corridor: 40, choice: 12 };
/** Well within what the checker accepts. */
const MAX_CHOICES_PER_SIDE = 2 ** 20;
/** About the most choices on one front in a rough run. */
const ROUGH_CHOICES = 100;
/** To pick a folded corridor, draw this many at random and take the most appealing. */
const PICKS = 4;

interface Side {
  readonly fronts: Fronts;
  /** The corridors that are not folded, in preorder or in its mirror image. */
  readonly corridors: Int32Array;
  readonly positions: Int32Array;
}

export class CorridorKnapsack implements Pricer {
  readonly problem: CorridorTree;
  readonly denominator: number;
  readonly values: Float64Array;
  readonly #tools: Pick<Context, 'meter' | 'random'>;
  readonly #sides: readonly [left: Side, right: Side];
  readonly #greatestCapacity: number;
  /** The corridors that are not folded in each subtree. */
  readonly #sizes: Int32Array;
  /** Of each corridor together with what is folded into it. */
  readonly #prizes: Float64Array;
  readonly #wastes: Float64Array;
  readonly #ends: Int32Array;
  /** The entries of the two fronts behind each value. */
  readonly #chosen: readonly [left: Int32Array, right: Int32Array];
  /** The prices for each edge before they sank, which say where in a folded subtree a route is most wanted. */
  readonly #appeal: Float64Array;
  /** The most choices that one run has listed. */
  mostChoices = 1;

  constructor(problem: CorridorTree, tools: Pick<Context, 'meter' | 'random'>) {
    const { size, lasts } = problem;
    const newSide = (): Side => ({
      fronts: new Fronts(size),
      corridors: new Int32Array(size),
      positions: new Int32Array(size),
    });
    this.problem = problem;
    this.denominator = Math.min(100, Math.floor(2 ** 29 / lasts[size - 1]));
    this.values = new Float64Array(size);
    this.#tools = tools;
    this.#sides = [newSide(), newSide()];
    this.#greatestCapacity =
      this.denominator *
      capacityAt(
        problem,
        problem.depths.reduce((a, b) => Math.max(a, b)),
      );
    this.#sizes = new Int32Array(size);
    this.#prizes = new Float64Array(size);
    this.#wastes = new Float64Array(size);
    this.#ends = new Int32Array(size);
    this.#chosen = [new Int32Array(size), new Int32Array(size)];
    this.#appeal = new Float64Array(size);
  }

  /**
   * Moves prices down the tree until each corridor with any price has only full prices below it. Their sum stays,
   * and no route collects more than before.
   */
  refine(prices: Int32Array): void {
    const { size, parents, lengths } = this.problem;
    const unpriced = new Float64Array(size);
    const below = new Float64Array(size);
    for (let c = size - 1; c > 0; c--) {
      this.#appeal[c] = prices[c] / lengths[c];
      unpriced[c] = below[c] + this.denominator * lengths[c] - prices[c];
      below[parents[c]] += unpriced[c];
    }
    const kept = new Float64Array(size).fill(1);
    for (let c = 1; c < size; c++) {
      const full = this.denominator * lengths[c];
      const mine = Math.round(kept[parents[c]] * unpriced[c]);
      prices[c] = Math.max(0, full - mine);
      kept[c] = mine > full ? (mine - full) / below[c] : 0;
    }
  }

  run(prices: Int32Array, roughly = false): number {
    const { size, parents, depths } = this.problem;
    const { values } = this;
    const count = this.#fold(prices);
    const [left, right] = this.#sides;
    const [wayPrizes, wayWastes] = [new Float64Array(size), new Float64Array(size)];
    for (const c of right.corridors.subarray(1, count)) {
      wayPrizes[c] = wayPrizes[parents[c]] + this.#prizes[c];
      wayWastes[c] = wayWastes[parents[c]] + this.#wastes[c];
    }
    values.fill(0);
    for (const { fronts, corridors } of this.#sides) {
      fronts.reset(count, roughly ? this.#greatestCapacity / ROUGH_CHOICES : 0);
      for (let position = count - 1; position > 0; position--) {
        const c = corridors[position];
        const full = this.#greatestCapacity - wayPrizes[parents[c]] - wayWastes[parents[c]];
        fronts.fill(position, position + this.#sizes[c], this.#wastes[c], this.#prizes[c], full);
        if (fronts.used > MAX_CHOICES_PER_SIDE) return this.#giveUp();
      }
    }

    let best = 0;
    for (const c of right.corridors.subarray(1, count)) {
      const room = this.denominator * capacityAt(this.problem, depths[this.#ends[c]]) - wayWastes[c];
      values[c] = this.#combine(c, wayPrizes[c], room);
      if (values[c] > values[best]) best = c;
    }
    const choices = left.fronts.used + right.fronts.used;
    this.mostChoices = Math.max(this.mostChoices, choices);
    this.#tools.meter.spend(WORK.corridor * size + WORK.choice * choices);
    return best;
  }

  trace(last: number): Part {
    if (last === 0) return new Int32Array(0);
    const { parents } = this.problem;
    const taken: number[] = [];
    for (let c = this.#ends[last]; c > 0; c = parents[c]) taken.push(c);
    this.#sides.forEach(({ fronts, corridors }, side) => {
      const entry = this.#chosen[side][last];
      let [waste, prize] = [fronts.wastes[entry], fronts.prizes[entry]];
      for (let position = this.#firstBeside(last, side); waste !== 0 || prize !== 0; ) {
        const c = corridors[position];
        if (fronts.has(position + this.#sizes[c], waste, prize)) {
          position += this.#sizes[c];
          continue;
        }
        taken.push(c);
        waste -= this.#wastes[c];
        prize -= this.#prizes[c];
        position++;
      }
    });
    this.#unfold(taken);
    return new Int32Array(taken);
  }

  #giveUp(): number {
    this.#tools.meter.spend(WORK.choice * MAX_CHOICES_PER_SIDE);
    this.values[0] = Infinity;
    return 0;
  }

  /** Lists what is not folded on both sides, and returns its number with the root. */
  #fold(prices: Int32Array): number {
    const { size, parents, depths, after, lengths } = this.problem;
    const [sizes, prizes, wastes, ends] = [this.#sizes, this.#prizes, this.#wastes, this.#ends];
    sizes.fill(0);
    prizes.set(prices);
    for (let c = 0; c < size; c++) ends[c] = c;
    for (let c = size - 1; c > 0; c--) {
      const parent = parents[c];
      wastes[c] = this.denominator * lengths[c] - prices[c];
      if (sizes[c] > 0 || wastes[c] !== 0 || parent === 0) {
        sizes[parent] += ++sizes[c];
      } else {
        prizes[parent] += prizes[c];
        if (depths[ends[c]] > depths[ends[parent]]) ends[parent] = ends[c];
      }
    }
    const count = sizes[0] + 1;
    const [left, right] = this.#sides;
    for (let c = 1, position = 1; c < size; c = sizes[c] > 0 ? c + 1 : after[c]) {
      if (sizes[c] === 0) continue;
      const parent = parents[c];
      // The mirror image keeps the parent first, and reverses the order of its children's ranges.
      const mirrored =
        left.positions[parent] +
        right.positions[parent] +
        (parent ? sizes[parent] : count) +
        1 -
        position -
        sizes[c];
      left.corridors[mirrored] = right.corridors[position] = c;
      left.positions[c] = mirrored;
      right.positions[c] = position++;
    }
    return count;
  }

  /** What hangs below the way's last corridor counts as on its right. */
  #firstBeside(last: number, side: number): number {
    return this.#sides[side].positions[last] + (side === 0 ? this.#sizes[last] : 1);
  }

  /** A route collects its prize if that fits in the room that its waste leaves, and otherwise that room. */
  #combine(last: number, wayPrize: number, room: number): number {
    const [{ fronts: left }, { fronts: right }] = this.#sides;
    const [onLeft, onRight] = [this.#firstBeside(last, 0), this.#firstBeside(last, 1)];
    const [leftStop, rightStart] = [left.stops[onLeft], right.starts[onRight]];
    let best = -Infinity;
    for (let i = left.starts[onLeft], j = right.stops[onRight] - 1; i < leftStop && j >= rightStart; ) {
      const prize = wayPrize + left.prizes[i] + right.prizes[j];
      const fits = room - left.wastes[i] - right.wastes[j];
      if (Math.min(prize, fits) > best) {
        best = Math.min(prize, fits);
        this.#chosen[0][last] = i;
        this.#chosen[1][last] = j;
      }
      if (prize < fits) i++;
      else j--;
    }
    return best;
  }

  /** Adds folded corridors, the more appealing first, until the agent can afford no more. */
  #unfold(taken: number[]): void {
    const { depths, after, lengths } = this.problem;
    const { meter, random } = this.#tools;
    const end = taken[0];
    const open: number[] = [];
    const openBelow = (c: number): void => {
      for (let child = c + 1; child < after[c]; child = after[child]) {
        if (this.#sizes[child] === 0 && (end < child || end >= after[child])) open.push(child);
      }
    };
    let room = capacityAt(this.problem, depths[end]);
    for (const c of taken) {
      room -= lengths[c];
      openBelow(c);
    }
    while (room > 0 && open.length > 0) {
      let pick = Math.floor(random() * open.length);
      for (let tries = 1; tries < PICKS; tries++) {
        const other = Math.floor(random() * open.length);
        if (this.#appeal[open[other]] > this.#appeal[open[pick]]) pick = other;
      }
      const c = open[pick];
      open[pick] = open[open.length - 1];
      open.pop();
      taken.push(c);
      room -= lengths[c];
      openBelow(c);
    }
    meter.spend(2 * WORK.corridor * taken.length + 5 * open.length);
  }
}
