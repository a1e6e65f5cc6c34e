import type { Counts } from './counts.ts';

/** The proof's ρ. */
export const GUARANTEE = 600 / 203;

/**
 * The scale s and the earnings U, in whole numbers as under "Exact arithmetic" in the proof. A product here can
 * exceed 2^53 only on the right of a comparison, where it is then far larger than the left side.
 */
export class Ledger {
  readonly #counts: Counts;
  #scale: number;
  /** C − M. Every change of C is added to M, so their difference changes only when the scale falls. */
  #writtenOff = 0;

  constructor(counts: Counts, budget: number) {
    this.#counts = counts;
    this.#scale = budget;
  }

  get scale(): number {
    return this.#scale;
  }

  lowerScale(scale: number): void {
    if (scale === this.#scale) return;
    const kept = (BigInt(this.#scaledEarnings) * BigInt(scale)) / BigInt(this.#scale);
    this.#writtenOff = this.#counts.sum - Number(kept);
    this.#scale = scale;
  }

  /** The safe test: U + (2A − C)/s ≥ 2k/ρ. */
  isSafe(agents: number): boolean {
    const { exploredEdges, sum } = this.#counts;
    return 300 * (this.#scaledEarnings + 2 * exploredEdges - sum) >= 203 * agents * this.#scale;
  }

  /** The credit test: U ≥ 2(N + 1)/3. */
  hasCredit(usedPlusPairs: number): boolean {
    return 3 * this.#scaledEarnings >= 2 * this.#scale * (usedPlusPairs + 1);
  }

  /** The proof's M, which is at most sU. */
  get #scaledEarnings(): number {
    return this.#counts.sum - this.#writtenOff;
  }
}
