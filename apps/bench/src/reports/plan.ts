import { counted } from '@treemax/core/internal';
import type { Sizing, Waypoint } from '@treemax/planning';
import {
  describeLead,
  describeSize,
  goalText,
  lengthText,
  percentText,
  summaryOf,
  withUnit,
} from '@treemax/planning/internal';
import type { PlanResult } from '@treemax/runner';
import { table } from '../terminal/output.ts';

export function planAsJson(plan: PlanResult): object {
  const { agents, battery, unit, total, covered, upper, routes, sizing } = plan;
  const plainRoutes = routes.map(({ length, waypoints }) => ({ length, waypoints }));
  return { agents, battery, unit, total, covered, upper, routes: plainRoutes, sizing };
}

export function describePlan(plan: PlanResult): string {
  const { sizing, loops, understood } = plan;
  const lines = [
    sizing && describeSizing(sizing, plan),
    [describeLead(plan), summaryOf(plan)].filter(Boolean).join(', '),
    describeBound(plan),
    loops > 0 && loopsCaveat(plan),
    understood,
  ];
  return `${lines.filter(Boolean).join('\n')}\n\n${describeRobots(plan)}`;
}

export function loopsCaveat({ loops, sizing }: PlanResult): string {
  const holds = sizing ? 'The bound and the proof hold' : 'The bound holds';
  return `The site has ${counted(loops, 'loop')}, cut along shortest paths. ${holds} for this tree only: a route round a loop may do better.`;
}

function describeSizing(sizing: Sizing, plan: PlanResult): string {
  const { coverage, enough, tooLittle, varies } = sizing;
  const found = `The least found to cover ${goalText(coverage)} is ${describeSize(varies, enough, plan)}.`;
  if (tooLittle === 0) return found;
  const proved =
    varies === 'agents' ? `${counted(tooLittle, 'robot')} or fewer` : `${withUnit(tooLittle, plan)} or less`;
  return `${found} Proved too little, even with the map: ${proved}.`;
}

function describeBound(plan: PlanResult): string {
  const { covered, upper, total } = plan;
  if (covered >= upper) return 'No routes cover more.';
  const percent = percentText(upper / total, 'up');
  return `With the map known, no routes cover more than ${withUnit(lengthText(upper, 'up'), plan)} (${percent}).`;
}

function describeRobots(plan: PlanResult): string {
  const { routes, battery, roundTrip } = plan;
  const longest = routes.reduce((most, { length }) => Math.max(most, length), 0);
  const rows = routes.flatMap(({ length, waypoints }, robot) => {
    if (waypoints.length === 1) return [];
    const end = roundTrip ? [] : [describePlace(waypoints[waypoints.length - 1], plan)];
    // All with the same decimals, so that the columns line up and add up.
    const lengths = [lengthText(length, 'up', longest), lengthText(battery - length, 'down', longest)];
    return [[String(robot), ...lengths.map((text) => withUnit(text, plan)), ...end]];
  });
  const header = ['robot', 'distance', 'battery left', ...(roundTrip ? [] : ['ends'])];
  const idle = routes.length - rows.length;
  const stay = `${counted(idle, 'robot stays', 'robots stay')} at ${routes[0].waypoints[0].at}.`;
  return [rows.length > 0 && table(roundTrip ? 'rrr' : 'rrrl', [header, ...rows]), idle > 0 && stay]
    .filter(Boolean)
    .join('\n');
}

function describePlace({ at, toward, offset }: Waypoint, plan: PlanResult): string {
  return offset === undefined
    ? `at ${at}`
    : `${withUnit(lengthText(offset), plan)} from ${at} toward ${toward}`;
}
