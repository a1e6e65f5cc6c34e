import { checkResources, type Instance } from './instance.ts';
import { type ParameterValues, parametersOf } from './parameters.ts';
import { Referee, type Terrain } from './referee.ts';
import type { Run } from './run.ts';
import type { Strategy } from './strategy.ts';
import { childCount, type Tree, type Vertex } from './tree.ts';

export interface PlayOptions {
  /** Seeds `team.random()`. The default is 0. */
  readonly seed?: number;
  /** Values for some of the strategy's parameters, in the place of their defaults. */
  readonly parameters?: ParameterValues;
}

/** Plays a strategy on a fixed tree. Throws a `RuleError`, or whatever the strategy throws. */
export function play(
  strategy: Strategy,
  instance: Instance,
  { seed = 0, parameters }: PlayOptions = {},
): Run {
  checkResources(instance);
  return new Referee(new FixedTerrain(instance), instance, seed, parametersOf(strategy, parameters)).play(
    strategy,
  );
}

class FixedTerrain implements Terrain {
  readonly size: number;
  readonly rootChildCount: number;
  readonly #tree: Tree;
  /** For each discovered vertex, where its children start in the tree. */
  readonly #childStart: Int32Array;

  constructor({ tree, agents, budget }: Instance) {
    this.size = tree.size;
    this.rootChildCount = childCount(tree, 0);
    this.#tree = tree;
    this.#childStart = new Int32Array(Math.min(tree.size, agents * budget + 1));
  }

  reveal(_agent: number, from: Vertex, port: number, to: Vertex): number {
    const { children, childStart } = this.#tree;
    const v = children[this.#childStart[from] + port - 1];
    this.#childStart[to] = childStart[v];
    return childStart[v + 1] - childStart[v];
  }
}
