import { InputError, type Resources, type Tree, type Vertex } from '@treemax/core';
import { counted } from '@treemax/core/internal';
import type { Graph } from './graph.ts';
import { quoted } from './messages.ts';
import type { Unit } from './units.ts';

export interface NamedTree {
  readonly tree: Tree;
  /** One name for each vertex. Without names, vertices are identified by their numbers. */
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

/** The titles that a reader found on a survey's passages: a table's columns, JSON keys or a graph's attributes. */
export interface LengthTitles {
  /** All titles other than those of a passage's two ends. */
  readonly offered: string[];
  /** The positions in `offered` from which lengths were read. */
  readonly used: Set<number>;
  /** Which columns of a table hold the ends, in words. */
  ends?: string;
  /** The user named the title of the lengths, so the other titles raise no doubt. */
  chosen?: boolean;
  /** The value of `--columns` that would choose a title, where the format allows that. */
  option?: (position: number) => string;
  /** The unit from the title or from a column of units. Null if the table has neither, and absent if not checked. */
  rowUnit?: Unit | null;
  /** Words above the table that name a unit, such as "in feet". */
  mention?: string;
}

/** One reading of one file: what the user asked for, and what the user should be told. */
export interface Reading extends TreeChoices {
  /** Lengths are in use, so readers must find them. */
  readonly measured: boolean;
  /** Present if the file is read as a survey. Readers record the titles here, and keep the vertices' points. */
  readonly survey?: LengthTitles;
  readonly notes: string[];
  /** Set by `pickIndex`. If a reader never calls that function, `--pick` is refused rather than ignored. */
  picked?: boolean;
  /** Set by `takeColumns`. If a reader never calls that function, `--columns` is refused rather than ignored. */
  tookColumns?: boolean;
  /** How a table's rows were interpreted and why, in words. */
  layout?: string;
  /** Where the file keeps its lengths. */
  lengthSource?: string;
  /** Why this root was chosen, in words. Absent if the file marks the root. */
  rootReason?: string;
  /** The file's decimal mark. `numberOn` sets it from the first number that has one. */
  decimalMark?: string;
}

/** Readers return a graph. Only treemax's own JSON gives a finished tree, because its vertices keep their numbers. */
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

/** Chooses among the trees of a forest. Names are unique across the forest, so `--root` also chooses a tree. */
export function pickRoot(roots: readonly Vertex[], reading: Reading): Vertex {
  if (reading.root === undefined || roots.length <= 1) return roots[pickIndex(roots.length, reading)];
  if (reading.pick !== undefined)
    throw new InputError('In this file --root chooses the tree, so leave out --pick.');
  return roots[0];
}
