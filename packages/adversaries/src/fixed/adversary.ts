import {
  type Adversary,
  checkResources,
  childCount,
  type FrozenGame,
  type Game,
  InputError,
  IntTable,
  limits,
  type Move,
  neighbour,
} from '@treemax/core';
import { Builder } from './builder.ts';

/** A tree for each k and B. */
export interface FixedTree extends Omit<Adversary, 'start'> {
  leastBudget(agents: number): number;
  mostVertices(agents: number, budget: number): number;
  /** Returns the vertices to which the optimum's agents walk. */
  build(tree: Builder, agents: number, budget: number): number[];
}

export function fixedAdversary(fixed: FixedTree): Adversary {
  const { id, name, description } = fixed;
  return { id, name, description, start: (agents, budget) => startGame(fixed, agents, budget) };
}

function startGame(fixed: FixedTree, agents: number, budget: number): Game {
  checkResources({ agents, budget });
  const least = fixed.leastBudget(agents);
  if (budget < least)
    throw new InputError(`With k = ${agents}, the ${fixed.id} tree needs a B of at least ${least}.`);
  const most = fixed.mostVertices(agents, budget);
  if (most > limits.vertices)
    throw new InputError(
      `The ${fixed.id} tree for k = ${agents} and B = ${budget} could have more vertices than a tree may have.`,
    );

  return new FixedGame(() => {
    const builder = new Builder(most);
    return builder.freeze(fixed.build(builder, agents, budget));
  });
}

class FixedGame implements Game {
  readonly #build: () => FrozenGame;
  #built: FrozenGame | undefined;
  /** For each vertex of the map, its number in the tree. */
  readonly #inTree = new IntTable();

  constructor(build: () => FrozenGame) {
    this.#build = build;
  }

  get rootChildCount(): number {
    return childCount(this.finish().tree, 0);
  }

  reveal({ from, port, to }: Move): number {
    const { tree } = this.finish();
    const v = neighbour(tree, this.#inTree.get(from), port);
    this.#inTree.set(to, v);
    return childCount(tree, v);
  }

  /** A caller may start a game only to learn whether it can be played, so the tree is built when first needed. */
  finish(): FrozenGame {
    this.#built ??= this.#build();
    return this.#built;
  }
}
