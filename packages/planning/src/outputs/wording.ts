// The phrases that the terminal and the pictures share.
import { counted } from '@treemax/core/internal';
import { lengthText, percentText, withUnit } from '../numbers.ts';
import type { Plan } from '../plan-routes.ts';
import type { Site } from '../site/site.ts';
import type { Sizing } from '../sizing/size-fleet.ts';

/** The id of the strategy that led the robots, if they had no map. */
export interface Led {
  readonly strategy?: string;
}

/** "8 robots", or "a battery of 500 m". */
export function describeSize(varies: Sizing['varies'], value: number, plan: Pick<Plan, 'unit'>): string {
  return varies === 'agents' ? counted(value, 'robot') : `a battery of ${withUnit(value, plan)}`;
}

export function describeLead({ strategy }: Led): string | undefined {
  return strategy && `Led by ${strategy} without the map`;
}

export function summaryOf(plan: Plan): string {
  const { agents, battery, roundTrip, covered, total } = plan;
  const s = agents === 1 ? 's' : '';
  const fleet = `${counted(agents, 'robot')} with ${withUnit(battery, plan)}${agents > 1 ? ' each' : ''}`;
  const [part, whole] = [covered, total].map((length) => withUnit(lengthText(length), plan));
  return `${fleet} cover${s} ${part} of ${whole} (${percentText(covered / total)})${roundTrip ? ` and return${s}` : ''}.`;
}

/** The unit, the total length and the extent, by which a user can tell that the survey was understood. */
export function describeSite({ survey, ticks, total, depths }: Site): string {
  const { names, root, unit, coordinates = [], scale = { x: 1, y: 1, z: 1 } } = survey;
  const text = (length: number): string => withUnit(lengthText(length), survey);
  const farthest = ticks.toLength(depths.reduce((a, b) => Math.max(a, b)));
  const spans = (['x', 'y', 'z'] as const).flatMap((axis) => {
    const values = coordinates.flatMap((point) => point?.[axis] ?? []).sort((a, b) => a - b);
    return scale && values.length > 0
      ? [lengthText(scale[axis] * (values[values.length - 1] - values[0]))]
      : [];
  });
  const box = spans.length > 0 ? `, within ${withUnit(spans.join(' × '), survey)}` : '';
  return `${text(ticks.toLength(total))} in all${unit ? '' : ' (metres are assumed)'}, up to ${text(farthest)} from ${JSON.stringify(names[root])}${box}`;
}
