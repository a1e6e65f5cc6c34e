import { Compass } from './compass.ts';
import type { Team } from './strategy.ts';
import { descentsLeft } from './walk.ts';

/**
 * Each agent in turn, from where it stands, keeps walking to the closest unexplored vertex that its energy
 * reaches. On a tie it goes down before up, smallest port first. Any strategy can end with this call to put
 * leftover energy to use. On a round trip only vertices from which it can return count, and it ends at the root.
 */
export function nearestFirst(team: Team): void {
  const map = team.reachable;
  const walk = nearestWalker(team);
  for (let agent = 0; agent < team.agents && map.openPortCount(map.root) > 0; agent++) walk(agent);
}

/**
 * Returns a function that spends one agent's energy as `nearestFirst` does. Between its calls, agents may move by
 * other rules.
 */
export function nearestWalker(team: Team): (agent: number) => void {
  const { reachable: map, roundTrip } = team;
  let shared: Compass | undefined;
  return (agent) => {
    if (team.energy(agent) === 0) return;
    shared ??= new Compass(map);
    const compass = shared;
    compass.carryTo(team.position(agent));
    for (let left = descentsLeft(team, agent); ; ) {
      const port = roundTrip ? compass.portOnRoundTrip(left) : compass.portWithin(left);
      if (port === undefined) break;
      if (port !== 0 || !roundTrip) left--;
      const v = team.move(agent, port);
      if (port === 0) compass.stepUp();
      else compass.stepDown(port, v);
    }
  };
}
