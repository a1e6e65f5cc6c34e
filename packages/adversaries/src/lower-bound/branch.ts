import type { KnownTree, Move, Vertex } from '@treemax/core';
import type { Parameters } from './parameters.ts';

/** What the rules need to know about an agent. */
export interface Walker {
  energy: number;
  depth: number;
  /** The branch whose port it last took at the root. */
  branch?: Branch;
  /** The port that it last took at an upper hub. */
  path: number;
  /** The first subtree that it entered. */
  home?: Branch;
  /** The second subtree that it entered. No agent has the energy for a third. */
  away?: Branch;
}

/** One of the l branches: a stem down to the upper hub at depth d1, and the subtree Ti that starts there. */
export class Branch {
  /** Which case of Rule 2 applied, once a second agent has made this its first subtree. */
  case?: '2a' | '2b' | '2c';
  /** Ni, the number of vertices with children that Ti may show. */
  budget = 2;
  /** Stays set even if Rule 3 raises the budget later. */
  depleted = false;
  /** The upper hub's port towards the lower hub, once that is found or reserved. */
  lowerHubPath?: number;

  readonly #parameters: Parameters;
  #upperHub: Vertex = 0;
  #innerVertices = 0;
  /** The paper's A1. */
  #first?: Walker;
  #exploredByFirst = 0;
  /** What others explored on each path of the upper hub; entry 0 is the hub itself. */
  readonly #exploredByOthers = new Map<number, number>();

  constructor(parameters: Parameters) {
    this.#parameters = parameters;
  }

  /** The walker has stepped from the stem onto the upper hub, which may not be on the map yet. */
  enter(walker: Walker, hub: Vertex, map: KnownTree): void {
    if (walker.home === this || walker.away === this) return;
    const { B, d1, d2, delta } = this.#parameters;
    this.#upperHub = hub;
    if (walker.home) {
      // Rule 3.
      walker.away = this;
      this.budget += walker.energy / 2 + 2;
      return;
    }
    walker.home = this;
    if (this.#first) {
      this.case ??= this.#applyRule2(this.#first, map);
    } else {
      // Rule 1.
      this.#first = walker;
      this.budget += (B + d2) / 2 - d1 + 2 * delta;
    }
  }

  /** The number of children of a new vertex of Ti. */
  reveal(walker: Walker, { depth }: Move): number {
    const children = this.#childCount(walker);
    if (children > 0 && ++this.#innerVertices >= this.budget) this.depleted = true;

    const { d1, d2 } = this.#parameters;
    const others = this.#exploredByOthers;
    if (walker === this.#first) this.#exploredByFirst++;
    else if (!this.case) {
      const path = depth === d1 ? 0 : walker.path;
      others.set(path, (others.get(path) ?? 0) + 1);
    }
    if (depth === d2 && children > 1) {
      // Appendix B credits the whole path between the hubs to A1.
      this.lowerHubPath = walker.path;
      this.#exploredByFirst += (others.get(0) ?? 0) + (others.get(walker.path) ?? 0);
    }
    return children;
  }

  #childCount(walker: Walker): number {
    const { d1, d2, delta } = this.#parameters;
    const { depth, energy, path } = walker;
    if (depth === d1) return delta;
    if (this.depleted || this.case === '2a') return 0;

    // A path ends as soon as its explorer could only just get back up to a hub.
    const continuesFor = (hubDepth: number): number =>
      depth > hubDepth && energy <= depth - hubDepth ? 0 : 1;
    if (path === this.lowerHubPath) return depth === d2 ? delta : continuesFor(d2);
    if (this.case === '2b') return 0;
    if (this.case === '2c' || walker !== this.#first) return continuesFor(d1);
    return depth === d2 && this.lowerHubPath === undefined ? delta : continuesFor(d2);
  }

  #applyRule2(first: Walker, map: KnownTree): '2a' | '2b' | '2c' {
    const { d1, d2 } = this.#parameters;
    if (this.#exploredByFirst <= (d1 + d2) / 2) return '2a';
    this.lowerHubPath ??= this.#pathWithinReach(first, map);
    return this.lowerHubPath === undefined ? '2c' : '2b';
  }

  /** An open path on which A1 can still get to depth d2. Without a lower hub, every open path ends above d2. */
  #pathWithinReach({ depth, energy, path, branch }: Walker, map: KnownTree): number | undefined {
    const { d1, d2 } = this.#parameters;
    const hub = this.#upperHub;
    const isOnOpenPath = branch === this && depth > d1 && map.nextOpenPort(hub, path - 1) === path;
    if (isOnOpenPath && energy >= d2 - depth) return path;
    const toHub = branch === this ? Math.abs(depth - d1) : depth + d1;
    return energy >= toHub + d2 - d1 ? map.nextOpenPort(hub) : undefined;
  }
}
