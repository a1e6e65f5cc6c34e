import { InputError } from '@treemax/core';
import { grouped } from '@treemax/core/internal';
import { maxFileBytes } from '../limits.ts';

/** Joins pieces of text in batches, because a large tree has too many to keep as separate strings. */
export class TextBuilder {
  #text = '';
  #batch: string[] = [];
  #length = 0;

  add(piece: string): void {
    this.#length += piece.length;
    if (this.#length > maxFileBytes) {
      throw new InputError(
        `In this format the tree takes more than the ${grouped(maxFileBytes)} bytes that a file may have. JSON and Newick are the most compact.`,
      );
    }
    if (this.#batch.push(piece) === 4096) this.finish();
  }

  finish(): string {
    this.#text += this.#batch.join('');
    this.#batch = [];
    return this.#text;
  }
}
