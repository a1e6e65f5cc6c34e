import type { Vertex } from '@treemax/core';
import { Edges, type Graph, namesIfAny } from '../graph.ts';
import { checkVertexCount } from '../limits.ts';
import { quoted } from '../messages.ts';
import { isNumber } from '../numbers.ts';
import { pickIndex, type Reading } from '../reading.ts';
import { Scanner } from './scanner.ts';

export function readNewick(text: string, reading: Reading): Graph {
  const scanner = new Scanner(text);
  const starts: number[] = [];
  let isClosed = true;
  for (skipBlanks(scanner); scanner.next !== ''; skipBlanks(scanner)) {
    starts.push(scanner.offset);
    isClosed = checkTree(scanner);
  }
  if (!isClosed) {
    reading.notes.push(
      'The last tree has no ";" at its end. Its brackets balance, so it was taken as whole.',
    );
  }
  scanner.offset = starts[pickIndex(starts.length, reading)];
  return buildTree(scanner);
}

interface Listener {
  /** A vertex begins, as the next child of the innermost vertex that has not ended. */
  begin(): void;
  end(label: string | undefined, length: number | undefined): void;
}

/** Checks one tree's syntax and size without building it, and steps over it. Returns whether it ends in `;`. */
export function checkTree(scanner: Scanner): boolean {
  let size = 0;
  return parseTree(scanner, { begin: () => checkVertexCount(++size), end: () => {} });
}

export function buildTree(scanner: Scanner): Graph {
  const edges = new Edges();
  const names: (string | undefined)[] = [];
  let current: Vertex = -1;
  // Edge v - 1 leads to vertex v from its parent.
  parseTree(scanner, {
    begin(): void {
      if (current !== -1) edges.add(current, names.length);
      current = names.push(undefined) - 1;
    },
    end(label, length): void {
      names[current] = label;
      if (current === 0) return;
      edges.setLength(current - 1, length);
      current = edges.ends[2 * (current - 1)];
    },
  });
  return { size: names.length, edges, root: 0, nameOf: namesIfAny(names) };
}

function parseTree(scanner: Scanner, listener: Listener): boolean {
  skipBlanks(scanner);
  const hasBrackets = scanner.text[scanner.offset] === '(';
  let depth = 0;
  do {
    listener.begin();
    for (skipBlanks(scanner); scanner.accept('('); skipBlanks(scanner)) {
      depth++;
      listener.begin();
    }
    listener.end(takeLabel(scanner), takeLength(scanner));
    for (; depth > 0 && scanner.accept(')'); depth--) listener.end(takeLabel(scanner), takeLength(scanner));
  } while (depth > 0 && scanner.accept(','));
  if (depth > 0) throw scanner.unexpected('"," or ")"');
  if (scanner.next === ')') throw scanner.error('this ")" has no "(" to close.');
  if (scanner.accept(';')) return true;
  if (hasBrackets && scanner.next === '') return false;
  throw scanner.unexpected('the ";" that closes a tree');
}

/** Outside quotes a label runs to the next punctuation or line end, and may hold spaces and apostrophes. */
function takeLabel(scanner: Scanner): string | undefined {
  skipBlanks(scanner);
  if (scanner.next === "'" || scanner.next === '"') return takeQuoted(scanner);
  // biome-ignore lint/suspicious/noControlCharactersInRegex: they end a label
  return scanner.take(/[^()[\],:;\0-\x1f]*/y).trimEnd() || undefined;
}

/** A quote inside quotes is doubled. */
export function takeQuoted(scanner: Scanner): string {
  const { text, offset: start, next: quote } = scanner;
  do {
    scanner.offset = text.indexOf(quote, scanner.offset + 1) + 1;
    if (scanner.offset === 0) throw scanner.unclosed('quote', start);
  } while (scanner.next === quote);
  return text.slice(start + 1, scanner.offset - 1).replaceAll(quote + quote, quote);
}

function takeLength(scanner: Scanner): number | undefined {
  skipBlanks(scanner);
  if (!scanner.accept(':')) return undefined;
  skipBlanks(scanner);
  const length = scanner.take(/[^()[\],;\s]*/y);
  if (length !== '' && !isNumber(length) && !/^nan?$/i.test(length)) {
    throw scanner.error(
      `the length ${quoted(length)} is not a number. A name that holds ":" needs single quotes.`,
    );
  }
  skipBlanks(scanner);
  return isNumber(length) ? Number(length) : undefined;
}

/** Steps over white space and comments, which may nest. NHX annotations are comments. */
export function skipBlanks(scanner: Scanner): void {
  for (scanner.skipSpace(); scanner.next === '['; scanner.skipSpace())
    scanner.takeNested('[', ']', 'comment');
}
