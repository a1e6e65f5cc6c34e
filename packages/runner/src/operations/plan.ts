import { setImmediate as nextTurn } from 'node:timers/promises';
import { checkPlaysByRule, parametersOf } from '@treemax/core/internal';
import {
  drawPlan,
  type Explorer,
  type Plan,
  planRoutes,
  plotCoverage,
  type Site,
  type Sizing,
  siteOf,
  sizeFleet,
  waypointsCsv,
} from '@treemax/planning';
import { describeSite } from '@treemax/planning/internal';
import { within, writeAtomically } from '../files/files.ts';
import { placeOf, readNetworkFile } from '../files/tree-files.ts';
import { playTree } from '../isolation/host/play-tree.ts';
import { limitsFor } from '../isolation/host/run-limits.ts';
import { OptionError } from '../options/option-error.ts';
import { resolveOptions } from '../options/resolve.ts';
import type { Given, Resolved } from '../options/table.ts';
import { PLAN } from '../options/tables.ts';
import { OFFLINE_ID, withStrategy } from '../plugins/strategies.ts';
import type { Watchers } from '../watchers.ts';

/** Exactly two of `agents`, `battery` and `coverage` are given. */
export interface PlanOptions extends Given<typeof PLAN>, Watchers {}

export interface PlanResult extends Plan {
  /** One line on what was read: the columns, the unit, the total length and the extent. Show it to the user. */
  readonly understood: string;
  /** The strategy's id, if the map was unknown. */
  readonly strategy?: string;
  /** With `coverage`: what was shown to suffice, and what was proved too little. */
  readonly sizing?: Sizing;
}

const SIZES = ['agents', 'battery', 'coverage'] as const;

type Planned = Omit<PlanResult, 'understood'>;
type Options = Resolved<typeof PLAN> & Watchers;

export async function plan(given: PlanOptions): Promise<PlanResult> {
  const options = await resolveOptions(PLAN, given);
  checkCombination(options);
  const { csv, svg, plot } = options;
  const { site, understood } = await loadSite(options);

  const planned = await withExplorer(options, (explorer) => search(site, options, explorer));
  const { sizing } = planned;
  if (csv !== undefined) writeAtomically(csv, waypointsCsv(planned));
  if (svg !== undefined) writeAtomically(svg, drawPlan(site.survey, planned));
  if (plot !== undefined && sizing) writeAtomically(plot, plotCoverage({ ...planned, sizing }));
  return { ...planned, understood };
}

function checkCombination(options: Options): void {
  if (SIZES.filter((size) => options[size] !== undefined).length !== 2) {
    throw new OptionError(
      (nameOf) =>
        `Give two of ${nameOf('agents')}, ${nameOf('battery')} and ${nameOf('coverage')}, and the plan finds the third.`,
    );
  }
  if (options.coordinateColumns !== undefined && options.coordinates === undefined) {
    throw new OptionError(
      (nameOf) =>
        `${nameOf('coordinateColumns')} names the columns of ${nameOf('coordinates')}, so give that too.`,
    );
  }
  if (options.plot !== undefined && options.coverage === undefined) {
    throw new OptionError(
      (nameOf) =>
        `${nameOf('plot')} shows the search for a size, so give ${nameOf('coverage')} in the place of ${nameOf('agents')} or ${nameOf('battery')}.`,
    );
  }
}

async function loadSite(options: Options): Promise<{ site: Site; understood: string }> {
  const { file, svg, onNote } = options;
  const survey = await readNetworkFile(file, options);
  const place = placeOf(file);
  const site = within(place, () => siteOf(survey));
  for (const note of site.notes) onNote?.(`${place}: ${note}`);
  if (svg !== undefined && !survey.coordinates) {
    throw new OptionError(
      (nameOf) =>
        `${place} has no coordinates, which ${nameOf('svg')} needs. Give a table of name,x,y,z with ${nameOf('coordinates')}.`,
    );
  }
  const places = survey.axes ? `, and coordinates in ${survey.axes.source}` : '';
  return { site, understood: `Read ${survey.source}${places}: ${describeSite(site)}.` };
}

/** All of a search's runs share one child. */
function withExplorer(options: Options, work: (explorer?: Explorer) => Promise<Planned>): Promise<Planned> {
  const { strategy, seed } = options;
  if (strategy === undefined || strategy === OFFLINE_ID) {
    // Planning with the map has no parameters, so this refuses any that are set.
    parametersOf({ id: OFFLINE_ID }, options.parameters);
    return work();
  }
  return withStrategy(strategy, options, async (isolate, info) => {
    // The referee would say so too, but only after a long search for the size.
    checkPlaysByRule(info, { roundTrip: options.return });
    const { id } = info;
    const planned = await work(async (instance) => {
      const limits = limitsFor(options, instance, instance.tree.size);
      return (await playTree(isolate, instance, { id, seed }, limits)).routes;
    });
    return { ...planned, strategy: id };
  });
}

function search(site: Site, options: Options, explorer?: Explorer): Promise<Planned> {
  const { agents, battery, coverage, seed, signal, return: roundTrip } = options;
  const pause = async (): Promise<void> => {
    await nextTurn();
    signal?.throwIfAborted();
  };
  const planning = { explorer, seed, pause };
  return coverage === undefined
    ? planRoutes(site, { agents: agents as number, battery: battery as number, roundTrip }, planning)
    : sizeFleet(site, { agents, battery, coverage, roundTrip }, planning);
}
