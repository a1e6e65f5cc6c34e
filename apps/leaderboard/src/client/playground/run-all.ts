import {
  checkResources,
  InputError,
  type Instance,
  play,
  replay,
  routesOf,
  type Strategy,
  turnsOf,
} from '@treemax/core';
import { resourcesOf } from '@treemax/core/internal';
import { generate } from '@treemax/instance-zoo/generators';
import { offlineStrategy, solve } from '@treemax/offline-opt';
import { checkFileSize, readTree } from '@treemax/tree-formats';
import { DraftError } from './draft-error.ts';
import { BUILT_IN } from './field.ts';
import { type Outcome, type PlayedRun, report, type Setup } from './protocol.ts';

const SOLVER_MILLISECONDS = 3000;

/** The draft, the built-in strategies that play the rule, and the optimum, on one tree. */
export async function runAll(setup: Setup, draft?: Strategy): Promise<Outcome> {
  const { seed } = setup;
  const loaded = await treeOf(setup);
  const instance = { tree: loaded.tree, ...resourcesOf(setup) };
  checkResources(instance);
  const online = [
    ...(draft ? [recordDraft(draft, instance, seed)] : []),
    ...BUILT_IN.filter(({ roundTrips }) => roundTrips || !setup.roundTrip).map((strategy) =>
      record(strategy, instance, seed),
    ),
  ].sort((a, b) => b.visited - a.visited);
  report({ progress: 'Searching for the optimum…' });
  const deadline = performance.now() + SOLVER_MILLISECONDS;
  const { lower, upper, routes } = solve(instance, {
    seed,
    startRoutes: online[0].routes,
    shouldStop: () => performance.now() > deadline,
  });
  const runs = [record(offlineStrategy(routes), instance, seed), ...online];
  return { ...loaded, ...instance, lower, upper, runs };
}

async function treeOf({ source, seed }: Setup): Promise<Pick<Outcome, 'tree' | 'names' | 'notes'>> {
  if ('generator' in source) return { tree: generate(source.generator, source.parameters, seed), notes: [] };
  const { file, root } = source;
  try {
    checkFileSize(file.size);
    return await readTree(new Uint8Array(await file.arrayBuffer()), { fileName: file.name, root });
  } catch (error) {
    throw new InputError(`${file.name}: ${(error as Error).message}`);
  }
}

function record(strategy: Strategy, instance: Instance, seed: number): PlayedRun {
  const { id, name = id } = strategy;
  report({ progress: `Running ${name}…` });
  const run = play(strategy, instance, { seed });
  const routes = routesOf(run);
  const turns = turnsOf(run).flat();
  return { id, name, isDraft: false, ...replay(instance, routes), routes, turns, marks: run.marks };
}

function recordDraft(draft: Strategy, instance: Instance, seed: number): PlayedRun {
  try {
    return { ...record(draft, instance, seed), isDraft: true };
  } catch (error) {
    throw DraftError.from(error);
  }
}
