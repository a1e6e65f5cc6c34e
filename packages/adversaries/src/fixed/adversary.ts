import {
  type Adversary,
  checkResources,
  childCount,
  type FrozenGame,
  type Game,
  InputError,
  limits,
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

  const build = (): FrozenGame => {
    const builder = new Builder(most);
    return builder.freeze(fixed.build(builder, agents, budget));
  };
  // A caller may start a game only to learn whether it can be played, so the tree waits until it is needed.
  let built: FrozenGame | undefined;
  const frozen = (): FrozenGame => (built ??= build());
  /** By the vertex's number on the map. */
  const inTree = [0];
  return {
    get rootChildCount(): number {
      return childCount(frozen().tree, 0);
    },
    reveal({ from, port, to }): number {
      const { tree } = frozen();
      inTree[to] = neighbour(tree, inTree[from], port);
      return childCount(tree, inTree[to]);
    },
    finish: frozen,
  };
}
