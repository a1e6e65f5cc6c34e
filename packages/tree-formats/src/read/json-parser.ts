// JSON.parse would not do: it gives no lines, rounds long ids, hides repeated keys, and has no size limit.
import { InputError } from '@treemax/core';
import { grouped } from '@treemax/core/internal';
import { checkEdgeCount, checkVertexCount, maxJsonContainers } from '../limits.ts';
import { quoted } from '../messages.ts';
import { Scanner } from './scanner.ts';

/** The key under which an object or an array keeps the line where it opens. */
export const lineKey: unique symbol = Symbol('line');

export type JsonObject = { [key: string]: Json | undefined; [lineKey]: number };
export type JsonArray = Json[] & { [lineKey]: number };
export type Json = null | boolean | number | string | JsonArray | JsonObject;

export function isObject(value: Json | undefined): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function jsonArray(items: Json[], line: number): JsonArray {
  const array = items as JsonArray;
  array[lineKey] = line;
  return array;
}

/** The values of a text: one for JSON, and one a line for JSON Lines. */
export function parseJson(text: string): JsonArray {
  checkContainerCount(text);
  const scanner = new Scanner(text);
  const values = jsonArray([], 1);
  for (scanner.skipSpace(); scanner.next !== ''; scanner.skipSpace()) {
    if (scanner.next !== '{' && scanner.next !== '[') {
      throw scanner.unexpected(values.length === 0 ? '"{" or "["' : 'the end of the file');
    }
    values.push(takeValue(scanner));
  }
  return values;
}

function checkContainerCount(text: string): void {
  if (text.length <= maxJsonContainers) return;
  let count = 0;
  let inString = false;
  for (let i = 0; i < text.length; i++) {
    const character = text[i];
    if (character === '"') inString = !inString;
    else if (character === '\\') i++;
    else if (!inString && (character === '{' || character === '[')) count++;
  }
  if (count > maxJsonContainers) {
    throw new InputError(
      `A JSON file may hold ${grouped(maxJsonContainers)} objects and lists, not ${grouped(count)}. Use Newick or treemax's own JSON.`,
    );
  }
}

function takeValue(scanner: Scanner): Json {
  const open: (JsonObject | JsonArray)[] = [];
  // For each open container, the key that awaits its value; '' in an array.
  const keys: string[] = [];
  for (;;) {
    scanner.skipSpace();
    let value = keys.at(-1) === 'parents' ? takeWholeNumbers(scanner) : undefined;
    if (value === undefined && (scanner.next === '{' || scanner.next === '[')) {
      const container = scanner.next === '{' ? { [lineKey]: scanner.line } : jsonArray([], scanner.line);
      scanner.offset++;
      scanner.skipSpace();
      if (!scanner.accept(closerOf(container))) {
        open.push(container);
        keys.push(takeKey(scanner, container));
        continue;
      }
      value = container;
    }
    value ??= takeScalar(scanner);

    for (;;) {
      const container = open.at(-1);
      if (container === undefined) return value;
      const key = keys.pop() ?? '';
      if (Array.isArray(container)) checkEdgeCount(container.push(value));
      else if (key !== '__proto__') container[key] = value;
      scanner.skipSpace();
      if (scanner.accept(',')) {
        keys.push(takeKey(scanner, container));
        break;
      }
      if (!scanner.accept(closerOf(container))) throw scanner.unexpected(`"," or "${closerOf(container)}"`);
      value = container;
      open.pop();
    }
  }
}

function closerOf(container: JsonObject | JsonArray): string {
  return Array.isArray(container) ? ']' : '}';
}

function takeKey(scanner: Scanner, container: JsonObject | JsonArray): string {
  if (Array.isArray(container)) return '';
  scanner.skipSpace();
  if (scanner.next !== '"') throw scanner.unexpected('a key in double quotes');
  const key = takeString(scanner);
  if (Object.hasOwn(container, key))
    throw scanner.error(`the key ${quoted(key)} occurs twice in one object.`);
  scanner.skipSpace();
  if (!scanner.accept(':')) throw scanner.unexpected('":"');
  return key;
}

/** Python writes NaN for a missing number. A whole number too long for a double stays text. */
function takeScalar(scanner: Scanner): Json {
  if (scanner.next === '"') return takeString(scanner);
  const digits = scanner.take(/-?(\d+(\.\d+)?([eE][-+]?\d+)?|Infinity)/y);
  if (digits !== '') return /^-?\d{16,}$/.test(digits) ? digits : Number(digits);
  if (scanner.accept('null') || scanner.accept('NaN')) return null;
  if (scanner.accept('true')) return true;
  if (scanner.accept('false')) return false;
  throw scanner.unexpected('a JSON value');
}

function takeString(scanner: Scanner): string {
  const start = scanner.offset++;
  const plain = scanner.take(/[^"\\\r\n]*/y);
  if (scanner.accept('"')) return plain;
  while (scanner.next === '\\') {
    scanner.offset += 2;
    scanner.take(/[^"\\\r\n]*/y);
  }
  if (!scanner.accept('"')) throw scanner.unclosed('string', start);
  try {
    return JSON.parse(scanner.text.slice(start, scanner.offset));
  } catch {
    throw scanner.error(
      'this string has a backslash or a control character that JSON does not allow.',
      start,
    );
  }
}

/** A fast path for treemax's own `parents`: count the numbers to check the limit, then let JSON.parse build the list. */
function takeWholeNumbers(scanner: Scanner): Json | undefined {
  const { offset, line } = scanner;
  const list = scanner.take(/\[[-\d,\s]*/y);
  if (list !== '' && scanner.accept(']')) {
    let count = 1;
    for (let i = 0; i < list.length; i++) if (list.charCodeAt(i) === 44) count++;
    checkVertexCount(count);
    try {
      return jsonArray(JSON.parse(`${list}]`), line);
    } catch {
      // The general parser reads the list again, and reports the line of the fault.
    }
  }
  scanner.offset = offset;
  return undefined;
}
