/**
 * Divide & Explore, in which an agent goes greedy whenever Lemma 1 of arXiv 1802.06636 has that much to spare.
 * It is 3-competitive: the README has the proof, whose words are used here.
 *
 * Marks: those of Divide & Explore, `greedy` before an agent on credit, and `banked` once the ratio is safe.
 */
import { depthFirst, nearestWalker, type Side, type Team } from '@treemax/core';
import { gapToUnexplored, isClose, split, type TrackedSubtree } from '@treemax/divide-explore/steps';
import { FinishedEdges } from './finished-edges.ts';
import { Ledger } from './ledger.ts';

export function exploreOnCredit(team: Team): void {
  const map = team.reachable;
  const ledger = new Ledger(team);
  const finished = new FinishedEdges(map);
  const goGreedy = nearestWalker(team);
  const isUnfinished = (): boolean => map.openPortCount(map.root) > 0;

  let agent = 0;
  const search = (side: Side, within: TrackedSubtree): void => {
    if (agent === team.agents) return;
    ledger.charge(within);
    depthFirst(team, agent, { side, within });
    within.stops[side] = team.position(agent++);
  };

  const T: TrackedSubtree = { root: map.root, age: 0, stops: {} };
  search('left', T);
  search('right', T);
  ledger.deposit(T);

  while (agent < team.agents && isUnfinished()) {
    const S = ledger.withdrawHighest();
    if (3 * map.size >= ledger.ceiling(S, team.agents - agent)) {
      team.mark('banked');
      break;
    }

    team.mark('subtree', S.root);
    const left = gapToUnexplored(map, S, 'left');
    const right = gapToUnexplored(map, S, 'right');
    // The finished edges and the trunk down to S are covered twice, and the visited ways to vL and vR once.
    const covered = 2 * (finished.count() + map.depth(S.root)) + (left - 1) + (right - 1);
    let parts = [S];
    if (3 * covered >= 2 * ledger.debtAfterIdleAgent(S)) {
      team.mark('greedy');
      ledger.charge(S);
      goGreedy(agent++);
    } else if (isClose(team, S, Math.min(left, right))) {
      search(left <= right ? 'left' : 'right', S);
    } else {
      parts = split(team, map, S, agent);
      search('right', parts[0]);
      search('left', parts[1]);
    }
    for (const part of parts) ledger.deposit(part);
  }

  for (agent = 0; agent < team.agents && isUnfinished(); agent++) goGreedy(agent);
}
