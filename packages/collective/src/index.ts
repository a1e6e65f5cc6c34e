import type { Strategy } from '@treemax/core';
import { breadthFirstDepthNext } from './bfdn.ts';
import { spreadEvenly } from './cte.ts';

export const cte: Strategy = {
  id: 'cte',
  name: 'CTE',
  description:
    'All agents move in rounds, and those at a vertex spread evenly over its unfinished subtrees. They leave a finished one together.',
  reference: 'Fraigniaud, Gasieniec, Kowalski and Pelc, 2006',
  adaptedFrom: 'Collective Tree Exploration, which minimises the time to explore a whole tree',
  explore: spreadEvenly,
};

export const bfdn: Strategy = {
  id: 'bfdn',
  name: 'BFDN',
  description:
    'All agents move in rounds, and each walks to a shallowest vertex with an unexplored edge. From there it takes unexplored edges or else goes up.',
  reference:
    'Cosson, Massoulié and Viennot, Efficient Collaborative Tree Exploration with Breadth-First Depth-Next, DISC 2023, arXiv 2301.13307',
  adaptedFrom: 'Breadth-First Depth-Next, which minimises the time to explore a whole tree',
  explore: breadthFirstDepthNext,
};

export default [cte, bfdn];
