import { agentColour } from '@treemax/drawing';
import { MUTED, svgText } from '@treemax/drawing/internal';
import { goalText, lengthText, percentText, roundNumber, withUnit } from '../numbers.ts';
import type { SizedPlan } from '../sizing/size-fleet.ts';
import { dot, INK, type Pixel, sheet, stroked, WIDTH } from './sheet.ts';
import { describeLead, describeSize, type Led } from './wording.ts';

const [LEFT, RIGHT, TOP, BOTTOM] = [80, WIDTH - 40, 98, 498];
const COVERED = { colour: agentColour(0), width: 2 };
const BOUND = { colour: agentColour(1), width: 2, dashed: true };
const GOAL = { colour: INK, width: 1 };
const GRID = { colour: '#e3e6ea', width: 1 };

/** A stand-alone SVG document of the fraction covered, against the number of robots or the battery. */
export function plotCoverage(plan: SizedPlan & Led): string {
  const { sizing, total, agents, battery, roundTrip, loops } = plan;
  const { varies, coverage, enough, trials } = sizing;
  const most = trials[trials.length - 1].value;
  const step = roundNumber(Math.max(varies === 'agents' ? 1 : 0, most / 5));
  const values = Array.from({ length: Math.ceil(most / step) + 1 }, (_, i) => i * step);
  const fractions = [0, 0.2, 0.4, 0.6, 0.8, 1];
  const x = (value: number): number => LEFT + ((RIGHT - LEFT) * value) / values[values.length - 1];
  const y = (fraction: number): number => BOTTOM - (BOTTOM - TOP) * fraction;
  const across = (fraction: number): Pixel[] => [LEFT, RIGHT].map((end) => [end, y(fraction)]);
  const upright = (value: number): Pixel[] => [TOP, BOTTOM].map((end) => [x(value), end]);
  const curve = (measure: 'covered' | 'upper'): Pixel[] =>
    trials.map((trial) => [x(trial.value), y(trial[measure] / total)]);

  const [fixed, axis] =
    varies === 'agents'
      ? [describeSize('battery', battery, plan), 'robots']
      : [describeSize('agents', agents, plan), withUnit('battery, in', plan)];
  const middle = `${MUTED} text-anchor="middle"`;
  return sheet({
    title: `${goalText(coverage)} of the site can be covered with ${describeSize(varies, enough, plan)}.`,
    lead: describeLead(plan),
    caption: `The share of ${withUnit(lengthText(total), plan)} that is covered with ${fixed}${roundTrip ? ', on round trips' : ''}. Each dot is a size that was tried.`,
    body: [
      stroked(GRID, [...fractions.map(across), ...values.map(upright)]),
      ...fractions.map((fraction) =>
        svgText(LEFT - 10, y(fraction) + 4, percentText(fraction), `${MUTED} text-anchor="end"`),
      ),
      ...values.map((value) => svgText(x(value), BOTTOM + 20, lengthText(value), middle)),
      svgText((LEFT + RIGHT) / 2, BOTTOM + 42, axis, middle),
      stroked(GOAL, [across(coverage), upright(enough)]),
      stroked(BOUND, [curve('upper')]),
      stroked(COVERED, [curve('covered')]),
      ...curve('covered').map((pixel) => dot(pixel, 3, `fill="${COVERED.colour}"`)),
    ],
    bottom: BOTTOM + 70,
    key: [
      ['covered', COVERED],
      [`bound on all routes${loops > 0 ? ' on the tree of shortest paths' : ''}`, BOUND],
      ['the goal, and the least found to reach it', GOAL],
    ],
  });
}
