/**
 * Long lists of 32-bit integers as short text. Each number is predicted from those two and four places before,
 * which is right all along a corridor and all round a hub. What is kept is the length, and then for each miss
 * the number of hits before it and its error: as zigzag varints, deflated, in base64.
 */
import { InputError } from '@treemax/core';
import type { Allocate } from '@treemax/core/internal';
import { deflateSync, Inflate, strFromU8, strToU8 } from 'fflate';

// Browsers and Node both have these, and the language's own types do not.
declare function atob(base64: string): string;
declare function btoa(bytes: string): string;

/** A short text can stand for any amount. This is beyond any game that fits in memory. */
const MOST = 2 ** 28;
const SLICE = 2 ** 14;

function predicted(numbers: Int32Array, i: number): number {
  return i < 4 ? 0 : (2 * numbers[i - 2] - numbers[i - 4]) | 0;
}

export function pack(list: ArrayLike<number>): string {
  const numbers = list instanceof Int32Array ? list : new Int32Array(list);
  const kept = [numbers.length];
  for (let start = 0, miss = nextMiss(numbers, 0); miss < numbers.length; miss = nextMiss(numbers, start)) {
    kept.push(miss - start, (numbers[miss] - predicted(numbers, miss)) | 0);
    start = miss + 1;
  }
  return btoa(strFromU8(deflateSync(toVarints(kept), { level: 1 }), true));
}

function nextMiss(numbers: Int32Array, start: number): number {
  const { length } = numbers;
  let i = start;
  while (i < length && numbers[i] === predicted(numbers, i)) i++;
  return i;
}

export function unpack(text: string, allocate: Allocate = (length) => new Int32Array(length)): Int32Array {
  const kept = fromVarints(inflate(text));
  const length = kept[0];
  if (!(length >= 0 && length <= MOST)) throw new InputError('A packed list has an impossible length.');
  const numbers = allocate(length);
  for (let start = 0, at = 1; start < length; at += 2) {
    const miss = at < kept.length ? Math.min(start + Math.max(kept[at], 0), length) : length;
    predict(numbers, start, Math.min(miss + 1, length));
    if (miss < length) numbers[miss] += kept[at + 1];
    start = miss + 1;
  }
  return numbers;
}

function predict(numbers: Int32Array, start: number, end: number): void {
  for (let i = start; i < end; i++) numbers[i] = predicted(numbers, i);
}

function toVarints(numbers: readonly number[]): Uint8Array {
  const bytes = new Uint8Array(5 * numbers.length);
  let end = 0;
  for (const number of numbers) {
    let rest = ((number << 1) ^ (number >> 31)) >>> 0;
    for (; rest > 127; rest >>>= 7) bytes[end++] = rest | 128;
    bytes[end++] = rest;
  }
  return bytes.subarray(0, end);
}

function fromVarints(bytes: Uint8Array): Int32Array {
  const numbers = new Int32Array(bytes.length);
  let count = 0;
  for (let at = 0; at < bytes.length; ) {
    let zigzag = 0;
    let shift = 0;
    for (; bytes[at] > 127; shift += 7) zigzag |= (bytes[at++] & 127) << shift;
    zigzag |= bytes[at++] << shift;
    numbers[count++] = (zigzag >>> 1) ^ -(zigzag & 1);
  }
  return numbers.subarray(0, count);
}

/** Each list goes behind its length. */
export function packLists(lists: readonly ArrayLike<number>[]): string {
  const joined = new Int32Array(lists.reduce((sum, { length }) => sum + 1 + length, 0));
  let end = 0;
  for (const list of lists) {
    joined[end++] = list.length;
    joined.set(list, end);
    end += list.length;
  }
  return pack(joined);
}

export function unpackLists(text: string, allocate?: Allocate): Int32Array[] {
  const joined = unpack(text, allocate);
  const lists: Int32Array[] = [];
  for (let start = 0; start < joined.length; ) {
    const end = start + 1 + joined[start];
    if (end <= start || end > joined.length) throw new InputError('A packed list is cut short.');
    lists.push(joined.subarray(start + 1, end));
    start = end;
  }
  return lists;
}

function inflate(text: string): Uint8Array {
  const chunks: Uint8Array[] = [];
  let size = 0;
  const stream = new Inflate((chunk) => {
    size += chunk.length;
    if (size > MOST) throw new Error('too long');
    chunks.push(chunk);
  });
  try {
    const deflated = strToU8(atob(text), true);
    for (let at = 0; at < deflated.length; at += SLICE)
      stream.push(deflated.subarray(at, at + SLICE), at + SLICE >= deflated.length);
  } catch (error) {
    throw new InputError(`A packed list cannot be unpacked (${(error as Error).message}).`);
  }
  const bytes = new Uint8Array(size);
  let end = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, end);
    end += chunk.length;
  }
  return bytes;
}
