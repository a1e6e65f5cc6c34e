import { InputError, preorder, type Tree } from '@treemax/core';
import { detectFormat } from '../detect.ts';
import { isForeignText } from '../foreign.ts';
import { quoted } from '../messages.ts';
import { repeatedName } from '../name-index.ts';
import type { NamedTree } from '../reading.ts';
import { findHeader } from '../table/header.ts';
import { tableOf } from '../table/rows.ts';
import { findTop } from '../table/top.ts';
import type { TextBuilder } from './text-builder.ts';

export function writeEdgeList({ tree, names }: NamedTree, out: TextBuilder, notes: string[]): void {
  if (tree.size === 1) {
    throw new InputError('An edge list cannot hold a tree of one vertex. Write .json, .nwk or .dot instead.');
  }
  const obstacle = names && obstacleIn(tree, names);
  if (obstacle) {
    notes.push(
      `Vertices are written as numbers, because an edge list cannot hold ${obstacle}; .json, .nwk and .dot keep all names.`,
    );
  }
  const written = obstacle ? undefined : names;
  for (const v of preorder(tree).subarray(1)) {
    const parent = tree.parents[v];
    out.add(`${written?.[parent] ?? parent} ${written?.[v] ?? v}\n`);
  }
}

/**
 * What keeps these names out of an edge list, if anything. There is no standard for quotes, so each name must be a
 * single word that no reader would mistake for a comment, a header or another format.
 */
function obstacleIn(tree: Tree, names: readonly string[]): string | undefined {
  const unfit = names.find((name) => !/^(?![%;*<([{]|\/\/)[^\s\p{Cc}"#]+$/u.test(name));
  if (unfit !== undefined) return `the name ${quoted(unfit)}`;
  const repeated = repeatedName(names);
  if (repeated !== undefined) return `two vertices named ${quoted(repeated)}`;
  const below = preorder(tree).subarray(1);
  const table = tableOf(function* () {
    for (const v of below) yield { line: v, cells: [names[tree.parents[v]], names[v]] };
  }, ' ');
  const { skipped, titles, counts } = findTop(table, [0, 1]);
  const header = findHeader(table.sample) ?? skipped[0] ?? titles ?? counts;
  if (header !== undefined) return `${quoted(header.cells.join(' '))}, which looks like a header`;
  const sample = table.sample.map(({ cells }) => `${cells.join(' ')}\n`).join('');
  return detectFormat(sample, '', true).format === 'edges' && !isForeignText(sample)
    ? undefined
    : 'names that make it look like another format';
}
