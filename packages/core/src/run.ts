import { grow } from './grow.ts';
import type { Resources } from './instance.ts';
import type { Vertex } from './tree.ts';

/** One agent's ports, in order. In a list of routes, agents beyond the end stay at the root. */
export type Route = ArrayLike<number>;

/** An agent, and how many moves it makes in a row. */
export type Turn = readonly [agent: number, moves: number];

export interface Mark {
  /** The number of moves made before it. */
  readonly step: number;
  readonly label: string;
  /** Numbered in order of discovery, as the strategy saw them. */
  readonly vertices: readonly Vertex[];
}

export interface Run extends Resources {
  /** Distinct vertices, the root included. */
  readonly visited: number;
  readonly moves: number;
  /** All ports in the order played. A negative entry `~agent` hands over to that agent; agent 0 begins. */
  readonly log: Int32Array;
  readonly marks: readonly Mark[];
}

/** The order in which the agents' routes interleave. */
export function turnsOf(run: Pick<Run, 'log'>): Turn[] {
  const turns = flatTurnsOf(run);
  return Array.from({ length: turns.length / 2 }, (_, turn) => [turns[2 * turn], turns[2 * turn + 1]]);
}

/** `turnsOf` as one list of numbers, which is many times quicker for a run of short turns. */
export function flatTurnsOf({ log }: Pick<Run, 'log'>): Int32Array {
  let turns: Int32Array = new Int32Array(16);
  let length = 0;
  for (let start = 0; start < log.length; start++) {
    const end = endOfTurn(log, start);
    if (end === start) continue;
    if (length === turns.length) turns = grow(turns, length + 2);
    turns[length++] = start === 0 ? 0 : ~log[start - 1];
    turns[length++] = end - start;
    start = end;
  }
  return turns.subarray(0, length);
}

function endOfTurn(log: Int32Array, start: number): number {
  let end = start;
  for (const { length } = log; end < length && log[end] >= 0; ) end++;
  return end;
}

/** Each agent's route, up to the last agent that moved. */
export function routesOf(run: Pick<Run, 'log'>): Int32Array[] {
  return routesFrom(run.log, flatTurnsOf(run));
}

/** `routesOf`, for a caller that has the log's flat turns already. */
export function routesFrom(log: Int32Array, turns: Int32Array): Int32Array[] {
  const idle = new Int32Array(0);
  const routes = routeLengths(turns).map((length) => (length === 0 ? idle : new Int32Array(length)));
  const filled = new Int32Array(routes.length);
  for (let turn = 0, start = 0; turn < turns.length; turn += 2) {
    const agent = turns[turn];
    const moves = turns[turn + 1];
    while (log[start] < 0) start++;
    if (moves === 1) routes[agent][filled[agent]] = log[start];
    else routes[agent].set(log.subarray(start, start + moves), filled[agent]);
    filled[agent] += moves;
    start += moves;
  }
  return routes;
}

function routeLengths(turns: Int32Array): number[] {
  const lengths: number[] = [];
  for (let turn = 0; turn < turns.length; turn += 2) {
    while (lengths.length <= turns[turn]) lengths.push(0);
    lengths[turns[turn]] += turns[turn + 1];
  }
  return lengths;
}
