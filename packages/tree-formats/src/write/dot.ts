import { preorder, type Vertex } from '@treemax/core';
import { repeatedName } from '../name-index.ts';
import type { NamedTree } from '../reading.ts';
import type { TextBuilder } from './text-builder.ts';

/**
 * Names are written as DOT's ids if possible. But ids must be unique, and cannot hold a backslash or a line break. If
 * the names do not qualify, the ids are numbers, the names are labels, and `treemax_names` tells the reader so.
 */
export function writeDot({ tree, names }: NamedTree, out: TextBuilder): void {
  const asLabels =
    names !== undefined && (names.some((name) => /[\\\r\n]/.test(name)) || repeatedName(names) !== undefined);
  const idOf = (v: Vertex): string => (names === undefined || asLabels ? String(v) : quote(names[v]));
  const order = preorder(tree);

  out.add('digraph {\n  ordering=out;\n');
  if (asLabels) {
    out.add('  treemax_names=label;\n');
    for (const v of order) out.add(`  ${v} [label=${quote(names[v])}];\n`);
  } else {
    out.add(`  ${idOf(0)};\n`);
  }
  for (const v of order.subarray(1)) out.add(`  ${idOf(tree.parents[v])} -> ${idOf(v)};\n`);
  out.add('}\n');
}

function quote(name: string): string {
  return `"${name.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n').replaceAll('\r', '\\r')}"`;
}
