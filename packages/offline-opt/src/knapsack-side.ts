import type { Meter } from './meter.ts';
import { type Problem, sideEdges } from './problem.ts';

/** The cells of one side's tables, or a little more. */
export function tableCells(problem: Problem): number {
  const { size, depths } = problem;
  let cells = 0;
  for (let v = 0; v < size; v++) cells += rowLength(problem, depths[v]);
  return cells;
}

/** Room for 0 to all the side edges that a route can afford if it reaches the vertex's parent. */
function rowLength(problem: Problem, depth: number): number {
  return sideEdges(problem, depth - 1) + 1;
}

/**
 * The vertices in preorder, or in its mirror image. Cell j of a position's row is the most prize that j side
 * edges collect from that position on, given the way to the parent of its vertex.
 */
export class Side {
  readonly table: Int32Array;
  readonly vertices: Int32Array;
  readonly #problem: Problem;
  readonly #meter: Meter;
  readonly #positions: Int32Array;
  /** The position that follows each position's subtree. */
  readonly #skips: Int32Array;
  readonly #rows: Int32Array;
  #count = 0;

  constructor(problem: Problem, meter: Meter) {
    this.#problem = problem;
    this.#meter = meter;
    this.table = new Int32Array(tableCells(problem));
    // Fresh memory costs several times as much as used memory to write.
    meter.spend(3 * this.table.length);
    this.vertices = new Int32Array(problem.size);
    this.#positions = new Int32Array(problem.size);
    this.#skips = new Int32Array(problem.size);
    this.#rows = new Int32Array(problem.size + 1);
  }

  place(v: number, position: number, size: number): void {
    this.vertices[position] = v;
    this.#positions[v] = position;
    this.#skips[position] = position + size;
  }

  /** The row for all that hangs on this side of the way to v. */
  rowBeside(v: number): number {
    return this.#rows[this.#skips[this.#positions[v]]];
  }

  fill(count: number, prizes: Int32Array): void {
    const problem = this.#problem;
    const rows = this.#rows;
    this.#count = count;
    // The table starts with a row of zeros that is never written.
    rows[count] = 0;
    let row = rowLength(problem, 0);
    for (let position = count - 1; position > 0 && !this.#meter.stopped; position--) {
      const v = this.vertices[position];
      const length = rowLength(problem, problem.depths[v]);
      rows[position] = row;
      fillRow(this.table, row, length, rows[this.#skips[position]], rows[position + 1], prizes[v]);
      row += length;
      this.#meter.spend(length);
    }
  }

  trace(end: number, edges: number, part: number[]): void {
    const [table, rows, skips] = [this.table, this.#rows, this.#skips];
    let position = skips[this.#positions[end]];
    let steps = 0;
    for (let left = edges; left > 0 && position < this.#count; steps++) {
      if (table[rows[position] + left] === table[rows[skips[position]] + left]) {
        position = skips[position];
      } else {
        part.push(this.vertices[position++]);
        left--;
      }
    }
    this.#meter.spend(5 * steps);
  }
}

/** The hot loop. It takes each maximum without a branch, which the processor could not predict. */
function fillRow(
  table: Int32Array,
  row: number,
  length: number,
  skipped: number,
  taken: number,
  prize: number,
): void {
  table[row] = 0;
  for (let j = 1; j < length; j++) {
    const without = table[(skipped + j) | 0];
    const loss = (without - table[(taken + j - 1) | 0] - prize) | 0;
    table[(row + j) | 0] = without - (loss & (loss >> 31));
  }
}
