import { type PlannedRoute, routeThrough } from './routes/waypoints.ts';
import { type Outcome, type SearchOptions, searchKnownMap } from './search/known-map.ts';
import { type Explorer, searchUnknownMap } from './search/unknown-map.ts';
import { type Fleet, missionOf } from './site/mission.ts';
import type { Site } from './site/site.ts';

export interface PlanningOptions extends SearchOptions {
  /** Without it, the routes are planned with the map known. */
  readonly explorer?: Explorer;
}

/** All lengths are in the survey's own unit. */
export interface Plan extends Required<Fleet> {
  /** Such as `m` or `ft`, if the survey names its unit. */
  readonly unit?: string;
  /** The length of all passages that are joined to the root. */
  readonly total: number;
  /** How much of that the routes pass, each stretch counted once. */
  readonly covered: number;
  /** No routes cover more on the site's tree, even with the map known. */
  readonly upper: number;
  /** How many passages were cut to make that tree. */
  readonly loops: number;
  /** One for each robot. */
  readonly routes: readonly PlannedRoute[];
}

export function planRoutes(site: Site, fleet: Fleet, options: PlanningOptions = {}): Promise<Plan> {
  return finishPlan(site, fleet, options);
}

/** `from` is what an earlier search found for the same fleet. With the map known, the plan covers at least as much. */
export async function finishPlan(
  site: Site,
  fleet: Fleet,
  options: PlanningOptions,
  from?: Outcome,
): Promise<Plan> {
  const mission = missionOf(site, fleet);
  const explored = options.explorer && (await searchUnknownMap(mission, options.explorer));
  const known = await searchKnownMap(mission, options, { from });
  const { stops, covered } = explored ?? known;
  const { ticks, total, loops } = site;
  return {
    agents: mission.agents,
    battery: fleet.battery,
    roundTrip: mission.roundTrip,
    ...(site.survey.unit && { unit: site.survey.unit }),
    total: ticks.toLength(total),
    covered: ticks.toLength(covered),
    upper: ticks.toLength(known.upper),
    loops,
    routes: Array.from({ length: mission.agents }, (_, agent) => routeThrough(site, stops[agent] ?? [])),
  };
}
