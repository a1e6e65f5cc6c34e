import { InputError, limits } from '@treemax/core';
import { grouped } from '@treemax/core/internal';

/** A file is read and written as one string, and this is the longest string that V8 allows. */
export const maxFileBytes: number = 2 ** 29 - 24;

/** Enough for a grid map with as many open cells as a tree may have vertices. */
const maxEdges = 2 * limits.vertices;

/** Names are kept on the JavaScript heap, and more than this could exhaust it. */
export const maxNames = 20_000_000;

/** JSON's objects and lists are kept on the heap too. treemax's own format has at most three, whatever its size. */
export const maxJsonContainers = 20_000_000;

/** The longest line of a table. A line is split into all of its cells at once, which takes memory. */
export const maxLineLength = 10_000_000;

/** Refuses a file that is too large. Call it with the size on disk to avoid loading such a file at all. */
export function checkFileSize(bytes: number): void {
  if (bytes > maxFileBytes) {
    throw new InputError(`A tree file may have ${grouped(maxFileBytes)} bytes, not ${grouped(bytes)}.`);
  }
}

export function checkVertexCount(count: number): void {
  if (count > limits.vertices) {
    throw new InputError(
      `The file holds more than the ${grouped(limits.vertices)} vertices that a tree may have.`,
    );
  }
}

export function checkEdgeCount(count: number): void {
  if (count > maxEdges) {
    throw new InputError(`The file holds more than the ${grouped(maxEdges)} edges that a graph may have.`);
  }
}
