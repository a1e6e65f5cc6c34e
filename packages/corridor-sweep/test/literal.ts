import { descentsLeft, nearestFirst, type Team, walkTo } from '@treemax/core';

/** The strategy as the text gives it, edge by edge and with no regard for time. */
export function literalSweep(team: Team) {
  const { agents: k, reachable: map } = team;
  const L = team.budget >> 1;
  const unexplored = (v: number) => {
    for (let port = 1; port <= map.childCount(v); port++) if (map.child(v, port) === undefined) return port;
  };
  const corridors = [[map.root]];
  for (let agent = 0; agent < k; agent++) {
    const t = Math.min(
      ...corridors
        .flat()
        .filter(unexplored)
        .map((v) => map.depth(v)),
    );
    const A = map.size - 1;
    if (t === Number.POSITIVE_INFINITY || 33 * A >= 16 * Math.min(k * L, A + k * (L - t))) break;
    const isStart = (v: number) => map.depth(v) === t && unexplored(v);
    const C = corridors.findLast((corridor) => corridor.some(isStart));
    let v = C.find(isStart);
    walkTo(team, agent, v);
    while (descentsLeft(team, agent) > 0) {
      if (unexplored(v)) {
        const path = [];
        do {
          const port = unexplored(team.position(agent));
          if (port) path.push(team.move(agent, port));
          else path.length = map.depth(team.move(agent, 0)) - map.depth(v);
        } while (path.length > 0 && descentsLeft(team, agent) > 0);
        corridors.push(path);
      } else if (!C.some(unexplored) || 2 * (map.size - 1 - A) >= L - t) break;
      else v = team.move(agent, map.portFromParent(C[C.indexOf(v) + 1]));
    }
  }
  nearestFirst(team);
}
