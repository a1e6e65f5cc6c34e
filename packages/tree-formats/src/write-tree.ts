import { InputError } from '@treemax/core';
import { counted } from '@treemax/core/internal';
import { formatNamed, formatOfFile } from './formats.ts';
import { quoted } from './messages.ts';
import type { NamedTree } from './reading.ts';
import { writeDot } from './write/dot.ts';
import { writeEdgeList } from './write/edge-list.ts';
import { writeJson } from './write/json.ts';
import { writeNewick } from './write/newick.ts';
import { TextBuilder } from './write/text-builder.ts';

export type WritableFormat = 'json' | 'newick' | 'dot' | 'edges';

export interface WriteOptions {
  /** Overrides the extension of `fileName`. */
  readonly format?: string;
  readonly fileName?: string;
}

export interface WrittenTree {
  readonly text: string;
  /** What the format could not hold, in one line each, to show to the user. */
  readonly notes: readonly string[];
}

const writers: Record<WritableFormat, (named: NamedTree, out: TextBuilder, notes: string[]) => void> = {
  json: writeJson,
  newick: writeNewick,
  dot: writeDot,
  edges: writeEdgeList,
};

/** The format that `writeTree` would use. Call it before long work, to get the `InputError` for a bad name early. */
export function outputFormat({ format, fileName }: WriteOptions): WritableFormat {
  const chosen =
    format !== undefined ? formatNamed(format) : fileName === undefined ? 'json' : formatOfFile(fileName);
  if (chosen !== undefined && chosen in writers) return chosen as WritableFormat;
  throw new InputError(
    format === undefined
      ? `The name of a tree file must end in .json, .nwk, .dot or .edges, and ${quoted(fileName ?? '')} does not.`
      : `A tree can be written as json, newick, dot or edges, but not as ${quoted(format)}.`,
  );
}

/** The text of a file from which `readTree` gets the same ordered tree. Without options it is JSON. */
export function writeTree(named: NamedTree, options: WriteOptions = {}): WrittenTree {
  const { tree, names, resources } = named;
  const format = outputFormat(options);
  if (names !== undefined && names.length !== tree.size) {
    throw new InputError(
      `The tree has ${counted(tree.size, 'vertex', 'vertices')}, but ${counted(names.length, 'name')}.`,
    );
  }
  const halved = format === 'json' ? undefined : names?.find((name) => /\p{Cs}/u.test(name));
  if (halved !== undefined) {
    throw new InputError(
      `The name ${quoted(halved)} holds half of a surrogate pair, which only .json can store.`,
    );
  }
  const out = new TextBuilder();
  const notes: string[] = [];
  writers[format](named, out, notes);
  if (resources && format !== 'json') {
    notes.push(`Only .json keeps k and B, so give this tree -k ${resources.agents} -B ${resources.budget}.`);
  }
  return { text: out.finish(), notes };
}
