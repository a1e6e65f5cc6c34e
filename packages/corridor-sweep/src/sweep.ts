/**
 * The sweep of Theorem 2 in docs/proofs/round-trips.md, with its letters and the numbers of its rules. On round
 * trips it explores at least 16/33 of the optimum's edges. A step is a move down, and an agent has L of them.
 *
 * One way, the same rules run with L = B, and a move up costs a step too. The proof does not cover that.
 */
import { depthFirst, descentsLeft, type Team, type Vertex, walkTo } from '@treemax/core';
import { type Corridor, Corridors } from './corridors.ts';

export const RATIO: number = 33 / 16;

/** The stops (a), (b) and (c), as the replay names them. */
type Stop = 'out of steps' | 'corridor cleared' | 'content';

/** The guarantee holds without banking too, which is how the tests reach the later turns of the proof. */
export function sweep(team: Team, { banking = true } = {}): void {
  const { agents: k, reachable: map } = team;
  const L = descentsLeft(team, 0);
  const corridors = new Corridors(map);
  for (let agent = 0; agent < k; agent++) {
    // Rule 1.
    const C = corridors.takeHighest();
    if (C === undefined) return;
    const t = map.depth(C.top);

    // Rule 2.
    const A = map.size - 1;
    if (banking && RATIO * A >= Math.min(k * L, A + k * (L - t))) {
      team.mark('banked');
      return;
    }

    // Rule 3.
    team.mark('corridor', C.top);
    walkTo(team, agent, C.top);

    const [stop, v] = clear(team, agent, C, (L - t) / 2);
    const position = team.position(agent);
    team.mark(stop, v, position);
    corridors.putBack(C);
    corridors.add(v, position);
  }
}

/** Rule 4. Returns why the agent stopped, and the lowest vertex of C that it reached. */
function clear(team: Team, agent: number, C: Corridor, enough: number): [Stop, Vertex] {
  const map = team.reachable;
  const sizeBefore = map.size;
  for (let v = C.top; ; ) {
    if (descentsLeft(team, agent) === 0) return ['out of steps', v];
    if (C.isCleared) return ['corridor cleared', v];
    if (v === C.top) {
      search(team, agent, v, C.takePort());
    } else {
      if (map.size - sizeBefore >= enough) return ['content', v];
      // Nothing but the steps left changes on the way to the next unexplored port, so the edges are walked at once.
      walkTo(team, agent, C.top);
      v = team.position(agent);
    }
  }
}

/** Searches behind the port, and comes back to v unless the agent has taken its last step. */
function search(team: Team, agent: number, v: Vertex, port: number): void {
  depthFirst(team, agent, { within: { root: v, firstPort: port, lastPort: port } });
  if (descentsLeft(team, agent) > 0) walkTo(team, agent, v);
}
