import { depthFirst, descentsLeft, type Side, type Strategy, type Team, walkTo } from '@treemax/core';
import { RandomPorts } from './random-ports.ts';

const isUnfinished = ({ reachable }: Team): boolean => reachable.openPortCount(reachable.root) > 0;

/** On a round trip, each agent is home before the next sets out. */
function takeTurns(team: Team, search: (agent: number) => void): void {
  for (let agent = 0; agent < team.agents && isUnfinished(team); agent++) {
    search(agent);
    if (team.roundTrip) walkTo(team, agent, team.map.root);
  }
}

function searchFrom(team: Team, sideOf: (agent: number) => Side): void {
  takeTurns(team, (agent) => depthFirst(team, agent, { side: sideOf(agent) }));
}

export const leftDfs: Strategy = {
  id: 'left-dfs',
  name: 'Left DFS',
  description: 'Each agent in turn carries on one depth-first search that takes the smallest port first.',
  reference: 'Algorithm 2 (L-DFS) of arXiv 1802.06636',
  roundTrips: true,
  explore: (team) => searchFrom(team, () => 'left'),
};

export const rightDfs: Strategy = {
  id: 'right-dfs',
  name: 'Right DFS',
  description: 'Each agent in turn carries on one depth-first search that takes the largest port first.',
  reference: 'Algorithm 3 (R-DFS) of arXiv 1802.06636',
  roundTrips: true,
  explore: (team) => searchFrom(team, () => 'right'),
};

export const twoEndedDfs: Strategy = {
  id: 'two-ended-dfs',
  name: 'Two-ended DFS',
  description: 'Agents take the left and the right depth-first search in turn.',
  reference: 'Algorithms 2 and 3 of arXiv 1802.06636',
  roundTrips: true,
  explore: (team) => searchFrom(team, (agent) => (agent % 2 === 0 ? 'left' : 'right')),
};

export const randomDfs: Strategy = {
  id: 'random-dfs',
  name: 'Random DFS',
  description:
    'Each agent in turn searches depth-first from the root, and picks at random among the ports that have something left.',
  reference: 'The README of @treemax/dfs-baselines',
  randomized: true,
  roundTrips: true,
  explore(team): void {
    const ports = new RandomPorts(team.reachable, () => team.random());
    takeTurns(team, (agent) => {
      for (let v = team.position(agent), left = descentsLeft(team, agent); left > 0; ) {
        const port = ports.draw(v) ?? 0;
        if (port === 0 && !isUnfinished(team)) return;
        if (port !== 0 || !team.roundTrip) left--;
        v = team.move(agent, port);
      }
    });
  },
};

export default [leftDfs, rightDfs, twoEndedDfs, randomDfs];
