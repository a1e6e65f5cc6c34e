// The lesson's two games. After each click, the visitor's choices so far are played again as a strategy, so the
// real referee and the real adversary decide what happens.
import { starAdversary } from '@treemax/adversaries';
import {
  distance,
  duel,
  neighbour,
  play,
  type Resources,
  type Strategy,
  type Team,
  treeFromParents,
  type Vertex,
  walkTo,
} from '@treemax/core';
import { solve } from '@treemax/offline-opt';
import { type Played, played, playedRoutes } from './played.ts';

export const TEAM: Resources = { agents: 2, budget: 6 };

/** An agent walks to a visited vertex, numbered as on the team's map, and takes one of its unexplored ports. */
export interface Choice {
  readonly agent: number;
  readonly from: Vertex;
  readonly port: number;
}

export interface Port extends Omit<Choice, 'agent'> {
  /** The vertex behind the port, numbered as in the tree. */
  readonly to: Vertex;
  /** For each agent, the moves that it needs to get there. */
  readonly costs: readonly number[];
}

/** A strategy's run, and routes with a map on the same tree. */
export type Game = (strategy: Strategy) => { own: Played; best: Played };

export const GAMES = {
  hidden(strategy): ReturnType<Game> {
    const tree = treeFromParents([-1, 0, 0, 0, 1, 1, 5, 2, 7, 7, 8, 8, 9, 12, 13, 3, 3, 15, 17, 17, 19, 20]);
    const instance = { ...TEAM, tree };
    return {
      own: played(tree, play(strategy, instance)),
      best: playedRoutes(instance, solve(instance).routes),
    };
  },
  adversary(strategy): ReturnType<Game> {
    const { tree, run, routes } = duel(strategy, starAdversary, TEAM);
    return { own: played(tree, run), best: playedRoutes({ ...TEAM, tree }, routes) };
  },
} satisfies Record<string, Game>;

export interface Position extends ReturnType<Game> {
  /** The unexplored ports. */
  readonly ports: readonly Port[];
  /** For each agent, the moves that it has left. */
  readonly energy: readonly number[];
  /** The agents that can still reach an unexplored port. The game is over when there are none. */
  readonly able: readonly number[];
}

export function positionAfter(game: Game, choices: readonly Choice[]): Position {
  const teams: Team[] = [];
  const { own, best } = game({
    id: 'by-hand',
    name: 'You',
    explore(team): void {
      for (const { agent, from, port } of choices) {
        walkTo(team, agent, from);
        team.move(agent, port);
      }
      teams.push(team);
    },
  });
  const [team] = teams;
  const { map } = team;
  const agents = Array.from({ length: team.agents }, (_, agent) => agent);
  const inTree = [0];
  const ports: Port[] = [];
  for (let from = 0; from < map.size; from++) {
    const costs = agents.map((agent) => distance(map, team.position(agent), from) + 1);
    for (let port = 1; port <= map.childCount(from); port++) {
      const [child, to] = [map.child(from, port), neighbour(own.tree, inTree[from], port)];
      if (child === undefined) ports.push({ from, port, to, costs });
      else inTree[child] = to;
    }
  }
  const energy = agents.map((agent) => team.energy(agent));
  const able = agents.filter((agent) => ports.some(({ costs }) => costs[agent] <= energy[agent]));
  return { own, best, ports, energy, able };
}
