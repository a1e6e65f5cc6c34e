import { InputError, limits, type Resources } from '@treemax/core';
import { grouped, resourcesOf } from '@treemax/core/internal';
import { roundNumber } from '../numbers.ts';
import { lengthsWithin, type Site, sum } from './site.ts';

/** The robots that are sent into a site. */
export interface Fleet {
  readonly agents: number;
  /** How far each can travel, in the survey's lengths. */
  readonly battery: number;
  readonly roundTrip?: boolean;
}

/** A fleet on a site, in ticks. */
export interface Mission extends Required<Fleet> {
  readonly site: Site;
  /** How far from the root a robot can get. */
  readonly reach: number;
  /** The length of all that lies within reach. */
  readonly reachable: number;
}

export const MOST_ROBOTS = 100_000;
/** Rounding the unit down may exceed these limits by a factor of up to 2.5. */
const MOST_STEPS = 400_000;
const MOST_MOVES = 4_000_000;

export function missionOf(site: Site, { agents, battery: length, roundTrip = false }: Fleet): Mission {
  if (!Number.isInteger(agents) || agents < 1 || agents > MOST_ROBOTS)
    throw new InputError(`A plan is for 1 to ${grouped(MOST_ROBOTS)} robots, not ${agents}.`);
  if (!(length > 0)) throw new InputError(`The battery must be a number above 0, not ${length}.`);
  const battery = site.ticks.ofBattery(length);
  const reach = roundTrip ? Math.floor(battery / 2) : battery;
  return { site, agents, battery, roundTrip, reach, reachable: sum(lengthsWithin(site, reach)) };
}

/** The model's k and B, for steps of `unit` ticks. */
export function resourcesAt(mission: Mission, unit: number): Resources {
  return resourcesOf({ ...mission, budget: Math.min(Math.floor(mission.battery / unit), limits.budget) });
}

/** A step of about `wanted` ticks that divides round lengths. It is longer if the tree or the routes would be too large. */
export function unitNear({ agents, battery, reachable }: Mission, wanted: number): number {
  const travel = agents * Math.min(battery, 2 * reachable);
  return roundNumber(Math.max(1, wanted, reachable / MOST_STEPS, travel / MOST_MOVES));
}
