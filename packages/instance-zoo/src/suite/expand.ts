import { sha256 } from '@noble/hashes/sha2.js';
import { createView, utf8ToBytes } from '@noble/hashes/utils.js';
import { InputError, limits } from '@treemax/core';
import { grouped } from '@treemax/core/internal';
import { findDataSet, type Source } from '../real/catalogue.ts';
import type { Recipe } from '../recipe.ts';
import { findShape } from '../shapes/catalogue.ts';
import { cellsOf } from './grid.ts';
import type { Suite } from './suite.ts';
import type { TreeSpec } from './tree-spec.ts';
import { type ListedTree, treesOf } from './trees.ts';

/** An instance that is described, but whose tree is not yet built. It is plain data. */
export interface SuiteInstance {
  readonly id: string;
  readonly family: string;
  readonly regime?: string;
  readonly description: string;
  readonly source?: Source;
  readonly agents: number;
  readonly budget: number;
  readonly roundTrip?: boolean;
  /** It counts towards the worst ratio, and not towards the mean share. */
  readonly worstOnly?: boolean;
  /** It is played twice: as it is, and with the order of its ports reversed. */
  readonly mirrors?: boolean;
  readonly recipe: Recipe;
}

export interface ExpandOptions {
  /** Redraws the random trees and the port orders. Ids, k and B stay, and so do trees from files. */
  readonly zooSeed?: number;
}

export function expandSuite(suite: Suite, { zooSeed }: ExpandOptions = {}): SuiteInstance[] {
  if (zooSeed !== undefined && !(Number.isInteger(zooSeed) && zooSeed >= 0 && zooSeed <= limits.seed)) {
    const max = grouped(limits.seed);
    throw new InputError(`The zoo seed must be a whole number from 0 to ${max}, not ${zooSeed}.`);
  }
  return suite.trees.flatMap((spec) =>
    treesOf(spec).flatMap((listed) => {
      const tree = describeTree(spec, listed, zooSeed);
      return cellsOf(spec.grids ?? suite.grids ?? []).map((cell) => ({
        id: `${listed.id}-k${cell.agents}-b${cell.budget}`,
        ...tree,
        family: spec.family ?? tree.family,
        description: spec.description ?? tree.description,
        ...cell,
        ...(suite.roundTrip && { roundTrip: true }),
        ...(spec.worstOnly && { worstOnly: true }),
        ...(suite.mirrors && { mirrors: true }),
      }));
    }),
  );
}

/** The tree's origin, with the family and description that apply unless the spec gives its own. */
function describeTree(
  spec: TreeSpec,
  listed: ListedTree,
  zooSeed: number | undefined,
): Pick<SuiteInstance, 'family' | 'description' | 'source' | 'recipe'> {
  if ('file' in spec) {
    const { id, family, description, worstOnly, grids, source, file: path, ...reading } = spec;
    const recipe = { file: { path, ...reading } };
    return { family: id, description: `The tree in ${path}.`, ...(source && { source }), recipe };
  }

  // Seeds come from ids, not positions, so a tree is the same in every suite that lists it.
  const ownSeed = listed.seed ?? seedFrom(spec.id);
  const seed = zooSeed === undefined ? ownSeed : seedFrom(`${zooSeed}/${ownSeed}`);
  if ('real' in spec) {
    const { family, trees, source } = findDataSet(spec.real);
    return { family, description: trees[spec.real], source, recipe: { real: spec.real, seed } };
  }
  const { generator } = spec;
  const { parameters } = listed;
  const description = `${findShape(generator).description}.`;
  return { family: generator, description, recipe: { generator, parameters, seed } };
}

function seedFrom(text: string): number {
  return createView(sha256(utf8ToBytes(text))).getUint32(0);
}
