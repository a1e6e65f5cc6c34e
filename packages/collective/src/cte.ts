/**
 * Collective Tree Exploration, after Fraigniaud, Gasieniec, Kowalski and Pelc (2006). Their bound is on
 * time, and says nothing here.
 *
 * In each round, the agents at a vertex with open ports go down: one by one, each takes the port with the
 * fewest agents behind it. The agents at any other vertex wait while an agent is below, and then go up.
 *
 * Departures: an agent without energy is counted nowhere, nothing deeper than B exists, and nobody walks
 * home at the end.
 */
import { IntTable, type KnownTree, PortScores, type Team, type Vertex } from '@treemax/core';

export function spreadEvenly(team: Team): void {
  const map = team.reachable;
  const crowd = new Crowd(map);
  // Waiting agents are set aside until the crowd releases them, so a round costs only its moves.
  const active = Array.from({ length: team.agents }, (_, agent) => agent);
  const ports = new Int32Array(team.agents);

  while (active.length > 0 && map.openPortCount(map.root) > 0) {
    // Everyone decides on what was known at the start of the round.
    let moving = 0;
    for (const agent of active) {
      const v = team.position(agent);
      if (map.openPortCount(v) > 0) ports[agent] = crowd.sendDown(v);
      else if (crowd.holdsBack(agent, v)) continue;
      else ports[agent] = 0;
      active[moving++] = agent;
    }

    let staying = 0;
    for (let i = 0; i < moving; i++) {
      const agent = active[i];
      const v = team.move(agent, ports[agent]);
      if (ports[agent] === 0) crowd.cameUpTo(v);
      if (team.energy(agent) === 0) crowd.ranOutAt(v);
      else active[staying++] = agent;
    }
    if (staying < active.length) active.length = staying;
    crowd.releaseInto(active);
  }
}

/** More agents than there can be. It keeps a closed port from being the emptiest. */
const CLOSED = 2 ** 30;

/** Counts the agents with energy below each vertex, and keeps those that wait for them. */
class Crowd {
  readonly #map: KnownTree;
  readonly #belowVertex = new IntTable();
  /** Kept where there is a choice of ports. It is exact for open ports, through which nobody ever comes up. */
  readonly #behindPort: PortScores;
  readonly #waiting = new Map<Vertex, number[]>();
  readonly #released: number[] = [];

  constructor(map: KnownTree) {
    this.#map = map;
    this.#behindPort = new PortScores(map);
  }

  /** Counts one more agent behind the emptiest open port of v, and returns that port. */
  sendDown(v: Vertex): number {
    this.#belowVertex.add(v, 1);
    if (this.#map.childCount(v) === 1) return 1;
    for (;;) {
      const port = this.#behindPort.lowest(v) as number;
      const isOpen = this.#map.nextOpenPort(v, port - 1) === port;
      this.#behindPort.set(v, port, isOpen ? this.#behindPort.get(v, port) + 1 : CLOSED);
      if (isOpen) return port;
    }
  }

  /** Makes the agent wait at v if anyone is below. */
  holdsBack(agent: number, v: Vertex): boolean {
    if (this.#belowVertex.get(v) === 0) return false;
    const waiting = this.#waiting.get(v);
    if (waiting) waiting.push(agent);
    else this.#waiting.set(v, [agent]);
    return true;
  }

  cameUpTo(v: Vertex): void {
    if (this.#belowVertex.add(v, -1) > 0 || this.#waiting.size === 0) return;
    for (const agent of this.#waiting.get(v) ?? []) this.#released.push(agent);
    this.#waiting.delete(v);
  }

  /** Takes the agent out of every count, as if it had climbed to the root. Its way down paid for this. */
  ranOutAt(end: Vertex): void {
    const map = this.#map;
    for (let v = end; v !== map.root; ) {
      const port = map.portFromParent(v) as number;
      v = map.parent(v) as Vertex;
      if (map.childCount(v) > 1) this.#behindPort.set(v, port, this.#behindPort.get(v, port) - 1);
      this.cameUpTo(v);
    }
  }

  /** Adds the agents whose wait is over to a list that is in rising order. */
  releaseInto(active: number[]): void {
    if (this.#released.length === 0) return;
    for (const agent of this.#released.splice(0)) active.push(agent);
    active.sort((a, b) => a - b);
  }
}
