// The two things that a search can vary, and which of their values it tries.
import { InputError, summarize } from '@treemax/core';
import { goalText, lengthText, percentText } from '../numbers.ts';
import { type Fleet, MOST_ROBOTS, missionOf } from '../site/mission.ts';
import { lengthsWithin, type Site, sum } from '../site/site.ts';

/** Either `agents` or `battery` is given, and the other is sought. */
export interface Goal extends Partial<Fleet> {
  /** The fraction of the site to cover: above 0, and at most 1. */
  readonly coverage: number;
}

export interface Scale {
  readonly varies: 'agents' | 'battery';
  /** The length to cover, in ticks. */
  readonly needed: number;
  /** The value that would be enough if robots could cover new passage with every move. */
  readonly first: number;
  /** Several times the value that covers all within reach. A search gives up beyond this one. */
  readonly last: number;
  fleetAt(value: number): Fleet;
  round(value: number): number;
  /** The next value to try when a search climbs in small steps. */
  after(value: number): number;
}

export function scaleOf(site: Site, { coverage, agents, battery, roundTrip }: Goal): Scale {
  if (!(coverage > 0 && coverage <= 1))
    throw new InputError(`The coverage must be above 0 and at most 1, not ${coverage}.`);
  // The product may be off by a small part of a tick.
  const needed = Math.max(1, Math.ceil(coverage * site.total - 0.25));

  if (agents !== undefined && battery === undefined) {
    const round = (value: number): number => Number(value.toPrecision(4));
    return {
      varies: 'battery',
      needed,
      first: round(site.ticks.toLength(((roundTrip ? 2 : 1) * needed) / agents)),
      last: round(site.ticks.toLength(8 * site.total)),
      fleetAt: (value) => ({ agents, battery: value, roundTrip }),
      round,
      after: (value) => round(1.01 * value),
    };
  }
  if (battery === undefined || agents !== undefined)
    throw new InputError('To size a fleet, give either its number of agents or its battery.');

  const { reach, reachable } = missionOf(site, { agents: 1, battery, roundTrip });
  if (reachable < needed) {
    throw new InputError(
      `No number of robots covers ${goalText(coverage)} with a battery of ${battery}: only ${percentText(reachable / site.total)} of the site is within reach. It takes a battery of at least ${lengthText(leastBattery(site, needed, roundTrip), 'up')}.`,
    );
  }
  return {
    varies: 'agents',
    needed,
    first: Math.min(Math.ceil(needed / reach), MOST_ROBOTS),
    last: Math.min(4 * summarize(site.tree).leaves, MOST_ROBOTS),
    fleetAt: (value) => ({ agents: value, battery, roundTrip }),
    round: Math.ceil,
    after: (value) => Math.max(value + 1, Math.floor(1.01 * value)),
  };
}

/** The least battery that brings a length within reach. */
function leastBattery(site: Site, needed: number, roundTrip?: boolean): number {
  let [short, enough] = [0, site.total];
  while (enough - short > 1) {
    const reach = Math.floor((short + enough) / 2);
    if (sum(lengthsWithin(site, reach)) >= needed) enough = reach;
    else short = reach;
  }
  return site.ticks.toLength(roundTrip ? 2 * enough : enough);
}
