import type { Entry } from './entry.ts';

/** One of the trees that an entry stands for. */
export interface ListedTree {
  /** The entry's id, and after it the value of each field that is a list. */
  readonly id: string;
  readonly parameters: Readonly<Record<string, number>>;
  readonly seed?: number;
}

/** The entry's own fields that may be lists, in the order in which they enter an id. */
function listsOf(entry: Entry): [name: string, values: number | number[]][] {
  const parameters = 'generator' in entry ? Object.entries(entry.parameters) : [];
  return 'file' in entry || entry.seed === undefined ? parameters : [...parameters, ['seed', entry.seed]];
}

export function countTrees(entry: Entry): number {
  return listsOf(entry).reduce((count, [, values]) => count * [values].flat().length, 1);
}

/** A tree for every combination of the entry's lists, with the seed varying fastest. */
export function treesOf(entry: Entry): ListedTree[] {
  return listsOf(entry).reduce<ListedTree[]>(
    (trees, [name, values]) =>
      trees.flatMap((tree) =>
        [values].flat().map((value) => ({
          ...tree,
          id: Array.isArray(values) ? `${tree.id}-${name.toLowerCase()}${value}` : tree.id,
          ...(name === 'seed' ? { seed: value } : { parameters: { ...tree.parameters, [name]: value } }),
        })),
      ),
    [{ id: entry.id, parameters: {} }],
  );
}
