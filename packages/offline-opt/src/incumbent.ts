import type { Bounds, Proof } from './certificate.ts';
import type { Plan } from './plan.ts';
import type { Part } from './problem.ts';

/** The best routes and the best proof so far. */
export class Incumbent {
  lower = 1;
  parts: readonly Part[] = [];
  upper: number;
  proof: Proof = { kind: 'chains' };
  readonly #onProgress: (bounds: Bounds) => void;

  constructor(chainBound: number, onProgress: (bounds: Bounds) => void) {
    this.upper = chainBound;
    this.#onProgress = onProgress;
    this.#report();
  }

  get optimal(): boolean {
    return this.lower === this.upper;
  }

  offerPlan({ visited, parts }: Plan): void {
    if (visited <= this.lower) return;
    this.lower = visited;
    this.parts = parts.slice();
    this.#report();
  }

  /** `prove` is called only if the bound is an improvement. */
  offerBound(bound: number, prove: () => Proof): void {
    if (bound >= this.upper) return;
    this.upper = bound;
    this.proof = prove();
    this.#report();
  }

  #report(): void {
    this.#onProgress({ lower: this.lower, upper: this.upper });
  }
}
