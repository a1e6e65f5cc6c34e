// An entry point of its own, so that a page can draw trees without loading zod or the real data.
import { createRandom, type Tree, treeFromParents } from '@treemax/core';
import { completeValues, findShape, shapes } from './shapes/catalogue.ts';
import type { TreeGenerator } from './shapes/shape.ts';
import { shufflePorts } from './shuffle-ports.ts';

export type { Parameter, TreeGenerator } from './shapes/shape.ts';

/** The generators that `generate` accepts, by name, with the descriptions and ranges that a form needs. */
export const generators: Readonly<Record<string, TreeGenerator>> = Object.fromEntries(
  Object.entries(shapes).map(([name, { description, parameters }]) => [name, { description, parameters }]),
);

/** Builds a tree. Parameters that are left out take their defaults. The seed also orders the ports. */
export function generate(name: string, parameters: Readonly<Record<string, number>> = {}, seed = 0): Tree {
  const shape = findShape(name);
  const random = createRandom(seed);
  const tree = treeFromParents(shape.parents(completeValues(name, parameters), random));
  return shape.fixedPorts ? tree : shufflePorts(tree, random);
}
