import { depthFirst, nearestWalker, type Team } from '@treemax/core';
import { guard } from '@treemax/guarded-greedy';

// The guard makes the moves that its proof needs, and hands you every agent that it can spare.
export default guard({
  id: 'my-idea',
  name: 'My idea',
  steer(team: Team): (agent: number) => void {
    const walkToClosest = nearestWalker(team);
    // You may move this agent and all earlier ones. It may be fresh, or have made a search already.
    return (agent: number): void => {
      const isFresh = team.energy(agent) === team.budget;
      // Every third agent keeps right, and the others take the closest unexplored vertices.
      if (isFresh && agent % 3 === 0) depthFirst(team, agent, { side: 'right' });
      else walkToClosest(agent);
    };
  },
});
