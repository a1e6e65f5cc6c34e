import { capacityAt, type Part } from '../problem.ts';
import type { CorridorTree } from './corridor-tree.ts';

/** Leaves given to agents, each of which takes the corridors on the ways to its own. Agent `nobody` takes none. */
export class Assignment {
  readonly tree: CorridorTree;
  /** The corridors that end in a leaf, in preorder. An index into this names a leaf. */
  readonly leaves: Int32Array;
  /** The leaves before each corridor, so that those of a subtree are a range. */
  readonly leavesBefore: Int32Array;
  readonly owners: Int32Array;
  readonly nobody: number;
  /** The root and the corridors that anybody takes, less each agent's overrun. Routes can visit at least as much. */
  value = 1;
  /** The corridors and leaves looked at so far. */
  steps = 0;
  /** For each agent and corridor, how many of the next corridors it takes. At a leaf, 1 if it owns that. */
  readonly #holds: Int32Array;
  readonly #visitors: Int32Array;
  readonly #loads: Int32Array;
  readonly #heights: Int32Array;
  readonly #owned: number[][];
  /** Each leaf's index in its owner's list. */
  readonly #slots: Int32Array;

  constructor(tree: CorridorTree) {
    const { size, after, agents } = tree;
    this.tree = tree;
    this.leaves = Int32Array.from(after.keys()).filter((c) => after[c] === c + 1);
    this.leavesBefore = new Int32Array(size + 1);
    for (let c = 0; c < size; c++)
      this.leavesBefore[c + 1] = this.leavesBefore[c] + Number(after[c] === c + 1);
    this.nobody = agents;
    this.owners = new Int32Array(this.leaves.length).fill(agents);
    this.#holds = new Int32Array(agents * size);
    this.#visitors = new Int32Array(size);
    this.#loads = new Int32Array(agents);
    this.#heights = new Int32Array(agents);
    this.#owned = Array.from({ length: agents }, () => []);
    this.#slots = new Int32Array(this.leaves.length);
  }

  leavesOf(agent: number): readonly number[] {
    return this.#owned[agent];
  }

  give(leaf: number, agent: number): void {
    const owner = this.owners[leaf];
    if (owner === agent) return;
    if (owner !== this.nobody) this.#release(leaf, owner);
    if (agent !== this.nobody) this.#claim(leaf, agent);
    this.owners[leaf] = agent;
  }

  restore(owners: Int32Array): void {
    for (let leaf = 0; leaf < owners.length; leaf++) this.give(leaf, owners[leaf]);
  }

  /** Takes over each agent's corridors. Where nobody goes further, the agent goes on to a leaf, which loses nothing. */
  adopt(parts: readonly Part[]): void {
    const { size, parents } = this.tree;
    const takers = new Int32Array(size).fill(this.nobody);
    parts.forEach((part, agent) => {
      for (const c of part) takers[c] = agent;
    });
    for (let c = 1; c < size; c++) if (takers[c] !== this.nobody) takers[parents[c]] = this.nobody;
    const owners = this.owners.map(() => this.nobody);
    takers.forEach((agent, c) => {
      if (agent !== this.nobody) owners[this.leavesBefore[c]] = agent;
    });
    this.restore(owners);
  }

  /** Each agent's corridors, in preorder. */
  parts(): Part[] {
    const { size, after } = this.tree;
    return this.#owned.map((_, agent) => {
      const part: number[] = [];
      for (let c = 1; c < size; ) {
        if (this.#holds[agent * size + c] > 0) part.push(c++);
        else c = after[c];
      }
      return new Int32Array(part);
    });
  }

  #claim(leaf: number, agent: number): void {
    const { size, parents, depths, lengths } = this.tree;
    const row = agent * size;
    this.value += this.#overrun(agent);
    for (let c = this.leaves[leaf]; c > 0 && this.#holds[row + c]++ === 0; c = parents[c]) {
      this.#loads[agent] += lengths[c];
      if (this.#visitors[c]++ === 0) this.value += lengths[c];
      this.steps++;
    }
    this.#slots[leaf] = this.#owned[agent].push(leaf) - 1;
    this.#heights[agent] = Math.max(this.#heights[agent], depths[this.leaves[leaf]]);
    this.value -= this.#overrun(agent);
  }

  #release(leaf: number, agent: number): void {
    const { size, parents, depths, lengths, roundTrip } = this.tree;
    const row = agent * size;
    const owned = this.#owned[agent];
    this.value += this.#overrun(agent);
    for (let c = this.leaves[leaf]; c > 0 && --this.#holds[row + c] === 0; c = parents[c]) {
      this.#loads[agent] -= lengths[c];
      if (--this.#visitors[c] === 0) this.value -= lengths[c];
      this.steps++;
    }
    const moved = owned[owned.length - 1];
    owned[this.#slots[leaf]] = moved;
    this.#slots[moved] = this.#slots[leaf];
    owned.pop();
    // The height does not matter on a round trip.
    if (!roundTrip && depths[this.leaves[leaf]] === this.#heights[agent]) {
      let height = 0;
      for (let i = 0; i < owned.length; i++) height = Math.max(height, depths[this.leaves[owned[i]]]);
      this.#heights[agent] = height;
      this.steps += owned.length >> 2;
    }
    this.value -= this.#overrun(agent);
  }

  #overrun(agent: number): number {
    return Math.max(0, this.#loads[agent] - capacityAt(this.tree, this.#heights[agent]));
  }
}
