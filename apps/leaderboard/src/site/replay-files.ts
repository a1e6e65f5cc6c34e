import { deflateSync } from 'node:zlib';
import { splitExplanation } from '@treemax/adversaries/internal';
import type { DuelEntry, InstanceEntry, RoutesFile, RunEntry } from '@treemax/results';
import { groupBy } from '@treemax/results/internal';
import { slugOf } from '../slug.ts';
import type { Packed, StageFile, StageRun, StoredStage } from '../stage-file.ts';
import { adversarySection, duelStage, duelsFile, instanceFile, instancePage, runName } from './paths.ts';
import type { CompletedDuel } from './replayed-duels.ts';
import { isCompleted, type Site } from './site.ts';

/** What the replay loads on demand. One file at a time, since together they can be large. */
export function* replayFiles(site: Site): Generator<[path: string, content: StageFile]> {
  for (const instance of site.results.instances)
    yield [instanceFile(instance), { [slugOf(instance.id)]: stageOfInstance(site, instance) }];
  for (const [id, duels] of groupBy([...site.replayedDuels], ({ strategy }) => strategy))
    yield [
      duelsFile(id),
      Object.fromEntries(duels.map((duel) => [duelStage(duel), stageOfDuel(site, duel)])),
    ];
}

function pack<Value>(value: Value): Packed<Value> {
  return deflateSync(JSON.stringify(value), { level: 3 }).toString('base64');
}

function packParents(parents: ArrayLike<number>): Packed<number[]> {
  return pack(Array.from(parents, (parent, vertex) => vertex - parent));
}

function stageRun(site: Site, run: RunEntry | DuelEntry, { routes, turns, marks }: RoutesFile): StageRun {
  const offline = site.strategy(run.strategy).kind === 'offline';
  return { name: runName(run), label: site.labelOf(run), offline, moves: pack({ routes, turns, marks }) };
}

function stageOfInstance(site: Site, instance: InstanceEntry): StoredStage {
  const { id, description, source, agents, budget } = instance;
  const rankOf = ({ strategy }: RunEntry): number => site.standing(strategy)?.rank ?? 0;
  return {
    description: source ? `${description} Data: ${source.name}, ${source.licence}.` : description,
    page: instancePage(id),
    agents,
    budget,
    roundTrip: site.results.roundTrip,
    parentGaps: packParents(site.data.loadTree(instance).parents),
    runs: site
      .runsOn(instance)
      .filter(isCompleted)
      .sort((a, b) => rankOf(a) - rankOf(b))
      .map((run) => stageRun(site, run, site.data.loadRoutes(run.key))),
  };
}

function stageOfDuel(site: Site, duel: CompletedDuel): StoredStage {
  const { name, explanation } = site.adversary(duel.adversary);
  const played = site.duelRoutes(duel);
  const { parents, routes } = played.frozen;
  const turns = routes.flatMap((route, agent) => (route.length > 0 ? [agent, route.length] : []));
  return {
    description: `The tree that the adversary “${name}” built against ${site.labelOf(duel)}. ${splitExplanation(explanation).idea.join(' ')}`,
    page: adversarySection(duel.adversary),
    agents: duel.agents,
    budget: duel.budget,
    roundTrip: site.results.roundTrip,
    parentGaps: packParents(parents),
    runs: [
      stageRun(site, duel, played),
      {
        name: 'duel.offline',
        label: "The adversary's routes",
        offline: true,
        moves: pack({ routes, turns, marks: [] }),
      },
    ],
  };
}
