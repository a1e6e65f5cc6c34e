import type { Random } from '@treemax/core';
import { drawBelow } from '../draw.ts';
import { PathBuilder } from './path-builder.ts';
import { defineShape, type Parameter, type Shape, vertices } from './shape.ts';

const spread: Parameter = {
  description: 'Shortens each by a random part of its length, up to this many percent',
  min: 0,
  max: 100,
  default: 0,
};

/** Shortens a length at random, but never below 1, so that no leg or tooth disappears. */
function shortened(length: number, percent: number, random: Random): number {
  const most = Math.min(length - 1, Math.floor((length * percent) / 100));
  return length - drawBelow(most + 1, random);
}

export const spider: Shape = defineShape({
  description: 'Paths that meet at the root',
  parameters: {
    legs: { description: 'Paths from the root', min: 1, default: 12 },
    length: { description: 'Edges of a leg', min: 1, default: 20 },
    spread,
  },
  maxSize: ({ legs, length }) => 1 + legs * length,
  parents(values, random) {
    const tree = new PathBuilder(this.maxSize(values));
    for (let i = 0; i < values.legs; i++) tree.hang(0, shortened(values.length, values.spread, random));
    return tree.parents;
  },
});

export const broom: Shape = defineShape({
  description: 'Handles from the root, each of which ends in a bunch of bristles',
  parameters: {
    handles: { description: 'Paths from the root', min: 1, default: 1 },
    length: { description: 'Edges of a handle', min: 1, default: 12 },
    spread,
    bristles: { description: 'Paths from the end of each handle', min: 1, default: 30 },
    bristleLength: { description: 'Edges of a bristle', min: 1, default: 1 },
  },
  maxSize: ({ handles, length, bristles, bristleLength }) =>
    1 + handles * (length + bristles * bristleLength),
  parents(values, random) {
    const tree = new PathBuilder(this.maxSize(values));
    for (let i = 0; i < values.handles; i++) {
      const head = tree.hang(0, shortened(values.length, values.spread, random));
      tree.hangMany(head, values.bristles, values.bristleLength);
    }
    return tree.parents;
  },
});

export const comb: Shape = defineShape({
  description: 'A spine from the root, with a path hanging from each vertex below the root',
  parameters: {
    teeth: { description: 'Edges of the spine, and so teeth', min: 1, default: 16 },
    length: { description: 'Edges of a tooth', min: 1, default: 12 },
    spread,
  },
  maxSize: ({ teeth, length }) => 1 + teeth * (1 + length),
  parents(values, random) {
    const tree = new PathBuilder(this.maxSize(values));
    for (let i = 0, joint = 0; i < values.teeth; i++) {
      joint = tree.hang(joint, 1);
      tree.hang(joint, shortened(values.length, values.spread, random));
    }
    return tree.parents;
  },
});

export const caterpillar: Shape = defineShape({
  description: 'A spine from the root, with leaves on each vertex below the root',
  parameters: {
    length: { description: 'Edges of the spine', min: 1, default: 30 },
    legs: { description: 'Leaves on each vertex of the spine', min: 1, default: 4 },
  },
  maxSize: ({ length, legs }) => 1 + length * (1 + legs),
  parents(values) {
    const tree = new PathBuilder(this.maxSize(values));
    for (let i = 0, joint = 0; i < values.length; i++) {
      joint = tree.hang(joint, 1);
      tree.hangMany(joint, values.legs, 1);
    }
    return tree.parents;
  },
});

function completeSize(children: number, height: number): number {
  let size = 1;
  for (let depth = 0; depth < height; depth++) size = size * children + 1;
  return size;
}

export const complete: Shape = defineShape({
  description: 'Every inner vertex has the same number of children, and every leaf the same depth',
  parameters: {
    children: { description: 'Children of each inner vertex', min: 2, default: 2 },
    height: { description: 'Depth of the leaves', min: 0, max: 24, default: 7 },
  },
  maxSize: ({ children, height }) => completeSize(children, height),
  parents: ({ children, height }) =>
    new Int32Array(completeSize(children, height)).map((_, v) => Math.floor((v - 1) / children)),
});

export const path: Shape = defineShape({
  description: 'A path with the root at one end',
  parameters: { vertices: { ...vertices, default: 40 } },
  maxSize: (values) => values.vertices,
  parents: (values) => new Int32Array(values.vertices).map((_, v) => v - 1),
});

export const star: Shape = defineShape({
  description: 'A root with leaves',
  parameters: { vertices: { ...vertices, default: 40 } },
  maxSize: (values) => values.vertices,
  parents: (values) => new Int32Array(values.vertices).fill(-1, 0, 1),
});
