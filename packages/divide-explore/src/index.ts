import { nearestFirst, type Strategy } from '@treemax/core';
import { divideAndExplore } from './algorithm.ts';

export const divideExplore: Strategy = {
  id: 'divide-explore',
  name: 'Divide & Explore',
  description:
    'Sends each agent to the unfinished subtree with the highest root, and splits a subtree when both of its depth-first searches have run deep.',
  reference:
    'Bampas, Chalopin, Das, Hackfeld and Karousatou, Maximal Exploration of Trees with Energy-Constrained Agents, arXiv 1802.06636, Algorithm 1',
  guarantee: 3,
  explore: (team) => divideAndExplore(team, team.map),
};

export const divideExplorePlus: Strategy = {
  id: 'divide-explore-plus',
  name: 'Divide & Explore+',
  description:
    'Divide & Explore on the tree cut at depth B. Afterwards agents spend what energy they have left on the closest unexplored vertices.',
  reference:
    'The README of @treemax/divide-explore derives the guarantee from Theorem 2 of arXiv 1802.06636, for Algorithm 1 with a misprint repaired, which the proof in the README of @treemax/banked-greedy covers',
  guarantee: 3,
  explore(team): void {
    divideAndExplore(team, team.reachable);
    nearestFirst(team);
  },
};

export default [divideExplore, divideExplorePlus];
