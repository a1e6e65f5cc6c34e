import { type Adversary, type FrozenGame, type Game, type Move, startGame } from './adversary.ts';
import { VerificationError } from './errors.ts';
import { checkResources, type Resources, resourcesOf } from './instance.ts';
import { limits } from './limits.ts';
import { type ParameterValues, parametersOf } from './parameters.ts';
import type { PlayOptions } from './play.ts';
import { Referee, type Terrain } from './referee.ts';
import { replay } from './replay.ts';
import type { Run } from './run.ts';
import type { KnownTree, Strategy } from './strategy.ts';
import { childCount, neighbour, type Tree, type Vertex } from './tree.ts';

export interface Duel extends FrozenGame {
  readonly run: Run;
  /** What the adversary's `routes` visit on its `tree`: a lower bound on the optimum. */
  readonly lower: number;
  readonly forcedRatio?: number;
}

/** Plays a strategy against an adversary, then checks the tree and the routes that the adversary hands over. */
export function duel(
  strategy: Strategy,
  adversary: Adversary,
  resources: Resources,
  { seed = 0, parameters }: PlayOptions = {},
): Duel {
  checkResources(resourcesOf(resources));
  const game = startGame(adversary, resources);
  const { referee } = new AdaptiveTerrain(game, resources, seed, parametersOf(strategy, parameters));
  const run = referee.play(strategy);
  const { map } = referee.team;
  const { tree, routes } = game.finish(map);
  checkAgreement(map, tree);
  const lower = replay({ tree, ...resourcesOf(resources) }, routes).visited;
  return { run, tree, routes, lower, forcedRatio: game.forcedRatio };
}

/** An adversary's errors fail the run through the referee, so that a strategy cannot swallow them. */
class AdaptiveTerrain implements Terrain {
  readonly size = limits.vertices;
  readonly rootChildCount: number;
  readonly referee: Referee;
  readonly #game: Game;
  readonly #map: KnownTree;
  #announced = 1;

  constructor(game: Game, resources: Resources, seed: number, parameters: ParameterValues) {
    this.#game = game;
    this.rootChildCount = this.#accept(game.rootChildCount);
    this.referee = new Referee(this, resources, seed, parameters);
    this.#map = this.referee.team.map;
  }

  reveal(agent: number, from: Vertex, port: number, to: Vertex): number {
    const move = this.#describe(agent, from, port, to);
    try {
      this.#game.observe?.(move, this.#map);
      return this.#accept(this.#game.reveal(move, this.#map));
    } catch (error) {
      return this.referee.fail(error);
    }
  }

  revisit(agent: number, from: Vertex, port: number, to: Vertex): void {
    try {
      this.#game.observe?.(this.#describe(agent, from, port, to), this.#map);
    } catch (error) {
      this.referee.fail(error);
    }
  }

  #describe(agent: number, from: Vertex, port: number, to: Vertex): Move {
    const depth = this.#map.depth(from) + (port === 0 ? -1 : 1);
    return { agent, from, port, to, depth, energy: this.referee.energy(agent) };
  }

  #accept(count: number): number {
    this.#announced += count;
    if (!Number.isInteger(count) || count < 0 || this.#announced > limits.vertices) {
      throw new VerificationError(`The adversary cannot give a vertex ${count} children.`);
    }
    return count;
  }
}

function checkAgreement(map: KnownTree, tree: Tree): void {
  const { size } = map;
  const inTree = new Int32Array(size);
  for (let v = 0; v < size; v++) {
    if (v > 0) inTree[v] = neighbour(tree, inTree[map.parent(v) as Vertex], map.portFromParent(v) as number);
    const shown = map.childCount(v);
    const final = childCount(tree, inTree[v]);
    if (shown !== final) {
      throw new VerificationError(
        `The adversary showed vertex ${v} with ${shown} children, but its final tree gives it ${final}.`,
      );
    }
  }
}
