import * as Plot from '@observablehq/plot';
import type { Claim } from '@treemax/results';
import { count } from '../format.ts';
import { slugOf } from '../slug.ts';
import { AXIS } from './axes.ts';
import { Chart } from './chart.ts';
import { BLUE, ORANGE, VERMILION } from './key.ts';

export function claimChart(claim: Claim): Chart {
  const { id, title, beyondPaper, limit, sizeLabel, claimedLabel, points } = claim;
  const sizes = points.map(({ size }) => size);
  const range = Math.max(...sizes) / Math.max(1, Math.min(...sizes));
  const isLogarithmic = range > 30 && !sizes.includes(0);
  const ratios = points.flatMap(({ claimed, measured = claimed }) => [claimed, measured]);
  const capitalized = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);
  return new Chart({
    name: `${beyondPaper ? 'beyond-paper' : 'paper'}-${slugOf(id)}`,
    // An exported chart is seen without the page's note on who wrote the proof.
    title: beyondPaper ? `${title} (model proof, unrefereed)` : title,
    width: 520,
    key: [
      { label: 'Measured', sign: 'dot', colour: BLUE },
      { label: capitalized(claimedLabel), sign: 'ring', colour: ORANGE },
      { label: `Limit, ${+limit.toFixed(2)}`, sign: 'line', colour: VERMILION, dashes: '4 3' },
    ],
    options: (isNarrow) => ({
      height: isNarrow ? 260 : 320,
      marginTop: 10,
      marginLeft: 52,
      marginRight: 16,
      marginBottom: 44,
      x: {
        ...AXIS,
        type: isLogarithmic ? 'log' : 'linear',
        inset: 10,
        // Over a vast range the sizes would crowd each other as ticks.
        ticks: range > 1000 ? 4 : sizes,
        tickFormat: range > 1000 ? undefined : (size: number) => count(size),
        label: `${capitalized(sizeLabel)}${isLogarithmic ? ', log scale' : ''}`,
      },
      y: {
        ...AXIS,
        domain: [Math.min(1, ...ratios), 1.04 * Math.max(limit, ...ratios)],
        ticks: 5,
        label: 'Optimum ÷ visited',
      },
      marks: [
        Plot.ruleY([limit], { stroke: VERMILION, strokeDasharray: '4 3', strokeWidth: 1.25 }),
        Plot.line(points, { x: 'size', y: 'claimed', stroke: ORANGE, strokeOpacity: 0.5 }),
        Plot.dot(points, { x: 'size', y: 'claimed', stroke: ORANGE, r: 5.5 }),
        Plot.dot(points, { x: 'size', y: 'measured', fill: BLUE, r: 3.5 }),
      ],
    }),
  });
}
