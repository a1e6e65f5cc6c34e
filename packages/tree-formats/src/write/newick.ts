import { childCount, preorder, type Vertex } from '@treemax/core';
import { placeholder } from '../graph.ts';
import type { NamedTree } from '../reading.ts';
import type { TextBuilder } from './text-builder.ts';

export function writeNewick({ tree, names }: NamedTree, out: TextBuilder): void {
  const order = preorder(tree);
  // Leave out placeholder names such as @3, which reading would make again. So unnamed vertices stay unnamed.
  const unnamed = new Uint8Array(tree.size);
  order.forEach((v, position) => {
    if (names === undefined || names[v] === placeholder(position)) unnamed[v] = 1;
  });
  if (names !== undefined && !unnamed.includes(0)) unnamed[0] = 0;
  const labelOf = (v: Vertex): string => (names === undefined || unnamed[v] ? '' : label(names[v]));

  order.forEach((v, position) => {
    if (childCount(tree, v) > 0) {
      out.add('(');
      return;
    }
    out.add(labelOf(v));
    const last = position === tree.size - 1;
    const nextParent = last ? -1 : tree.parents[order[position + 1]];
    for (let above = tree.parents[v]; above !== nextParent; above = tree.parents[above]) {
      out.add(`)${labelOf(above)}`);
    }
    out.add(last ? ';\n' : ',');
  });
}

/** Quotes a name unless it is simple. An underscore needs quotes, or other programs read it as a space. */
function label(name: string): string {
  return /^[A-Za-z\d.|/+-]+$/.test(name) ? name : `'${name.replaceAll("'", "''")}'`;
}
