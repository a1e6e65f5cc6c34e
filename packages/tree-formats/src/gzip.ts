import { InputError } from '@treemax/core';
import { grouped } from '@treemax/core/internal';
import { maxFileBytes } from './limits.ts';

/** Compressed data imitates a member's header about once in 128 MB, so this many tries are plenty. */
const MOST_FALSE_STARTS = 16;

type Bytes = Uint8Array<ArrayBuffer>;

/**
 * Unpacks gzip, up to the limit on a file's size. Other bytes are returned as they are.
 *
 * A gzip file may be several members in a row (RFC 1952, section 2.2). DecompressionStream takes only one, and does not
 * say where it ends. So we cut at the next place that looks like a header, and try later ones if unpacking fails.
 */
export async function unpacked(bytes: Uint8Array): Promise<Uint8Array> {
  if (bytes[0] !== 0x1f || bytes[1] !== 0x8b) return bytes;
  const members: Bytes[][] = [];
  let room = maxFileBytes;
  for (let start = 0, end = 0, failures = 0; start < bytes.length; ) {
    end = nextStart(bytes, end + 1);
    const chunks = await unpackedMember(bytes.subarray(start, end), room);
    if (chunks !== undefined) {
      members.push(chunks);
      for (const chunk of chunks) room -= chunk.length;
      [start, failures] = [end, 0];
    } else if (end === bytes.length || ++failures > MOST_FALSE_STARTS) {
      throw new InputError('The file is gzip that is damaged, cut short, or followed by other data.');
    }
  }
  return new Uint8Array(await new Blob(members.flat()).arrayBuffer());
}

function nextStart(bytes: Uint8Array, from: number): number {
  for (let i = bytes.indexOf(0x1f, from); i !== -1; i = bytes.indexOf(0x1f, i + 1))
    if (bytes[i + 1] === 0x8b && bytes[i + 2] === 8 && bytes[i + 3] < 32) return i;
  return bytes.length;
}

/** Undefined unless the bytes are one whole member. */
async function unpackedMember(bytes: Uint8Array, room: number): Promise<Bytes[] | undefined> {
  const reader = new Blob([bytes as Bytes]).stream().pipeThrough(new DecompressionStream('gzip')).getReader();
  const chunks: Bytes[] = [];
  for (let size = 0; size <= room; ) {
    const read = await reader.read().catch(() => undefined);
    if (read?.value === undefined) return read && chunks;
    chunks.push(read.value);
    size += read.value.length;
  }
  await reader.cancel();
  throw new InputError(`A tree file may have ${grouped(maxFileBytes)} bytes, and this one unpacks to more.`);
}
