import type { Part } from './problem.ts';

/** Some agents' parts, with a running count of what they visit. */
export class Plan {
  readonly parts: Part[] = [];
  /** How many of the agents reach each vertex. */
  readonly visitors: Int32Array;
  /** The root included. */
  visited = 1;

  constructor(size: number, parts: readonly Part[] = []) {
    this.visitors = new Int32Array(size);
    for (const part of parts) this.add(part);
  }

  add(part: Part): void {
    this.parts.push(part);
    for (let i = 0; i < part.length; i++) if (this.visitors[part[i]]++ === 0) this.visited++;
  }

  remove(part: Part): void {
    this.parts.splice(this.parts.lastIndexOf(part), 1);
    for (let i = 0; i < part.length; i++) if (--this.visitors[part[i]] === 0) this.visited--;
  }
}
