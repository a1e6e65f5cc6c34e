/** Numbers distinct names from 0, in the order in which they are added. A `Map` can hold only 2^24 keys. */
export class NameIndex {
  readonly names: string[] = [];
  /** Open addressing, at most half full. A slot is two entries: a name's number plus 1, and its hash. */
  #slots = new Int32Array(64);

  /** The number of a name, which is the next free one if the name is new. */
  add(name: string): number {
    const hash = hashOf(name);
    const slot = this.#slotOf(name, hash);
    if (this.#slots[slot] !== 0) return this.#slots[slot] - 1;
    this.#slots[slot] = this.names.push(name);
    this.#slots[slot + 1] = hash;
    if (4 * this.names.length > this.#slots.length) this.#grow();
    return this.names.length - 1;
  }

  find(name: string): number | undefined {
    const entry = this.#slots[this.#slotOf(name, hashOf(name))];
    return entry === 0 ? undefined : entry - 1;
  }

  #slotOf(name: string, hash: number): number {
    const slots = this.#slots;
    const mask = slots.length - 2;
    let slot = hash & mask;
    while (slots[slot] !== 0 && (slots[slot + 1] !== hash || this.names[slots[slot] - 1] !== name)) {
      slot = (slot + 2) & mask;
    }
    return slot;
  }

  #grow(): void {
    const old = this.#slots;
    this.#slots = new Int32Array(2 * old.length);
    for (let i = 0; i < old.length; i += 2) {
      if (old[i] === 0) continue;
      const slot = this.#slotOf(this.names[old[i] - 1], old[i + 1]);
      this.#slots[slot] = old[i];
      this.#slots[slot + 1] = old[i + 1];
    }
  }
}

/** The first name that occurs twice in the list. */
export function repeatedName(names: readonly string[]): string | undefined {
  const index = new NameIndex();
  return names.find((name, v) => index.add(name) !== v);
}

/** FNV-1a, with the high bits folded into the low ones that choose the slot. */
function hashOf(name: string): number {
  let hash = 0x811c9dc5;
  for (let i = 0; i < name.length; i++) hash = Math.imul(hash ^ name.charCodeAt(i), 0x01000193);
  return hash ^ (hash >>> 15);
}
