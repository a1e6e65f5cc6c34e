import { InputError, type Resources, type Tree, type Vertex } from '@treemax/core';
import { counted } from '@treemax/core/internal';
import type { Graph } from './graph.ts';
import { quoted } from './messages.ts';
import type { Unit } from './units.ts';

export interface NamedTree {
  readonly tree: Tree;
  /** One for each vertex. Without them, vertices go by their numbers. */
  readonly names?: readonly string[];
  /** The k and B that the tree was made for. Only treemax's own JSON holds them. */
  readonly resources?: Pick<Resources, 'agents' | 'budget'>;
}

export interface TreeChoices {
  /** The root's name, or `row,column` or `x=3,y=5` on a grid map. */
  readonly root?: string;
  /** Turns each edge into a path of max(1, round(length / unit)) edges. */
  readonly unit?: number;
  /** Which of a file's trees to read, from 1. */
  readonly pick?: number;
  /** A table's columns as `FROM,TO` or `FROM,TO,LENGTH`, by title or by number from 1. */
  readonly columns?: string;
}

/** What a reader has seen of the titles of a survey's passages, be they columns, keys or attributes. */
export interface LengthTitles {
  /** The titles beside those of a passage's ends. */
  readonly offered: string[];
  /** The positions in `offered` from which lengths were read. */
  readonly used: Set<number>;
  /** Which columns of a table hold the ends, in words. */
  ends?: string;
  /** The user has named the title, so that no other is a rival. */
  chosen?: boolean;
  /** The value of `--columns` that would choose a title, where the format allows that. */
  option?: (position: number) => string;
  /** The unit that the rows give in a column of its own. It is null if they give none, and absent if nobody looked. */
  rowUnit?: Unit | null;
  /** The words by which a line above a table names a unit. */
  mention?: string;
}

/** One reading of one file: what the user asked for, and what the user should be told. */
export interface Reading extends TreeChoices {
  /** Lengths are in use, so readers must find them. */
  readonly measured: boolean;
  /** Present if the file is read as a survey. Readers record the titles here, and keep the vertices' points. */
  readonly survey?: LengthTitles;
  readonly notes: string[];
  /** Set by `pickIndex`, so that a choice of tree is never ignored. */
  picked?: boolean;
  /** Set by `takeColumns`, so that a choice of columns is never ignored. */
  tookColumns?: boolean;
  /** What a table's rows were taken for, and why. */
  layout?: string;
  /** Where the file keeps its lengths. */
  lengthSource?: string;
  /** Why the root is the root, unless the file marks it. */
  rootReason?: string;
  /** Set by `lengthOn`, from the first length that shows it. */
  decimalMark?: string;
}

/** A reader returns a finished tree only where the file fixes the numbers of its vertices. */
export type Reader = (text: string, reading: Reading) => Graph | NamedTree | Promise<Graph | NamedTree>;

export function takeColumns(reading: Reading): string[] | undefined {
  reading.tookColumns = true;
  const wanted = reading.columns?.split(',').map((name) => name.trim());
  if (wanted && (wanted.length < 2 || wanted.length > 3 || wanted.includes(''))) {
    throw new InputError(`--columns is FROM,TO or FROM,TO,LENGTH, not ${quoted(wanted.join())}.`);
  }
  return wanted;
}

/** Which of the file's `count` trees to read, from 0. */
export function pickIndex(count: number, reading: Reading): number {
  const { pick = 1 } = reading;
  if (count === 0) throw new InputError('The file holds no tree.');
  if (pick > count)
    throw new InputError(`The file holds ${counted(count, 'tree')}, so --pick cannot be ${pick}.`);
  if (count > 1 && reading.pick === undefined) {
    reading.notes.push(
      `The file holds ${counted(count, 'tree')}, and the first was read; --pick chooses another.`,
    );
  }
  reading.picked = true;
  return pick - 1;
}

/** Chooses among trees that share one set of names, so that a root's name is a choice of tree too. */
export function pickRoot(roots: readonly Vertex[], reading: Reading): Vertex {
  if (reading.root === undefined || roots.length <= 1) return roots[pickIndex(roots.length, reading)];
  if (reading.pick !== undefined)
    throw new InputError('In this file --root chooses the tree, so leave out --pick.');
  return roots[0];
}
