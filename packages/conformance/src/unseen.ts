import { createRandom, neighbour, type Run, routesOf, treeFromParents } from '@treemax/core';
import { keepVertices } from './shrink.ts';
import { drawBelow, type Trial } from './trials.ts';

/**
 * Two trees that look the same to this run. In one, each unvisited vertex is a leaf; in the other, it has a new
 * subtree.
 */
export function lookalikes(trial: Trial, run: Run): Trial[] {
  const tree = treeFromParents(trial.parents);
  const visited = new Set([0]);
  for (const route of routesOf(run)) {
    let v = 0;
    for (const port of route) {
      v = neighbour(tree, v, port);
      visited.add(v);
    }
  }
  const isInSight = (v: number): boolean => v === 0 || visited.has(trial.parents[v]);
  const pruned = keepVertices(trial.parents, isInSight);

  const grown = pruned.slice();
  const random = createRandom(trial.seed);
  [...trial.parents.keys()].filter(isInSight).forEach((original, v) => {
    if (visited.has(original)) return;
    const subtree = [v];
    for (let i = drawBelow(4, random); i >= 0; i--) {
      subtree.push(grown.push(subtree[drawBelow(subtree.length, random)]) - 1);
    }
  });
  return [pruned, grown].map((parents) => ({ ...trial, parents }));
}
