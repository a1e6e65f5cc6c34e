import { InputError } from '@treemax/core';
import { textOf } from './decode.ts';
import { detectFormat } from './detect.ts';
import { formatNamed, loadReader, type TreeFormat, treeFormats } from './formats.ts';
import type { Graph } from './graph.ts';
import { graphToTree } from './graph-to-tree.ts';
import { quoted } from './messages.ts';
import type { NamedTree, Reading, TreeChoices } from './reading.ts';

export interface ReadOptions extends TreeChoices {
  /** Only its extension matters, as a hint to the format. */
  readonly fileName?: string;
  /** One of `treeFormats`. It overrides detection. */
  readonly format?: string;
  /** A label that `TextDecoder` knows, for bytes without a byte-order mark. */
  readonly encoding?: string;
}

/** How the file was interpreted and why, in words for the user. */
export interface Understood {
  readonly format: string;
  /** Only for a table. */
  readonly columns?: string;
  readonly lengths: string;
  readonly root: string;
}

export interface LoadedTree extends NamedTree {
  readonly format: TreeFormat;
  readonly understood: Understood;
  /** What was left out or assumed, in one line each, to show to the user. */
  readonly notes: readonly string[];
}

/** Reads a file's bytes or text. Throws an `InputError` with the line and the cause, but not the file's name. */
export async function readTree(input: Uint8Array | string, options: ReadOptions = {}): Promise<LoadedTree> {
  const { found, format, formatReason, reading } = await readFile(input, options);
  const named = 'tree' in found ? found : graphToTree(found, reading);
  const { layout, rootReason = "the file's own", notes } = reading;
  const understood = {
    format: `${format}, ${formatReason}`,
    ...(layout && { columns: layout }),
    lengths: lengthsUsed(reading),
    root: `${quoted(named.names?.[0] ?? '0')}, ${rootReason}`,
  };
  return { ...named, format, understood, notes };
}

function lengthsUsed({ unit, lengthSource }: Reading): string {
  if (unit !== undefined)
    return lengthSource ? `from ${lengthSource}, in units of ${unit}` : 'none, so every edge costs 1';
  return lengthSource
    ? `in ${lengthSource}, but every edge costs 1 without --unit`
    : 'not used, so every edge costs 1';
}

export async function readFile(
  input: Uint8Array | string,
  options: ReadOptions,
  survey?: Reading['survey'],
): Promise<{ found: Graph | NamedTree; format: TreeFormat; formatReason: string; reading: Reading }> {
  checkOptions(options);
  const { root, unit, pick, columns } = options;
  const measured = unit !== undefined || survey !== undefined;
  const reading: Reading = { root, unit, pick, columns, measured, survey, notes: [] };
  const text = await textOf(input, options.encoding, reading.notes);

  const asked = formatNamed(options.format ?? '');
  const { format, by } = asked
    ? { format: asked, by: undefined }
    : detectFormat(text, options.fileName, columns !== undefined);
  const read = await loadReader[format]();
  const found = await read(text, reading);
  if (pick !== undefined && pick > 1 && !reading.picked) {
    throw new InputError(
      `The file holds one graph, so --pick cannot be ${pick}. Choose a part of it with --root.`,
    );
  }
  if (columns !== undefined && !reading.tookColumns) {
    throw new InputError(
      `--columns applies to tables, and the file was read as ${format}. If it is a table, give --format csv or --format edges.`,
    );
  }
  return { found, format, formatReason: by ? `by its ${by}` : 'as --format says', reading };
}

function checkOptions({ format, unit, pick }: ReadOptions): void {
  if (format !== undefined && formatNamed(format) === undefined) {
    throw new InputError(`The format ${quoted(format)} is unknown. Choose from ${treeFormats.join(', ')}.`);
  }
  if (unit !== undefined && !(Number.isFinite(unit) && unit > 0)) {
    throw new InputError(`--unit must be a number above 0, not ${unit}.`);
  }
  if (pick !== undefined && !(Number.isInteger(pick) && pick >= 1)) {
    throw new InputError(`--pick must be a whole number from 1, not ${pick}.`);
  }
}
