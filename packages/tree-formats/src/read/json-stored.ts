import { InputError, treeFromParents } from '@treemax/core';
import { counted } from '@treemax/core/internal';
import { parseStored } from '@treemax/core/stored';
import { z } from 'zod';
import { Edges, type Graph } from '../graph.ts';
import type { NamedTree, Reading } from '../reading.ts';
import type { JsonObject } from './json-parser.ts';

// These lists may be huge, and z.array would copy them.
const listOf = <T>(type: 'number' | 'string'): z.ZodType<T[]> =>
  z.custom<T[]>(
    (list) => Array.isArray(list) && list.every((item) => typeof item === type),
    `expected a list of ${type}s`,
  );

const schema = z.object({
  version: z.literal(1),
  parents: listOf<number>('number'),
  names: listOf<string>('string').optional(),
});

// This is separate from the schema, because a version 1 file with other values under these keys is still valid.
const madeFor = z.object({
  format: z.literal('treemax-tree'),
  agents: z.int().min(1),
  budget: z.int().min(0),
});

/** Our own tree file, or the tree in a certificate. Vertices keep their numbers unless the tree is reshaped. */
export function readStored(file: JsonObject, { root, measured }: Reading): Graph | NamedTree {
  const kind = file.format === 'treemax-certificate' ? 'certificate' : 'tree';
  const { parents, names } = parseStored({ kind, version: 1, schema }, file);
  if (names !== undefined && names.length !== parents.length) {
    throw new InputError(
      `The file has ${counted(parents.length, 'parent')}, but ${counted(names.length, 'name')}.`,
    );
  }
  const tree = treeFromParents(parents);
  if (root === undefined && !measured) {
    const { data } = madeFor.safeParse(file);
    const resources = data && { agents: data.agents, budget: data.budget };
    // Copy `names` to drop the line number that the parser attaches to each list.
    return { tree, ...(names && { names: names.slice() }), ...(resources && { resources }) };
  }

  const edges = new Edges();
  for (let v = 1; v < tree.size; v++) edges.add(parents[v], v);
  return { size: tree.size, edges, root: 0, nameOf: names && ((v) => names[v]) };
}
