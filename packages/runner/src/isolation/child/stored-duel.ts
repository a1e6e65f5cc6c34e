// A duel of a bench. Its tree and routes can have millions of numbers, which reach the host much sooner when packed.
import { duel } from '@treemax/core';
import { flatTurnsOf, routesFrom } from '@treemax/core/internal';
import { storeRoutes } from '@treemax/results/internal/stored-routes';
import type { Tasks } from '../protocol/messages.ts';
import { trustedAdversary } from './attack-tasks.ts';
import type { LoadedModule } from './load-strategies.ts';
import { blamed, find } from './task-kit.ts';

// V8 forgets a class's layout after two collections without an instance, and with it all code compiled for that
// class. A large game causes that many, so the referee and the strategy would be compiled again for every duel.
process.getBuiltinModule('node:v8').setFlagsFromString('--retain-maps-for-n-gc=1000');

export function storedDuel(
  module: LoadedModule,
  { id, seed, resources, adversary }: Tasks['storedDuel']['input'],
): Tasks['storedDuel']['output'] {
  const strategy = blamed(find(module, id));
  const { run, tree, routes, forcedRatio } = duel(strategy, trustedAdversary(adversary), resources, { seed });
  const turns = flatTurnsOf(run);
  return storeRoutes({
    ...resources,
    visited: run.visited,
    routes: routesFrom(run.log, turns),
    turns,
    marks: run.marks.map((mark) => ({ ...mark, vertices: [...mark.vertices] })),
    frozen: { parents: tree.parents, routes, forcedRatio },
  });
}
