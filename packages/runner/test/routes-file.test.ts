import { fixedAdversaries, starAdversary } from '@treemax/adversaries';
import { duel, nearestFirst } from '@treemax/core';
import { expect, test } from 'vitest';
import { scoreRoutes, toRoutesFile } from '../src/evidence/routes-file.ts';
import { replayPlayed } from '../src/isolation/host/play-tree.ts';

test('packed duels score alike whichever were replayed before them, though they share memory', () => {
  const resources = { agents: 9, budget: 4000 };
  const games = [starAdversary, fixedAdversaries[0]].map((adversary) => {
    const { run, tree, routes, lower } = duel(
      { id: 'near', name: 'Near', explore: nearestFirst },
      adversary,
      resources,
    );
    const file = toRoutesFile(resources, replayPlayed({ tree, ...resources }, run), {
      parents: tree.parents,
      routes,
    });
    return { file, score: { visited: run.visited, moves: run.moves, lower } };
  });
  for (const { file, score } of [...games, ...games]) {
    expect(typeof file.routes).toBe('string');
    expect(scoreRoutes(file, resources)).toEqual(score);
  }
});
