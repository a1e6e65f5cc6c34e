import type { Vertex } from '@treemax/core';
import type { Graph } from './graph.ts';
import { quoted } from './messages.ts';

/** Beyond this many vertices, the search would cost more than the hint is worth. */
const mostSearched = 100_000;

/** If the root reaches "Gate" but not "gate", or "7" but not "007", returns a sentence that says so. Otherwise ''. */
export function misspellingHint({ size, nameOf }: Graph, isReached: (v: Vertex) => boolean): string {
  if (nameOf === undefined || size > mostSearched) return '';
  const firstWith = new Map<string, Vertex>();
  for (let v = 0; v < size; v++) {
    const name = nameOf(v) ?? '';
    const plain = name
      .normalize('NFKC')
      .toLowerCase()
      .trim()
      .replace(/\.0*$/, '')
      .replace(/^0+(?=\d)/, '');
    const first = firstWith.get(plain) ?? v;
    firstWith.set(plain, first);
    const other = nameOf(first) ?? '';
    if (other !== name && isReached(v) !== isReached(first)) {
      return ` ${quoted(other)} and ${quoted(name)} count as two vertices. If they are one, spell them alike.`;
    }
  }
  return '';
}
