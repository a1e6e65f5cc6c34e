import type { FixedTree } from './adversary.ts';
import type { Builder } from './builder.ts';

/** A tree of traps, beside k paths that reach depth B. */
interface Layout extends Pick<FixedTree, 'id' | 'name' | 'description'> {
  /** Where the traps lie among each fork's ports. */
  readonly sides: readonly Side[];
  /** How many vertices lead from the root to the one at which the k paths start, the root included. */
  forks(agents: number): number;
  /** Adds the traps on one side of a fork. */
  trap(tree: Builder, fork: number, depth: number, agents: number, budget: number): void;
}

type Side = 'first' | 'last';

/** Appendix A.2 of the paper, with d = B/3 + 1. */
const tight = (id: string, name: string, side: Side): Layout => ({
  id,
  name,
  description: `A fixed tree from the paper: k paths of B edges, and behind the ${side} ports k paths a third as long. An agent that returns from a short path has too little left to finish another.`,
  sides: [side],
  forks: () => 1,
  trap(tree, fork, _, agents, budget): void {
    tree.paths(fork, agents, Math.floor(budget / 3) + 1);
  },
});

const decoys: Layout = {
  id: 'decoys',
  name: 'Decoys',
  description:
    'A fixed tree: k long paths lie behind log k forks. The first and the last port of each fork open a corridor that ends in k leaves at depth B, so every agent that follows another down it gains one vertex.',
  sides: ['first', 'last'],
  forks: (agents) => Math.ceil(Math.log2(agents)) + 1,
  trap(tree, fork, depth, agents, budget): void {
    tree.paths(tree.path(fork, budget - depth - 1), agents, 1);
  },
};

export const trapTrees: readonly FixedTree[] = [
  tight('tight', 'Tight family', 'first'),
  tight('tight-mirrored', 'Tight family, mirrored', 'last'),
  decoys,
].map((layout) => ({
  ...layout,
  leastBudget: (agents) => layout.forks(agents) + 1,
  mostVertices: (agents, budget) => 2 * agents * budget + 2 * layout.forks(agents) * (agents + budget),
  build: (tree, agents, budget) => build(layout, tree, agents, budget),
}));

function build(layout: Layout, tree: Builder, agents: number, budget: number): number[] {
  const last = layout.forks(agents) - 1;
  let ends = [0];
  for (let depth = 0; depth <= last; depth++) {
    const [fork] = ends;
    if (layout.sides.includes('first')) layout.trap(tree, fork, depth, agents, budget);
    ends = depth < last ? [tree.path(fork, 1)] : tree.paths(fork, agents, budget - last);
    if (layout.sides.includes('last')) layout.trap(tree, fork, depth, agents, budget);
  }
  return ends;
}
