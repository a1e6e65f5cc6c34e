import { limits, type Random } from '@treemax/core';

/** Every parameter is a whole number. */
export interface Parameter {
  readonly description: string;
  readonly min: number;
  readonly max?: number;
  readonly default: number;
}

export interface TreeGenerator<Name extends string = string> {
  readonly description: string;
  readonly parameters: Readonly<Record<Name, Parameter>>;
}

/**
 * A generator with its implementation. Stored results depend on the exact trees, so generators use only arithmetic that
 * every JavaScript engine rounds alike: no `Math.log`, `Math.pow` or trigonometry.
 */
export interface Shape<Name extends string = string> extends TreeGenerator<Name> {
  /** The order of the ports is part of the definition, so no seed changes it. */
  readonly fixedPorts?: true;
  /** An upper bound on the number of vertices for any seed, computed without building the tree. */
  maxSize(values: Record<Name, number>): number;
  /** Each vertex's parent, with parents numbered below their children. */
  parents(values: Record<Name, number>, random: Random): Int32Array;
}

/** Infers the names of a shape's parameters, so that its methods are checked against them. */
export function defineShape<Name extends string>(shape: Shape<Name>): Shape<Name> {
  return shape;
}

export const vertices: Parameter = {
  description: 'Vertices, the root included',
  min: 1,
  max: limits.vertices,
  default: 300,
};
