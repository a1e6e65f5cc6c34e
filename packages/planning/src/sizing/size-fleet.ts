import { InputError } from '@treemax/core';
import { counted } from '@treemax/core/internal';
import { goalText, lengthText, percentText } from '../numbers.ts';
import { finishPlan, type Plan, type PlanningOptions } from '../plan-routes.ts';
import { type Explorer, searchUnknownMap } from '../search/unknown-map.ts';
import { simpleBound } from '../search/upper-bound.ts';
import { missionOf } from '../site/mission.ts';
import type { Site } from '../site/site.ts';
import { type Sample, sampleKnownMap } from './known-sizes.ts';
import { type Goal, type Scale, scaleOf } from './scales.ts';

export interface Sizing {
  readonly coverage: number;
  readonly varies: Scale['varies'];
  /** The least value that was shown to suffice. The plan is for it. */
  readonly enough: number;
  /** With this value or less, no routes on the site's tree reach the coverage. It is 0 if nothing else is proved. */
  readonly tooLittle: number;
  /** The values that were tried, in rising order, each with what can be covered and a bound on all routes. */
  readonly trials: readonly { readonly value: number; readonly covered: number; readonly upper: number }[];
}

export interface SizedPlan extends Plan {
  readonly sizing: Sizing;
}

/** Finds the fewest robots or the least battery that it can show to cover a fraction of the site, and plans for that. */
export async function sizeFleet(site: Site, goal: Goal, options: PlanningOptions = {}): Promise<SizedPlan> {
  const scale = scaleOf(site, goal);
  const { varies, needed } = scale;
  const known = await sampleKnownMap(site, scale, options);
  const tooLittle = known.findLast(({ upper }) => upper < needed)?.value ?? 0;
  const samples = options.explorer ? await explore(site, scale, known, tooLittle, options.explorer) : known;

  const enough = samples.find(({ covered }) => covered >= needed)?.value;
  if (enough === undefined) {
    const most = samples[samples.length - 1].value;
    const tried = varies === 'agents' ? counted(most, 'robot') : `a battery of ${lengthText(most)}`;
    const best = Math.max(...samples.map(({ covered }) => covered)) / site.total;
    throw new InputError(
      `Nothing up to ${tried} was found to cover ${goalText(goal.coverage)}. The best covered ${percentText(best)}.`,
    );
  }
  const probed = known.find(({ value }) => value === enough)?.outcome;
  const plan = await finishPlan(site, scale.fleetAt(enough), options, probed);
  // The plan's bound also holds for smaller sizes, and its routes for greater ones.
  const trials = samples.map(({ value, covered, upper }) => ({
    value,
    covered: Math.max(site.ticks.toLength(covered), value >= enough ? plan.covered : 0),
    upper: Math.min(site.ticks.toLength(upper), value <= enough ? plan.upper : plan.total),
  }));
  return { ...plan, sizing: { coverage: goal.coverage, varies, enough, tooLittle, trials } };
}

/**
 * A strategy may cover less with more, so a failure at one value says nothing of any other. This climbs from what is
 * proved too little until a run succeeds. The runs below that only complete the curve.
 */
async function explore(
  site: Site,
  scale: Scale,
  known: readonly Sample[],
  tooLittle: number,
  explorer: Explorer,
): Promise<Sample[]> {
  const samples: Sample[] = [];
  const suffices = async (value: number): Promise<boolean> => {
    const mission = missionOf(site, scale.fleetAt(value));
    const { covered } = await searchUnknownMap(mission, explorer);
    const bounds = known.filter((sample) => sample.value >= value).map(({ upper }) => upper);
    samples.push({ value, covered, upper: Math.min(simpleBound(mission), ...bounds) });
    return covered >= scale.needed;
  };
  for (const { value } of known) if (value <= tooLittle) await suffices(value);
  let value = known.find((sample) => sample.value > tooLittle)?.value ?? Number.POSITIVE_INFINITY;
  while (value <= scale.last && !(await suffices(value))) value = scale.after(value);
  return samples;
}
