import { grow } from './grow.ts';
import type { Vertex } from './tree.ts';

/** Where each field stands in a vertex's record. */
export const FIRST_SLOT = 0;
export const PARENT = 1;
export const PORT_FROM_PARENT = 2;
export const DEPTH = 3;
/** The first slot of the next record. */
export const END_SLOT = 4;
/** The record of v starts at `v << RECORD`. */
export const RECORD = 2;

/**
 * The referee's record of the visited vertices, in order of discovery. Each port seen so far has a slot: port p of a
 * vertex is its first slot plus p - 1. All fields share one array, as V8 checks each array that a move touches.
 *
 * Zero means "nothing yet" in both arrays, so memory that a run never reaches is never touched.
 */
export class Discovered {
  size = 1;
  declare readonly capacity: number;
  declare readonly records: Int32Array;
  /** The child behind each slot, or 0 while it is unexplored. */
  declare slots: Int32Array;

  /** `capacity` bounds the number of vertices that the run can visit. */
  constructor(capacity: number, rootChildCount: number) {
    this.capacity = capacity;
    this.records = new Int32Array((capacity + 1) << RECORD);
    this.slots = new Int32Array(Math.max(capacity, rootChildCount));
    this.records[END_SLOT] = rootChildCount;
  }

  add(parent: Vertex, port: number, slot: number, childCount: number): void {
    const { records, slots, size: v } = this;
    const record = v << RECORD;
    this.size = v + 1;
    records[record + PARENT] = parent;
    records[record + PORT_FROM_PARENT] = port;
    records[record + DEPTH] = records[(parent << RECORD) + DEPTH] + 1;
    slots[slot] = v;
    const end = records[record + FIRST_SLOT] + childCount;
    records[record + END_SLOT] = end;
    if (end > slots.length) this.slots = grow(slots, end);
  }

  check(v: Vertex): void {
    if (!Number.isInteger(v) || v < 0 || v >= this.size) refuse(v);
  }
}

export function checkPort(v: Vertex, port: number, childCount: number): void {
  if (!Number.isInteger(port) || port < 1 || port > childCount) refusePort(v, port);
}

function refusePort(v: Vertex, port: number): never {
  throw new RangeError(`Vertex ${v} has no child at port ${port}.`);
}

function refuse(v: unknown): never {
  throw new RangeError(`Vertex ${String(v)} has not been visited.`);
}
