import type { ParameterValues } from './parameters.ts';
import type { Vertex } from './tree.ts';

export interface Strategy {
  /** Lower-case words joined by hyphens, such as `divide-explore`. */
  readonly id: string;
  readonly name: string;
  /** The idea, in a sentence or two. */
  readonly description?: string;
  /** Where the idea and any proof are written down. */
  readonly reference?: string;
  /** The algorithm that this one adapts, if that was made for another problem. */
  readonly adaptedFrom?: string;
  /** A competitive ratio proven for all k and B, on one-way routes. */
  readonly guarantee?: number;
  /** The same for round trips. It needs `roundTrips`. */
  readonly roundTripGuarantee?: number;
  /** Set it if `explore` calls `team.random()`: scores are then means over seeds. */
  readonly randomized?: boolean;
  /** Set it if `explore` heeds `team.roundTrip`. Otherwise the strategy is never asked to play round trips. */
  readonly roundTrips?: boolean;
  /** Its settings with their defaults, such as `{ alpha: 0.25 }`. Read them from `team.parameters`, as a caller may set others. */
  readonly parameters?: ParameterValues;
  /** Moves the agents, in any order, and returns when it has finished. It must not be async. */
  explore(team: Team): void;
}

export interface Team {
  /** k. The agents are numbered 0 to k - 1, and start at the root. */
  readonly agents: number;
  /** B, the number of edges that each agent can cross. */
  readonly budget: number;
  /**
   * Whether the agents must end at the root. A move is then illegal if it leaves an agent less energy than its
   * depth, and agents that are still out when `explore` returns are walked home.
   */
  readonly roundTrip?: boolean;
  /** The value of each of the strategy's parameters in this run. `TeamWith` gives them their types. */
  readonly parameters?: ParameterValues;
  /** What has been discovered. */
  readonly map: KnownTree;
  /** The same, as if nothing lay deeper than B, or than B / 2 on a round trip. */
  readonly reachable: KnownTree;
  position(agent: number): Vertex;
  energy(agent: number): number;
  /**
   * Crosses one edge and returns where the agent arrives. Port 0 leads up, and ports 1 to c to the children.
   * An illegal move throws, and fails the run even if it is caught.
   */
  move(agent: number, port: number): Vertex;
  /** A seeded number in [0, 1). */
  random(): number;
  /** Notes a moment for the replay, such as a split. */
  mark(label: string, ...vertices: Vertex[]): void;
}

/** The team of a strategy with parameters. Write `explore(team: TeamWith<typeof parameters>)`. */
export interface TeamWith<Values extends ParameterValues> extends Team {
  readonly parameters: Values;
}

/**
 * The visited vertices, numbered in order of discovery. Asking about any other vertex is an error.
 *
 * A port is open if it is unexplored, or something unexplored lies below it. Port 0 is never open.
 * All methods take amortised near-constant time.
 */
export interface KnownTree {
  readonly root: Vertex;
  readonly size: number;
  parent(v: Vertex): Vertex | undefined;
  portFromParent(v: Vertex): number | undefined;
  depth(v: Vertex): number;
  childCount(v: Vertex): number;
  /** Undefined while the port is unexplored. */
  child(v: Vertex, port: number): Vertex | undefined;
  openPortCount(v: Vertex): number;
  /** The smallest open port, or the smallest above `after`. */
  nextOpenPort(v: Vertex, after?: number): number | undefined;
  /** The largest open port, or the largest below `before`. */
  previousOpenPort(v: Vertex, before?: number): number | undefined;
}
