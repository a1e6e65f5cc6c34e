import { DEPTH, Discovered, END_SLOT, FIRST_SLOT, PARENT, RECORD } from './discovered.ts';
import { RuleError } from './errors.ts';
import { grow } from './grow.ts';
import { checkPlaysByRule, type Resources, resourcesOf, usefulMoves } from './instance.ts';
import { limits } from './limits.ts';
import { MarkLog } from './mark-log.ts';
import type { ParameterValues } from './parameters.ts';
import { createRandom } from './random.ts';
import { RefereedTeam } from './refereed-team.ts';
import type { Mark, Run } from './run.ts';
import type { Strategy, Team } from './strategy.ts';
import { grouped } from './text.ts';
import type { Vertex } from './tree.ts';

/** What lies behind the unexplored ports: a fixed tree or an adversary. */
export interface Terrain {
  /** A bound on the number of vertices. */
  readonly size: number;
  readonly rootChildCount: number;
  /** The number of children of the new vertex `to`. */
  reveal(agent: number, from: Vertex, port: number, to: Vertex): number;
  /** Told of each move to a vertex that is already known. */
  revisit?(agent: number, from: Vertex, port: number, to: Vertex): void;
}

/** Enforces the rules and keeps the record of one run. A strategy only ever holds its `team`. */
export class Referee {
  readonly team: Team;
  readonly #agents: number;
  readonly #budget: number;
  readonly #roundTrip: boolean;
  readonly #terrain: Terrain;
  readonly #found: Discovered;
  /** The agent that moved last. Most moves are its next one, so its state is kept at hand. */
  #mover = 0;
  #moverPosition: Vertex = 0;
  /** The length of the log at which the mover's energy would be gone. */
  #moverExhaustedAt = 0;
  /** The state of all other agents. */
  readonly #positions: Int32Array;
  readonly #spent: Int32Array;
  readonly #marks = new MarkLog();
  #log: Int32Array;
  #logLength = 0;
  #handOvers = 0;
  /**
   * While the log is shorter than this, the mover has energy, the log has room, and the run is neither over nor at
   * the limit on moves. So one comparison checks all four.
   */
  #clearUntil = 0;
  #isOver = false;
  #failure: { error: unknown } | undefined;

  constructor(terrain: Terrain, resources: Resources, seed: number, parameters: ParameterValues = {}) {
    const { agents, budget } = resources;
    const capacity = Math.min(terrain.size, agents * budget + 1);
    this.#agents = agents;
    this.#budget = budget;
    this.#roundTrip = Boolean(resources.roundTrip);
    this.#terrain = terrain;
    this.#found = new Discovered(capacity, terrain.rootChildCount);
    this.#moverExhaustedAt = budget;
    this.#positions = new Int32Array(agents);
    this.#spent = new Int32Array(agents);
    const expectedMoves = Math.min(usefulMoves(resources, capacity), 2 * capacity);
    this.#log = new Int32Array(expectedMoves + Math.min(agents, capacity) + 2);
    this.team = new RefereedTeam(this, this.#found, resources, createRandom(seed), parameters);
  }

  play(strategy: Strategy): Run {
    checkPlaysByRule(strategy, this.team);
    let returned: unknown;
    try {
      returned = strategy.explore(this.team);
      if (this.#roundTrip && !isUnfinished(returned)) this.#walkAllHome();
    } catch (error) {
      this.#failure ??= { error };
    }
    this.#end();
    if (isUnfinished(returned)) {
      // The strategy's later moves are refused, which must not surface as an unhandled rejection.
      Promise.resolve(returned).catch(() => {});
      throw new RuleError(
        'async',
        'explore must finish before it returns: it cannot be async or a generator.',
      );
    }
    if (this.#failure) throw this.#failure.error;
    const markLog = this.#marks;
    let marks: Mark[] | undefined;
    return {
      ...resourcesOf(this.team),
      visited: this.#found.size,
      moves: this.#moves,
      log: this.#log.subarray(0, this.#logLength),
      get marks(): Mark[] {
        marks ??= markLog.unpack();
        return marks;
      },
    };
  }

  position(agent: number): Vertex {
    if (agent === this.#mover) return this.#moverPosition;
    if (!this.#isAgent(agent)) throw this.#noSuchAgent(agent);
    return this.#positions[agent];
  }

  energy(agent: number): number {
    if (agent === this.#mover) return this.#moverEnergy;
    if (!this.#isAgent(agent)) throw this.#noSuchAgent(agent);
    return this.#budget - this.#spent[agent];
  }

  move(agent: number, port: number): Vertex {
    if (agent !== this.#mover || this.#logLength >= this.#clearUntil) this.#clear(agent, port);
    const from = this.#moverPosition;
    if (port !== 0) return this.#moveDown(agent, from, port);
    if (from === 0) this.#refuse(agent, port);
    const to = this.#found.records[(from << RECORD) + PARENT];
    this.#step(port, to);
    this.#terrain.revisit?.(agent, from, port, to);
    return to;
  }

  mark(label: string, vertices: Vertex[]): void {
    for (const v of vertices) this.#found.check(v);
    if (!this.#isOver) this.#marks.add(this.#moves, String(label), vertices);
  }

  /** Fails the run with this error, whether or not the strategy catches it. */
  fail(error: unknown): never {
    this.#failure ??= { error };
    this.#end();
    throw error;
  }

  /** Every agent has the energy for the way home, as a move that would leave less is illegal. */
  #walkAllHome(): void {
    for (let agent = 0; agent < this.#agents; agent++) {
      while (this.position(agent) !== 0) this.move(agent, 0);
    }
  }

  #end(): void {
    this.#isOver = true;
    this.#clearUntil = 0;
  }

  get #moves(): number {
    return this.#logLength - this.#handOvers;
  }

  get #moverEnergy(): number {
    return this.#moverExhaustedAt - this.#logLength;
  }

  /** Makes the agent the mover, and refuses the move unless the agent may make one. */
  #clear(agent: number, port: number): void {
    if (this.#isOver || !this.#isAgent(agent)) this.#refuse(agent, port);
    if (this.#logLength + 2 > this.#log.length) this.#log = grow(this.#log, this.#logLength + 2);
    if (agent !== this.#mover) this.#handOver(agent);
    if (this.#moverEnergy === 0) this.#refuse(agent, port);
    if (this.#moves >= limits.moves) this.#stopAtLimit(agent);
    this.#clearUntil = Math.min(this.#moverExhaustedAt, this.#log.length, limits.moves + this.#handOvers);
  }

  #handOver(agent: number): void {
    this.#positions[this.#mover] = this.#moverPosition;
    this.#spent[this.#mover] = this.#budget - this.#moverEnergy;
    this.#mover = agent;
    this.#handOvers++;
    this.#step(~agent, this.#positions[agent]);
    this.#moverExhaustedAt = this.#logLength + this.#budget - this.#spent[agent];
  }

  #moveDown(agent: number, from: Vertex, port: number): Vertex {
    const found = this.#found;
    if (!Number.isInteger(port) || port < 0) this.#refuse(agent, port);
    const { records } = found;
    const record = from << RECORD;
    const slot = records[record + FIRST_SLOT] + port - 1;
    if (slot >= records[record + END_SLOT]) this.#refuse(agent, port);
    if (this.#roundTrip && this.#moverEnergy < records[record + DEPTH] + 2) this.#refuse(agent, port);
    const known = found.slots[slot];
    const to = known || found.size;
    this.#step(port, to);
    if (known) this.#terrain.revisit?.(agent, from, port, to);
    else found.add(from, port, slot, this.#terrain.reveal(agent, from, port, to));
    return to;
  }

  #step(entry: number, to: Vertex): void {
    this.#moverPosition = to;
    this.#log[this.#logLength++] = entry;
  }

  #isAgent(agent: number): boolean {
    return Number.isInteger(agent) && agent >= 0 && agent < this.#agents;
  }

  #noSuchAgent(agent: number): RangeError {
    return new RangeError(`There is no agent ${shown(agent)}: they are numbered 0 to ${this.#agents - 1}.`);
  }

  #refuse(agent: number, port: number): never {
    const step = this.#isAgent(agent) ? this.#budget - this.energy(agent) + 1 : 1;
    const move = `Agent ${shown(agent)} cannot take port ${shown(port)} at its step ${step}`;
    this.fail(new RuleError('illegal-move', `${move}: ${this.#whyRefused(agent, port)}.`));
  }

  #stopAtLimit(agent: number): never {
    const limit = `It has made ${grouped(limits.moves)} moves, the most that a run may have`;
    this.fail(new RuleError('move-limit', `${limit}, and agent ${agent} wants another.`));
  }

  #whyRefused(agent: number, port: number): string {
    if (this.#isOver) return 'the run is over';
    if (!this.#isAgent(agent)) return `the agents are numbered 0 to ${this.#agents - 1}`;
    if (this.energy(agent) === 0) return 'it has no energy left';
    if (!Number.isInteger(port) || port < 0) return 'a port is a whole number, 0 or more';
    if (port === 0) return 'the root has no parent';
    const v = this.position(agent);
    const count = this.team.map.childCount(v);
    if (port > count) return `vertex ${v} has ${count === 1 ? '1 child' : `${count} children`}`;
    return `it could not return to the root from depth ${this.team.map.depth(v) + 1} with energy ${this.energy(agent) - 1}`;
  }
}

/** Describes whatever a strategy passed, without calling its `toString`, which could throw. */
function shown(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  return Object(value) === value ? `[${typeof value}]` : String(value);
}

function isUnfinished(returned: unknown): boolean {
  return typeof returned === 'object' && returned !== null && ('then' in returned || 'next' in returned);
}
