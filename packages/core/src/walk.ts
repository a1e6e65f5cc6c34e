import type { KnownTree, Team } from './strategy.ts';
import type { Vertex } from './tree.ts';

/** The number of edges between two visited vertices, in time proportional to it. */
export function distance(map: KnownTree, from: Vertex, to: Vertex): number {
  // If both ends are the same vertex, `portsBetween` never asks the map, so check here that the vertex exists.
  map.depth(from);
  return portsBetween(map, from, to).length;
}

/**
 * How many more moves down the agent can afford. On a round trip each takes two units of energy, one of them
 * kept for the way back, and so moves up are paid for already.
 */
export function descentsLeft(team: Team, agent: number): number {
  const energy = team.energy(agent);
  return team.roundTrip ? Math.floor((energy - team.map.depth(team.position(agent))) / 2) : energy;
}

/**
 * Walks the shortest way to a visited vertex, as far as the energy lasts. On a round trip it spares the energy
 * for the way home. Returns whether it arrived.
 */
export function walkTo(team: Team, agent: number, target: Vertex): boolean {
  const ports = portsBetween(team.map, team.position(agent), target);
  for (let energy = team.energy(agent); energy > 0 && ports.length > 0; energy--) {
    if (team.roundTrip && ports[ports.length - 1] !== 0 && descentsLeft(team, agent) === 0) break;
    team.move(agent, ports.pop() as number);
  }
  return ports.length === 0;
}

/** The ports of the shortest way, last first. */
function portsBetween(map: KnownTree, from: Vertex, to: Vertex): number[] {
  const ports: number[] = [];
  let climbs = 0;
  // Climb from both ends until they meet. An ancestor has a lower number, so the end with the larger number must climb.
  for (let a = from, b = to; a !== b; ) {
    if (a > b) {
      a = map.parent(a) as Vertex;
      climbs++;
    } else {
      ports.push(map.portFromParent(b) as number);
      b = map.parent(b) as Vertex;
    }
  }
  for (; climbs > 0; climbs--) ports.push(0);
  return ports;
}
