import { treeFromParents, VerificationError } from '@treemax/core';
import { drawPicture, type RunDrawing } from '@treemax/drawing';
import {
  type AdversaryEntry,
  adversariesOf,
  type Cell,
  countsTowardsMean,
  type DuelEntry,
  type InstanceEntry,
  type Results,
  type RoutesFile,
  type RunEntry,
  type Standing,
  type StrategyEntry,
} from '@treemax/results';
import { rankerOf } from '@treemax/results/internal';
import {
  type BoardCharts,
  boardCharts,
  claimCharts,
  type OverallCharts,
  overallCharts,
  sweepCharts,
} from '../charts/catalogue.ts';
import type { Chart } from '../charts/chart.ts';
import { familyChart } from '../charts/families.ts';
import { growthChart } from '../charts/growth.ts';
import { count } from '../format.ts';
import { slugOf } from '../slug.ts';
import type { SiteData } from './data.ts';
import { type CompletedDuel, pairingOf, replayedDuelsOf } from './replayed-duels.ts';

/** The ranking on some of the instances. */
export interface Board {
  /** Its name in URLs. */
  readonly slug: string;
  readonly group?: 'Family' | 'Regime';
  readonly label: string;
  readonly instances: readonly InstanceEntry[];
  readonly standings: readonly Standing[];
  readonly charts: BoardCharts;
}

/** The data of one site, indexed for its pages. */
export class Site {
  readonly data: SiteData;
  readonly results: Results;
  /** All instances first, then each filter. */
  readonly boards: readonly Board[];
  readonly standings: readonly Standing[];
  readonly charts: OverallCharts;
  readonly claimCharts: readonly Chart[];
  readonly sweepCharts: readonly Chart[];
  readonly familyCharts: ReadonlyMap<string, Chart>;
  readonly growthCharts: ReadonlyMap<string, Chart>;
  readonly adversaries: readonly AdversaryEntry[];
  readonly replayedDuels: ReadonlySet<CompletedDuel>;
  readonly #replayedByPairing: ReadonlyMap<string, CompletedDuel[]>;
  readonly #runs = new Map<string, RunEntry[]>();
  readonly #cells = new Map<string, Cell>();
  readonly #pictures = new Map<string, string>();

  constructor(data: SiteData) {
    this.data = data;
    this.results = data.results;
    this.boards = boardsOf(data.results);
    this.standings = this.boards[0].standings;
    this.charts = overallCharts(this.standings, data.results);
    this.claimCharts = claimCharts(data.claims, data.results);
    this.sweepCharts = sweepCharts(this.standings, data.results, data.isShippedSuite);
    for (const { id } of data.results.instances) this.#runs.set(id, []);
    for (const run of data.results.runs) this.#runs.get(run.instance)?.push(run);
    for (const cell of this.standings.flatMap(({ cells }) => cells)) {
      this.#cells.set(JSON.stringify([cell.strategy, cell.instance.id]), cell);
    }
    this.familyCharts = new Map(
      this.standings.map((standing) => [standing.strategy.id, familyChart(standing, data.results)]),
    );
    this.growthCharts = new Map(
      this.standings.flatMap((standing) => {
        const { id, name } = standing.strategy;
        const chart = growthChart(
          { name: `growth/${slugOf(id)}`, title: `${name}: worst ratio found, by size` },
          [standing],
        );
        return chart ? [[id, chart]] : [];
      }),
    );
    this.adversaries = adversariesOf(data.results);
    this.#replayedByPairing = replayedDuelsOf(data.results);
    this.replayedDuels = new Set([...this.#replayedByPairing.values()].flat());
  }

  get allCharts(): Chart[] {
    return [
      ...Object.values(this.charts),
      ...this.boards.flatMap(({ charts }) => Object.values(charts)),
      ...this.claimCharts,
      ...this.sweepCharts,
      ...this.familyCharts.values(),
      ...this.growthCharts.values(),
    ];
  }

  strategy(id: string): StrategyEntry {
    return this.results.strategies.find((strategy) => strategy.id === id) as StrategyEntry;
  }

  adversary(id: string): AdversaryEntry {
    return this.adversaries.find((adversary) => adversary.id === id) as AdversaryEntry;
  }

  /** A small duel of the same strategy and adversary, which can be watched. */
  replayedDuel(duel: DuelEntry): CompletedDuel | undefined {
    return this.#replayedByPairing.get(pairingOf(duel))?.[0];
  }

  duelRoutes({ key }: CompletedDuel): RoutesFile & Required<Pick<RoutesFile, 'frozen'>> {
    const { frozen, ...online } = this.data.loadRoutes(key);
    if (frozen === undefined) throw new VerificationError(`The routes of duel ${key} lack its tree.`);
    return { ...online, frozen };
  }

  standing(id: string): Standing | undefined {
    return this.standings.find(({ strategy }) => strategy.id === id);
  }

  cell(strategy: string, instance: InstanceEntry): Cell | undefined {
    return this.#cells.get(JSON.stringify([strategy, instance.id]));
  }

  runsOn(instance: InstanceEntry): readonly RunEntry[] {
    return this.#runs.get(instance.id) ?? [];
  }

  /** The strategy's name, with the seed and the orientation where they matter. */
  labelOf({ strategy, seed, mirrored }: Pick<RunEntry, 'strategy' | 'seed' | 'mirrored'>): string {
    const { name, randomized } = this.strategy(strategy);
    return `${name}${randomized ? `, seed ${seed}` : ''}${mirrored ? ', mirrored' : ''}`;
  }

  /** The completed run that does most to give a cell its ratio. */
  worstRun({ runs, mirrored }: Cell): RunEntry | undefined {
    const completed = runs.filter(isCompleted).filter((run) => !run.mirrored === !mirrored);
    return completed.sort((a, b) => a.visited - b.visited).at(0);
  }

  /** The run of the optimum's routes, if the results have one. */
  offlineRun(instance: InstanceEntry): RunEntry | undefined {
    return this.runsOn(instance).find(
      (run) => isCompleted(run) && this.strategy(run.strategy).kind === 'offline',
    );
  }

  picture(instance: InstanceEntry, run: RunEntry): string {
    const known = this.#pictures.get(run.key);
    if (known !== undefined) return known;
    const routes = this.data.loadRoutes(run.key);
    const title = `${this.labelOf(run)} visits ${count(routes.visited)} of ${count(instance.vertices)} vertices`;
    const picture = pictureOf({ ...routes, tree: this.data.loadTree(instance), title });
    this.#pictures.set(run.key, picture);
    return picture;
  }

  duelPicture(duel: CompletedDuel): string {
    const { frozen, ...routes } = this.duelRoutes(duel);
    const title = `${this.labelOf(duel)} against ${this.adversary(duel.adversary).name}`;
    return pictureOf({ ...routes, tree: treeFromParents(frozen.parents), title }, 240);
  }
}

const pictureOf = (run: RunDrawing, height = 320): string => drawPicture(run, 520, height);

export function isCompleted<T extends { status: string }>(
  run: T,
): run is Extract<T, { status: 'completed' }> {
  return run.status === 'completed';
}

function boardsOf(results: Results): Board[] {
  const scored = results.instances.filter(countsTowardsMean);
  const rank = rankerOf(results);
  const board = (slug: string, label: string, instances: InstanceEntry[], group?: Board['group']): Board => {
    const ids = new Set(instances.map(({ id }) => id));
    const standings = rank(({ id }) => ids.has(id));
    const charts = boardCharts(standings, instances, results, group ? { slug, label } : undefined);
    return { slug, group, label, instances, standings, charts };
  };
  const boardsBy = (group: 'Family' | 'Regime', field: 'family' | 'regime'): Board[] =>
    [...new Set(scored.flatMap((instance) => instance[field] ?? []))].flatMap((value) => {
      const instances = scored.filter((instance) => instance[field] === value);
      return instances.length === scored.length
        ? []
        : board(`${field}-${slugOf(value)}`, value, instances, group);
    });
  return [
    board('all', 'All instances', scored),
    ...boardsBy('Regime', 'regime'),
    ...boardsBy('Family', 'family'),
  ];
}
