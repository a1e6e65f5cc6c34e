import { errorOnLine } from '../messages.ts';
import { lengthOn } from '../numbers.ts';
import type { Reading } from '../reading.ts';
import { lengthAttribute, lengthKey } from '../table/columns.ts';
import { isObject, type Json, type JsonArray, type JsonObject, lineKey } from './json-parser.ts';

/** The first of these fields that has a value, in any letter case. Give the names in lower case. */
export function field(object: JsonObject, ...names: string[]): Exclude<Json, null> | undefined {
  for (const name of names) {
    for (const key in object) {
      if (key.length === name.length && key.toLowerCase() === name && object[key] !== null)
        return object[key];
    }
  }
  return undefined;
}

/** A value as a name or a length. networkx writes a tuple as a list, which becomes `3,4`. */
export function textOf(value: Json | undefined, line: number): string | undefined {
  if (value === undefined || value === null) return undefined;
  if (typeof value !== 'object') return String(value);
  if (Array.isArray(value) && value.every((part) => typeof part !== 'object')) return value.join();
  throw errorOnLine(line, 'an id, a name or a length must be text or a number, and here it is an object.');
}

export function lengthField(object: JsonObject, reading: Reading): Json | undefined {
  const key = lengthKey(Object.keys(object), reading);
  return key === undefined ? undefined : object[key];
}

export function lengthOf(object: JsonObject, reading: Reading): number | undefined {
  if (!reading.measured) return undefined;
  const key = lengthAttribute(Object.keys(object), reading);
  if (key === undefined) return undefined;
  return lengthOn(object[lineKey], textOf(object[key], object[lineKey]), reading);
}

export function objectsIn(list: JsonArray): JsonObject[] {
  if (list.every(isObject)) return list as JsonObject[];
  const stray = list.findIndex((item) => !isObject(item));
  throw errorOnLine(list[lineKey], `item ${stray + 1} of the list that opens here should be an object.`);
}
