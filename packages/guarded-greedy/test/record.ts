import { type Instance, type KnownTree, play, type Team } from '@treemax/core';
import { guard, type Heuristic } from '../src/index.ts';

/** A mark of the guard, a `move` of a search, or a `release` with the moves that the heuristic made in it. */
export interface Event {
  readonly kind: string;
  readonly agent?: number;
  readonly vertices: number[];
}

/** Plays a guarded heuristic, and returns all that happened and the final map. */
export function record(steer: Heuristic['steer'], instance: Instance, seed: number) {
  const events: Event[] = [];
  let release: Event | undefined;
  const guarded = guard({
    id: 'test',
    name: 'Test',
    steer(team) {
      const move = steer(team);
      return (agent) => {
        release = { kind: 'release', agent, vertices: [] };
        events.push(release);
        move(agent);
        release = undefined;
      };
    },
  });
  let map: KnownTree;
  const explore = (team: Team) => {
    map = team.reachable;
    guarded.explore({
      ...team,
      position: (agent) => team.position(agent),
      energy: (agent) => team.energy(agent),
      mark: (kind, ...vertices) => kind === 'leftover' || events.push({ kind, vertices }),
      move(agent, port) {
        const to = team.move(agent, port);
        if (release) release.vertices.push(to);
        else events.push({ kind: 'move', agent, vertices: [to] });
        return to;
      },
    });
  };
  play({ ...guarded, explore }, instance, { seed });
  return { events, map };
}
