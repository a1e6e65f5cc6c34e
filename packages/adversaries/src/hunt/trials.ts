import {
  duel,
  type Game,
  type KnownTree,
  play,
  type Resources,
  type Strategy,
  type Team,
  type Tree,
} from '@treemax/core';
import { completeTree } from '../complete-tree.ts';

/** The strategy threw, or broke a rule, when played on `tree` with `seed`. */
export class HuntError extends Error {
  override readonly name: string = 'HuntError';
  readonly tree: Tree;
  readonly seed: number;

  constructor(tree: Tree, seed: number, cause: unknown) {
    const reason = cause instanceof Error ? ` ${cause.message}` : '';
    super(`The strategy failed on a tree of ${tree.size} vertices with seed ${seed}.${reason}`, { cause });
    this.tree = tree;
    this.seed = seed;
  }
}

/** Thrown to end a duel before its tree is built and checked. Only the hunt's last tree needs that work. */
const UNFROZEN = new Error('The game was not frozen.');

/** Setting a run up costs about as much as this many moves. */
const RUN_OVERHEAD = 500;

/** What a run is charged, in moves, however few the strategy makes. */
export function runCost({ agents, budget }: Resources): number {
  return agents * budget + agents + RUN_OVERHEAD;
}

/** Plays one strategy with one k and B on tree after tree, and counts the runs. */
export class Trials {
  runs = 0;
  readonly resources: Resources;
  readonly #strategy: Strategy;

  constructor(strategy: Strategy, resources: Resources) {
    this.#strategy = strategy;
    this.resources = resources;
  }

  /** Returns what the strategy discovered. */
  play(tree: Tree, seed: number): KnownTree {
    return this.#watch(
      (strategy) => play(strategy, { tree, ...this.resources }, { seed }),
      (_, cause) => new HuntError(tree, seed, cause),
    ).map;
  }

  /** Plays with seed 0 on a tree that the game makes up, and returns the team as it ended. */
  duel(game: Omit<Game, 'finish'>): Team {
    const start = (): Game => ({
      rootChildCount: game.rootChildCount,
      observe: game.observe?.bind(game),
      reveal: game.reveal.bind(game),
      finish(): never {
        throw UNFROZEN;
      },
    });
    return this.#watch(
      (strategy) =>
        duel(
          strategy,
          { id: 'hunter', name: 'Hunter', plays: ['one-way', 'round-trip'], start },
          this.resources,
        ),
      (map, cause) => new HuntError(completeTree(map), 0, cause),
    );
  }

  #watch(run: (strategy: Strategy) => void, blame: (map: KnownTree, cause: unknown) => HuntError): Team {
    this.runs++;
    let played: Team | undefined;
    const { id, name, parameters, roundTrips } = this.#strategy;
    // The referee looks at what `explore` returns, to catch an async strategy.
    const explore = (team: Team): unknown => {
      played = team;
      return this.#strategy.explore(team);
    };
    try {
      run({ id, name, parameters, roundTrips, explore });
    } catch (cause) {
      if (cause !== UNFROZEN) throw played ? blame(played.map, cause) : cause;
    }
    return played as Team;
  }
}
