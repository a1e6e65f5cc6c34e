// What a table of options is, and the types that follow from one.
import type { Rule } from './rules.ts';

export interface Option {
  readonly rule: Rule;
  /**
   * How the command takes it, in Commander's notation: a flag such as `-k, --agents <n>`, or an argument such as
   * `<tree>`. An option without one is for programs only.
   */
  readonly flag?: string;
  readonly help?: string;
  /** The help of a second flag, `--no-NAME`, which sets the option to false. */
  readonly helpForNo?: string;
  /** The heading under which `--help` lists it, if not the general one. */
  readonly heading?: string;
  /** What an error on the command line calls it. The default is "The" and its name. */
  readonly noun?: string;
  readonly default?: unknown;
  readonly required?: true;
  /**
   * Whether the value may name an input file, or names an output file. `guardFiles` keeps outputs from replacing
   * inputs.
   */
  readonly file?: 'read' | 'written';
  /** The option only affects how the command shows the result, so the library does not have it. */
  readonly commandOnly?: true;
}

/** The options of one operation, by their names in the library. */
export type Table = Readonly<Record<string, Option>>;

type NamesOf<T, Shape> = { [Name in keyof T]: T[Name] extends Shape ? Name : never }[keyof T];
type ValueOf<Row> = Row extends { readonly rule: Rule<infer Value> } ? Value : never;
type Values<T, Names extends keyof T, Certain> = {
  readonly [Name in Names & NamesOf<T, Certain>]: ValueOf<T[Name]>;
} & { readonly [Name in Exclude<Names, NamesOf<T, Certain>>]?: ValueOf<T[Name]> };

/** The options that the command and the library share. Callbacks have no flag, so each operation types them itself. */
type Shared<T> = Exclude<NamesOf<T, { flag: string }>, NamesOf<T, { commandOnly: true }>>;

/** What a program passes to the operation. */
export type Given<T> = Values<T, Shared<T>, { required: true }>;

/** The same options, once the defaults are filled in. */
export type Resolved<T> = Values<T, Shared<T>, { required: true } | { default: unknown }>;

/** The flags that say how the command shows the result. */
export type Display<T> = Values<T, NamesOf<T, { commandOnly: true }>, { required: true }>;
