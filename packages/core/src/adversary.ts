import { InputError } from './errors.ts';
import type { Resources } from './instance.ts';
import type { Route } from './run.ts';
import type { KnownTree } from './strategy.ts';
import type { Tree, Vertex } from './tree.ts';

/** Makes up the tree while a strategy explores it. */
export interface Adversary {
  readonly id: string;
  readonly name: string;
  readonly description?: string;
  /** Throws an `InputError` if it cannot play with this k and B. */
  start(agents: number, budget: number): Game;
}

export interface Game {
  readonly rootChildCount: number;
  /** A ratio that this game provably forces on every deterministic strategy. */
  readonly forcedRatio?: number;
  /** Sees every move. On a move to a new vertex it is called before `reveal`. */
  observe?(move: Move, map: KnownTree): void;
  /** The number of children of `move.to`, which is reached for the first time and not yet on the map. */
  reveal(move: Move, map: KnownTree): number;
  /** Hands over a whole tree that agrees with the map, port for port, and offline routes on it. */
  finish(map: KnownTree): FrozenGame;
}

/** Vertices are numbered as on the map. */
export interface Move {
  readonly agent: number;
  readonly from: Vertex;
  readonly port: number;
  readonly to: Vertex;
  /** The depth of `to`. */
  readonly depth: number;
  /** What the agent has left after this move. */
  readonly energy: number;
}

export interface FrozenGame {
  readonly tree: Tree;
  readonly routes: readonly Route[];
}

/** For each size, why the adversary declines it, if it does. */
export function refusalsOf(adversary: Adversary, sizes: readonly Resources[]): (string | undefined)[] {
  return sizes.map(({ agents, budget }) => {
    try {
      adversary.start(agents, budget);
      return undefined;
    } catch (error) {
      if (error instanceof InputError) return error.message;
      throw error;
    }
  });
}
