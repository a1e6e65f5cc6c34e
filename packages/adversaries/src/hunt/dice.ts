import { createRandom, type Random, type Resources } from '@treemax/core';
import { reachOf } from '@treemax/core/internal';

/** The hunt's random choices, with lengths and counts on the scales that k and B set. */
export class Dice {
  readonly random: Random;
  readonly #agents: number;
  readonly #reach: number;

  constructor(seed: number, resources: Resources) {
    this.random = createRandom(seed);
    this.#agents = resources.agents;
    this.#reach = reachOf(resources);
  }

  chance(probability: number): boolean {
    return this.random() < probability;
  }

  /** A whole number from 0 to `count` - 1. */
  below(count: number): number {
    return Math.floor(this.random() * count);
  }

  pick<T>(choices: readonly T[]): T {
    return choices[this.below(choices.length)];
  }

  /** A whole number from 1 to `most`, with every order of magnitude equally likely. */
  scale(most: number): number {
    return Math.floor((Math.max(1, most) + 1) ** this.random());
  }

  /** Another positive number, usually close by. */
  nudge(value: number): number {
    const step = this.scale(value);
    return step < value && this.chance(0.5) ? value - step : value + step;
  }

  /** For a corridor that starts at this depth: short, or any length, or ending near the edge of reach. */
  length(depth: number): number {
    const room = Math.max(1, this.#reach + 1 - depth);
    const kind = this.random();
    if (kind < 0.35) return this.scale(room / 2);
    return kind < 0.8 ? 1 + this.below(room) : room + 1 - this.scale(room / 4);
  }

  /** For a corridor of this length: a few copies, or up to enough to use all of the team's energy. */
  copies(length: number): number {
    const enough = Math.ceil((this.#agents * this.#reach) / length);
    const kind = this.random();
    if (kind < 0.4) return this.scale(3);
    return kind < 0.8 ? this.scale(enough) : 1 + this.below(enough);
  }
}
