import { InputError } from '@treemax/core';
import { guardFiles } from './guard-files.ts';
import { nearest } from './suggest.ts';
import type { Given, Resolved, Table } from './table.ts';

/**
 * The first step of every public function. It checks a program's options against their table, guards the files that
 * they name, and fills in the defaults. An option that is `undefined` counts as left out.
 *
 * A mistyped name is refused like a bad value: ignoring it would run something that nobody asked for.
 */
export async function resolveOptions<T extends Table, Options extends Given<T>>(
  table: T,
  options: Options,
): Promise<Options & Resolved<T>> {
  if (Object(options) !== options) throw new InputError('The options must be an object.');
  const given: Partial<Record<string, unknown>> = options;
  const known = Object.keys(table).filter((name) => !table[name].commandOnly);
  const unknown = Object.keys(given).find((name) => !known.includes(name) && given[name] !== undefined);
  if (unknown !== undefined) {
    const suggestion = await nearest(unknown, known);
    const help = suggestion ? `did you mean "${suggestion}"?` : `the options are ${known.join(', ')}.`;
    throw new InputError(`There is no option "${unknown}": ${help}`);
  }

  const resolved: Record<string, unknown> = {};
  for (const name of known) {
    const { rule, required, default: fallback } = table[name];
    const value = given[name] === undefined ? fallback : given[name];
    if (value === undefined && !required) continue;
    if (!rule.accepts(value)) {
      const shown = process.getBuiltinModule('node:util').inspect(value);
      throw new InputError(`"${name}" must be ${rule.expected}, not ${shown}.`);
    }
    resolved[name] = value;
  }
  guardFiles(table, resolved);
  return resolved as Options & Resolved<T>;
}

/** The names of those options of a table that have been given a value. */
export function givenOf<T extends Table>(
  table: T,
  options: { readonly [Name in keyof T]?: unknown },
): (keyof T & string)[] {
  return Object.keys(table).filter((name) => options[name] !== undefined);
}
