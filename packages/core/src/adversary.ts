import { InputError } from './errors.ts';
import { type Resources, resourcesOf } from './instance.ts';
import type { Route } from './run.ts';
import type { KnownTree } from './strategy.ts';
import type { Tree, Vertex } from './tree.ts';

/** Makes up the tree while a strategy explores it. */
export interface Adversary {
  readonly id: string;
  readonly name: string;
  readonly description?: string;
  /** The rules under which it plays. The default is `['one-way']`. */
  readonly plays?: readonly ('one-way' | 'round-trip')[];
  /**
   * Throws an `InputError` if it cannot play with this k and B. If `roundTrip` is set, the routes that the game
   * hands over must end at the root.
   */
  start(agents: number, budget: number, roundTrip?: boolean): Game;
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

export function playsRule(
  { plays = ['one-way'] }: Pick<Adversary, 'plays'>,
  { roundTrip }: Pick<Resources, 'roundTrip'>,
): boolean {
  return plays.includes(roundTrip ? 'round-trip' : 'one-way');
}

/** Starts a game, unless the adversary has not declared the rule. */
export function startGame(adversary: Adversary, resources: Resources): Game {
  const { agents, budget, roundTrip } = resourcesOf(resources);
  if (playsRule(adversary, resources)) return adversary.start(agents, budget, roundTrip);
  throw new InputError(
    roundTrip
      ? `The adversary ${adversary.id} does not play round trips: it does not declare "round-trip" in plays.`
      : `The adversary ${adversary.id} plays only round trips. Add --return, or roundTrip: true to the resources.`,
  );
}

/** For each k and B, the reason why the adversary cannot play it, or nothing if it can. */
export function refusalsOf(adversary: Adversary, sizes: readonly Resources[]): (string | undefined)[] {
  return sizes.map((size) => {
    try {
      startGame(adversary, size);
      return undefined;
    } catch (error) {
      if (error instanceof InputError) return error.message;
      throw error;
    }
  });
}
