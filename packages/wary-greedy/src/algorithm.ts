import { Compass, FAR, IntTable, type Team } from '@treemax/core';

export const parameters = {
  /** A fork is urgent if an unexplored vertex is within this share of the depth that remains below the fork. */
  urgentShare: 1 / 64,
  /** An urgent fork lets an agent go this many times as far as that vertex, so its returns cost a geometric sum. */
  leash: 3,
};

export function exploreWarily(team: Team): void {
  // Another strategy may call this one with a team that has other parameters, or none.
  const { urgentShare, leash } = { ...parameters, ...team.parameters };
  const map = team.reachable;
  const compass = new Compass(map);
  // For each depth on the agent's way: the greatest depth to which the urgent forks above let it go, and how far it is to
  // the unexplored vertex of the strictest one.
  const limits = new IntTable();
  const waysOut = new IntTable();
  limits.set(0, FAR);

  const stepDown = (agent: number): void => {
    const { depth, portDown } = compass;
    const aside = compass.stepDown(portDown, team.move(agent, portDown));
    const limit = aside <= urgentShare * (team.budget - depth) ? depth + leash * aside : FAR;
    const isStrictest = limit < limits.get(depth);
    limits.set(depth + 1, isStrictest ? limit : limits.get(depth));
    waysOut.set(depth + 1, 1 + (isStrictest ? aside : waysOut.get(depth)));
  };

  const turnsBack = (energy: number): boolean => {
    const { depth, distanceBelow } = compass;
    return distanceBelow > 1 && depth + distanceBelow > limits.get(depth) && waysOut.get(depth) <= energy;
  };

  for (let agent = 0; agent < team.agents && map.openPortCount(map.root) > 0; agent++) {
    compass.carryTo(map.root);
    for (let energy = team.budget; energy > 0; energy--) {
      if (compass.distanceBelow <= energy && !turnsBack(energy)) {
        stepDown(agent);
      } else if (compass.distanceAbove <= energy) {
        team.move(agent, 0);
        compass.stepUp();
      } else {
        break;
      }
    }
  }
}
