import { summarize } from '@treemax/core';
import { checkCertificate, solve } from '@treemax/offline-opt';
import { fitToBattery, type Walks } from '../routes/fit.ts';
import { type Mission, resourcesAt, unitNear } from '../site/mission.ts';
import { stepsOf, stopsOf } from '../site/steps.ts';
import { boundFromSteps, grainOf, simpleBound } from './upper-bound.ts';

/** Routes, and a length in ticks that no routes exceed. */
export interface Outcome extends Walks {
  readonly upper: number;
  /** Whether the thorough search has run, after the quick one. */
  readonly isThorough: boolean;
}

export interface SearchOptions {
  /** The default is 0. */
  readonly seed?: number;
  /** Scales the work spent on each plan, which is the same on every machine. The default, 1, is a few seconds at most. */
  readonly effort?: number;
  /** Awaited before each long computation, so that a caller can stop the work by throwing. */
  pause?(): Promise<void>;
}

/** Coarser steps give good routes sooner, and finer ones a closer bound. `steps` is about how many fill a battery. */
const QUICK = { steps: 5000, effort: 0.3 };
const THOROUGH = { steps: 50_000, effort: 4 };

/** Where a search starts, and when it may end early. */
interface Extent {
  /** What is already known for this mission. It takes the place of the quick search. */
  readonly from?: Outcome;
  suffices?(outcome: Outcome): boolean;
}

/** Searches quickly, and then thoroughly unless the bounds meet or `suffices` says so. It keeps the better of each bound. */
export async function searchKnownMap(
  given: Mission,
  options: SearchOptions,
  { from, suffices }: Extent = {},
): Promise<Outcome> {
  // One robot for each dead end covers all within reach.
  const mission = { ...given, agents: Math.min(given.agents, summarize(given.site.tree).leaves) };
  const first = from ?? (await searchOnce(mission, QUICK, options));
  if (first.isThorough || first.covered >= first.upper || suffices?.(first)) return first;
  const second = await searchOnce(mission, THOROUGH, options);
  const better = second.covered > first.covered ? second : first;
  return { ...better, upper: Math.min(first.upper, second.upper), isThorough: true };
}

async function searchOnce(
  mission: Mission,
  care: typeof QUICK,
  { seed, effort = 1, pause }: SearchOptions,
): Promise<Outcome> {
  await pause?.();
  const unit = unitFor(mission, care.steps);
  const steps = stepsOf(mission.site, mission.reach, unit, 'down');
  const instance = { tree: steps.tree, ...resourcesAt(mission, unit) };
  const solved = solve(instance, { seed, effort: effort * care.effort });
  const vertices = checkCertificate(instance, solved.certificate).upper;
  const drafts = solved.routes.map((route) => stopsOf(steps, route));
  const upper = Math.min(simpleBound(mission), boundFromSteps(mission, steps, unit, vertices - 1));
  return { ...fitToBattery(mission, drafts), upper, isThorough: false };
}

function unitFor(mission: Mission, steps: number): number {
  const { battery, reachable } = mission;
  const wanted = unitNear(mission, Math.min(battery, 2 * reachable) / steps);
  const exact = grainOf(mission) / 2;
  return Number.isInteger(exact) && exact >= wanted ? exact : wanted;
}
