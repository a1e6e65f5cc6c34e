// A duel of a bench. Its tree and routes can have millions of numbers, which reach the host much sooner when packed.
import { duel, play, type Run, type Tree } from '@treemax/core';
import { flatTurnsOf, routesFrom } from '@treemax/core/internal';
import { type RoutesContent, storeRoutes } from '@treemax/results/internal/stored-routes';
import type { Tasks } from '../protocol/messages.ts';
import { trustedAdversary } from './attack-tasks.ts';
import type { LoadedModule } from './load-strategies.ts';
import { blamed, emit, find } from './task-kit.ts';

// V8 forgets a class's layout after two collections without an instance, and with it all code compiled for that
// class. A large game causes that many, so the referee and the strategy would be compiled again for every duel.
process.getBuiltinModule('node:v8').setFlagsFromString('--retain-maps-for-n-gc=1000');

type Frozen = RoutesContent['frozen'];

/** A strategy's seeds against one adversary at one size come in a row, and share the rehearsal's tree. */
let rehearsal: { readonly key: string; readonly tree: Tree; readonly frozen: Frozen } | undefined;

export function storedDuel(
  module: LoadedModule,
  { seed, ...game }: Tasks['storedDuel']['input'],
): Tasks['storedDuel']['output'] {
  const { id, resources, adversary, rehearsalSeed } = game;
  const strategy = blamed(find(module, id));
  const stored = (run: Run, frozen: Frozen): Tasks['storedDuel']['output'] => {
    const turns = flatTurnsOf(run);
    const marks = run.marks.map((mark) => ({ ...mark, vertices: [...mark.vertices] }));
    return storeRoutes({
      ...resources,
      visited: run.visited,
      routes: routesFrom(run.log, turns),
      turns,
      marks,
      frozen,
    });
  };

  const key = JSON.stringify(game);
  if (rehearsal?.key !== key) {
    rehearsal = undefined;
    const options = { seed: rehearsalSeed ?? seed };
    const { run, tree, routes, forcedRatio } = duel(
      strategy,
      trustedAdversary(adversary),
      resources,
      options,
    );
    if (rehearsalSeed === undefined) return stored(run, { parents: tree.parents, routes, forcedRatio });
    rehearsal = { key, tree, frozen: { parents: tree.parents, routes } };
    // A sign of life gives the scored run a time limit of its own.
    emit(null);
  }
  return stored(play(strategy, { tree: rehearsal.tree, ...resources }, { seed }), rehearsal.frozen);
}
