import { grow } from './grow.ts';

/**
 * A 32-bit integer for each index from 0 up, zero until it is set. It grows as it is written, so it suits
 * a strategy's notes on vertices, whose number nobody knows in advance.
 */
export class IntTable {
  #values: Int32Array = new Int32Array(16);
  /** Until V8 has fully compiled a caller, asking a typed array for its length is a call. */
  #length = 16;

  get(index: number): number {
    return index < this.#length ? this.#values[index] : 0;
  }

  set(index: number, value: number): void {
    if (index >= this.#length) this.#growTo(index + 1);
    this.#values[index] = value;
  }

  /** Returns the new value. */
  add(index: number, amount: number): number {
    const value = this.get(index) + amount;
    this.set(index, value);
    return value;
  }

  #growTo(length: number): void {
    this.#values = grow(this.#values, length);
    this.#length = this.#values.length;
  }
}
