// A bound on the length that any routes cover on the site's tree, from the solver's bound on steps rounded down.
//
// 1. Some best plan has at most one corridor for each robot that it enters without reaching its end. Where two
//    robots enter a corridor, the one that turns first may as well stay out, unless it passes through. A robot with
//    two such corridors can move its effort to the one that costs no more, until one is whole or untouched.
// 2. Give each robot the whole steps that lie in its part. They are no longer than the part, so they are a legal
//    plan for B = floor(battery / unit), and number at most the solver's bound.
// 3. That leaves out the rests of the whole corridors, and less than one unit for each robot.
//
// Steps rounded up would prove nothing, as they forbid routes that the battery allows.
import type { Mission } from '../site/mission.ts';
import type { Steps } from '../site/steps.ts';

/** A robot covers no more than its reach, and nothing beyond it. */
export function simpleBound({ agents, reach, reachable }: Mission): number {
  return Math.min(agents * reach, reachable);
}

/** `steps` bounds the edges that can be crossed in the tree rounded down. */
export function boundFromSteps(mission: Mission, { corridors }: Steps, unit: number, steps: number): number {
  const unfinished = grainOf(mission) % (2 * unit) === 0 ? 0 : mission.agents * unit;
  return steps * unit + mostRests(corridors, steps) + unfinished;
}

/**
 * The largest length that divides the battery and every leg. With half of it as the unit, or a part of that half, the
 * robots of step 1 run out of battery exactly at the end of a step, and step 3 leaves out nothing.
 */
export function grainOf({ site, battery }: Mission): number {
  let grain = battery;
  for (let { ticks } of site.legs) while (ticks > 0) [grain, ticks] = [ticks, grain % ticks];
  return grain;
}

/** Whole corridors have at most `steps` steps in all, so their rests are bounded by a fractional knapsack. */
function mostRests(corridors: Steps['corridors'], steps: number): number {
  const richestFirst = corridors
    .filter(({ rest }) => rest > 0)
    .sort((a, b) => a.steps / a.rest - b.steps / b.rest);
  let [rests, room] = [0, steps];
  for (const corridor of richestFirst) {
    if (room < 0) break;
    rests += corridor.rest;
    room -= corridor.steps;
  }
  return rests;
}
