import type { Discovered } from './discovered.ts';
import { type Resources, reachOf } from './instance.ts';
import { KnownView } from './known-tree.ts';
import { limits } from './limits.ts';
import type { ParameterValues } from './parameters.ts';
import type { Random } from './random.ts';
import type { KnownTree, Team } from './strategy.ts';
import type { Vertex } from './tree.ts';

/** What a team passes on to the referee. */
interface Referee extends Pick<Team, 'position' | 'energy' | 'move'> {
  mark(label: string, vertices: Vertex[]): void;
}

/** The referee's public face. It is frozen, and all that it must not give away is in private fields. */
export class RefereedTeam implements Team {
  readonly agents: number;
  readonly budget: number;
  readonly roundTrip: boolean;
  readonly parameters: ParameterValues;
  readonly map: KnownTree;
  readonly reachable: KnownTree;
  readonly random: Random;
  readonly #referee: Referee;

  constructor(
    referee: Referee,
    found: Discovered,
    resources: Resources,
    random: Random,
    parameters: ParameterValues,
  ) {
    this.agents = resources.agents;
    this.budget = resources.budget;
    this.roundTrip = Boolean(resources.roundTrip);
    this.parameters = Object.freeze({ ...parameters });
    this.map = new KnownView(found, limits.budget);
    this.reachable = new KnownView(found, reachOf(resources));
    this.random = random;
    this.#referee = referee;
    Object.freeze(this);
  }

  position(agent: number): Vertex {
    return this.#referee.position(agent);
  }

  energy(agent: number): number {
    return this.#referee.energy(agent);
  }

  move(agent: number, port: number): Vertex {
    return this.#referee.move(agent, port);
  }

  mark(label: string, ...vertices: Vertex[]): void {
    this.#referee.mark(label, vertices);
  }
}

Object.freeze(RefereedTeam.prototype);
