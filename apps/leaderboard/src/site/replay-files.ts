import type { DuelEntry, InstanceEntry, RoutesFile, RunEntry } from '@treemax/results';
import { slugOf } from '../slug.ts';
import type { StageFile } from '../stage-file.ts';
import { duelStage, instancePage, runName, strategyPage } from './paths.ts';
import type { CompletedDuel } from './replayed-duels.ts';
import { isCompleted, type Site } from './site.ts';

type File = [path: string, content: StageFile | RoutesFile];

/** What the replay loads on demand. One file at a time, since together they can be large. */
export function* replayFiles(site: Site): Generator<File> {
  for (const instance of site.results.instances) yield* instanceFiles(site, instance);
  for (const duel of site.replayedDuels) yield* duelFiles(site, duel);
}

function entryOf(site: Site, run: RunEntry | DuelEntry): StageFile['runs'][number] {
  const offline = site.strategy(run.strategy).kind === 'offline';
  return { name: runName(run), label: site.labelOf(run), key: run.key, offline };
}

function* instanceFiles(site: Site, instance: InstanceEntry): Generator<File> {
  const { id, description, source, agents, budget } = instance;
  const rankOf = ({ strategy }: RunEntry): number => site.standing(strategy)?.rank ?? 0;
  const runs = site
    .runsOn(instance)
    .filter(isCompleted)
    .sort((a, b) => rankOf(a) - rankOf(b));
  const stage: StageFile = {
    format: 'treemax-stage',
    version: 1,
    description: source ? `${description} Data: ${source.name}, ${source.licence}.` : description,
    page: instancePage(id),
    agents,
    budget,
    roundTrip: site.results.roundTrip,
    parents: Array.from(site.data.loadTree(instance).parents),
    runs: runs.map((run) => entryOf(site, run)),
  };
  yield [`stages/${slugOf(id)}.json`, stage];
  for (const { key } of runs) yield [`routes/${key}.json`, site.data.loadRoutes(key)];
}

function* duelFiles(site: Site, duel: CompletedDuel): Generator<File> {
  const { frozen, ...online } = site.duelRoutes(duel);
  const { agents, budget, lower } = duel;
  const adversary = site.adversary(duel.adversary);
  const key = `${duel.key}.offline`;
  const stage: StageFile = {
    format: 'treemax-stage',
    version: 1,
    description: `The tree of the adversary “${adversary.name}” against ${site.labelOf(duel)}. ${adversary.explanation.join(' ')}`,
    page: `${strategyPage(duel.strategy)}#duels`,
    agents,
    budget,
    roundTrip: site.results.roundTrip,
    parents: frozen.parents,
    runs: [
      entryOf(site, duel),
      { name: 'duel.offline', label: "The adversary's routes", key, offline: true },
    ],
  };
  const turns = frozen.routes.flatMap((route, agent) => (route.length > 0 ? [agent, route.length] : []));
  yield [`stages/${duelStage(duel)}.json`, stage];
  yield [`routes/${duel.key}.json`, online];
  yield [`routes/${key}.json`, { ...online, visited: lower, routes: frozen.routes, turns, marks: [] }];
}
