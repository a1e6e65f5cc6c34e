import type { TreeSpec } from './tree-spec.ts';

/** One of the trees that a spec stands for. */
export interface ListedTree {
  /** The spec's id, and after it the value of each field that is a list. */
  readonly id: string;
  readonly parameters: Readonly<Record<string, number>>;
  readonly seed?: number;
}

/** The spec's own fields that may be lists, in the order in which they enter an id. */
function listsOf(spec: TreeSpec): [name: string, values: number | number[]][] {
  const parameters = 'generator' in spec ? Object.entries(spec.parameters) : [];
  return 'file' in spec || spec.seed === undefined ? parameters : [...parameters, ['seed', spec.seed]];
}

export function countTrees(spec: TreeSpec): number {
  return listsOf(spec).reduce((count, [, values]) => count * [values].flat().length, 1);
}

/** A tree for every combination of the spec's lists, with the seed varying fastest. */
export function treesOf(spec: TreeSpec): ListedTree[] {
  return listsOf(spec).reduce<ListedTree[]>(
    (trees, [name, values]) =>
      trees.flatMap((tree) =>
        [values].flat().map((value) => ({
          ...tree,
          id: Array.isArray(values) ? `${tree.id}-${name.toLowerCase()}${value}` : tree.id,
          ...(name === 'seed' ? { seed: value } : { parameters: { ...tree.parameters, [name]: value } }),
        })),
      ),
    [{ id: spec.id, parameters: {} }],
  );
}
