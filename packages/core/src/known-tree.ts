import { ClosedSlots } from './closed-slots.ts';
import {
  checkPort,
  DEPTH,
  type Discovered,
  END_SLOT,
  FIRST_SLOT,
  PARENT,
  PORT_FROM_PARENT,
  RECORD,
} from './discovered.ts';
import type { KnownTree } from './strategy.ts';
import type { Vertex } from './tree.ts';

/**
 * A strategy's read-only view of the discovered vertices, in which those at depth `horizon` are leaves.
 * It works out which ports have closed only when asked, so a view that goes unused costs nothing.
 */
export class KnownView implements KnownTree {
  readonly root: Vertex = 0;
  readonly #found: Discovered;
  readonly #horizon: number;
  readonly #closed = new ClosedSlots();
  #openCounts: Int32Array = new Int32Array(0);
  /** The vertices below this number are accounted for in `#closed` and `#openCounts`. */
  #settled = 0;

  constructor(found: Discovered, horizon: number) {
    this.#found = found;
    this.#horizon = horizon;
    Object.freeze(this);
  }

  get size(): number {
    return this.#found.size;
  }

  parent(v: Vertex): Vertex | undefined {
    this.#found.check(v);
    return v === 0 ? undefined : this.#found.records[(v << RECORD) + PARENT];
  }

  portFromParent(v: Vertex): number | undefined {
    this.#found.check(v);
    return v === 0 ? undefined : this.#found.records[(v << RECORD) + PORT_FROM_PARENT];
  }

  depth(v: Vertex): number {
    this.#found.check(v);
    return this.#found.records[(v << RECORD) + DEPTH];
  }

  childCount(v: Vertex): number {
    this.#found.check(v);
    return this.#childCount(v);
  }

  child(v: Vertex, port: number): Vertex | undefined {
    checkPort(v, port, this.childCount(v));
    return this.#found.slots[this.#firstSlot(v) + port - 1] || undefined;
  }

  openPortCount(v: Vertex): number {
    const found = this.#found;
    found.check(v);
    if (this.#settled < found.size) this.#settle();
    return this.#openCounts[v];
  }

  nextOpenPort(v: Vertex, after?: number): number | undefined {
    if (this.openPortCount(v) === 0) return undefined;
    if (after !== undefined) return this.#openPortAfter(v, after);
    const start = this.#firstSlot(v);
    return this.#firstSlot(v + 1) === start + 1 ? 1 : this.#closed.nextOpen(start) - start + 1;
  }

  previousOpenPort(v: Vertex, before?: number): number | undefined {
    if (this.openPortCount(v) === 0) return undefined;
    if (before !== undefined) return this.#openPortBefore(v, before);
    const start = this.#firstSlot(v);
    const last = this.#firstSlot(v + 1) - 1;
    return last === start ? 1 : this.#closed.previousOpen(last) - start + 1;
  }

  // The bounded searches stand apart, which keeps the common queries small enough for V8 to inline.
  #openPortAfter(v: Vertex, after: number): number | undefined {
    const count = this.#childCount(v);
    const skipped = Math.max(Math.floor(after), 0);
    if (!(skipped < count)) return undefined;
    const start = this.#firstSlot(v);
    const port = this.#closed.nextOpen(start + skipped) - start + 1;
    return port <= count ? port : undefined;
  }

  #openPortBefore(v: Vertex, before: number): number | undefined {
    const last = Math.min(Math.ceil(before) - 1, this.#childCount(v));
    if (!(last >= 1)) return undefined;
    const start = this.#firstSlot(v);
    const port = this.#closed.previousOpen(start + last - 1) - start + 1;
    return port >= 1 ? port : undefined;
  }

  #firstSlot(v: Vertex): number {
    return this.#found.records[(v << RECORD) + FIRST_SLOT];
  }

  #childCount(v: Vertex): number {
    return childCountIn(this.#found.records, v << RECORD, this.#horizon);
  }

  /** A vertex without open ports closes the port above it, and so on upwards. Each port closes once. */
  #settle(): void {
    const { size, capacity, records, slots } = this.#found;
    const settled = this.#settled;
    const closed = this.#closed;
    const horizon = this.#horizon;
    this.#settled = size;
    if (settled === 0) this.#openCounts = new Int32Array(capacity);
    closed.reserve(slots.length);
    const openCounts = this.#openCounts;
    // Children come first, so a new vertex's count is negative until its own turn, and the climb stops there.
    for (let fresh = size - 1; fresh >= settled; fresh--) {
      let open = openCounts[fresh] + childCountIn(records, fresh << RECORD, horizon);
      openCounts[fresh] = open;
      for (let v = fresh; open === 0 && v > 0; ) {
        const record = v << RECORD;
        v = records[record + PARENT];
        closed.close(records[(v << RECORD) + FIRST_SLOT] + records[record + PORT_FROM_PARENT] - 1);
        open = --openCounts[v];
      }
    }
  }
}

function childCountIn(records: Int32Array, record: number, horizon: number): number {
  return records[record + DEPTH] < horizon ? records[record + END_SLOT] - records[record + FIRST_SLOT] : 0;
}

// One run must not be able to change the rules for the next.
Object.freeze(KnownView.prototype);
