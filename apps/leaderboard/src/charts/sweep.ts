// Share and ratio against whatever an experiment varies.
import * as Plot from '@observablehq/plot';
import type { Standing } from '@treemax/results';
import type { Sweep } from '@treemax/results/internal';
import { clip, plural } from '../format.ts';
import { AXIS, SHARE_LABEL } from './axes.ts';
import { caveatNotes } from './caveats.ts';
import { Chart, type ChartNames } from './chart.ts';
import { lineStyle } from './key.ts';

const MEASURES = { share: SHARE_LABEL, ratio: 'Optimum ÷ visited' } as const;

const AXIS_LABELS: Record<string, string | undefined> = { agents: 'Agents, k', budget: 'Budget, B' };
/** With more values than this, the axis chooses its own ticks. */
const MOST_TICKS = 10;
const DASHES = ['none', '6 3', '2 2', '8 3 2 3', '12 3'];

/** Neighbours differ in their dashes too, so that the plot survives printing without colour. */
const styleOf = (index: number): ReturnType<typeof lineStyle> => ({
  ...lineStyle(index),
  dashes: DASHES[index % DASHES.length],
});

export function sweepChart(
  names: ChartNames,
  sweep: Sweep,
  measure: keyof typeof MEASURES,
  standings: readonly Standing[],
): Chart {
  const panels = [...new Set(sweep.points.map(({ panel }) => panel))];
  const series = [...new Set(sweep.points.map((point) => point.series))];
  const isNumeric = sweep.points.every(({ x }) => typeof x === 'number');
  const points = sweep.points
    .flatMap(({ x, panel, series: line, [measure]: spread }) =>
      spread ? { ...spread, x: isNumeric ? x : String(x), panel: panels.indexOf(panel), line } : [],
    )
    .toSorted((a, b) => (isNumeric ? Number(a.x) - Number(b.x) : 0));
  const values = [...new Set(points.map(({ x }) => x))];
  const starred = new Set(
    standings.flatMap(({ strategy, caveats }) => (caveats.length > 0 ? strategy.name : [])),
  );
  return new Chart({
    ...names,
    width: panels.length === 1 ? 520 : undefined,
    key: series.map((name, index) => ({ label: starred.has(name) ? `${name}*` : name, ...styleOf(index) })),
    notes: [
      'Points are means over trees and seeds, and each band holds the middle half of the runs.',
      ...(sweep.pooled.length > 0 ? [`Not held fixed: ${sweep.pooled.join(', ')}.`] : []),
      ...(sweep.failedRuns > 0
        ? [
            `${plural(sweep.failedRuns, 'run')} failed: each counts in the share as the root alone, and not in the ratio.`,
          ]
        : []),
      ...caveatNotes(standings),
    ],
    options(isNarrow) {
      const columns = isNarrow ? 1 : Math.min(panels.length, panels.length === 4 ? 2 : 3);
      const inPanel = panels.length > 1 && {
        fx: ({ panel }: { panel: number }): number => panel % columns,
        fy: ({ panel }: { panel: number }): number => Math.floor(panel / columns),
      };
      const headings = panels.map((text, panel) => ({ text: clip(text, 40), panel }));
      return {
        height: 54 + Math.ceil(panels.length / columns) * (panels.length === 1 ? 300 : 220),
        marginTop: 10,
        marginLeft: 62,
        marginRight: 12,
        marginBottom: 44,
        fx: { axis: null, padding: 0.08 },
        fy: { axis: null, padding: 0.08 },
        x: {
          ...AXIS,
          label: AXIS_LABELS[sweep.column] ?? sweep.label,
          ...(isNumeric ? numericScale(values as number[]) : { type: 'point', domain: values }),
        },
        y: { ...AXIS, label: MEASURES[measure], nice: true, ticks: 6, insetTop: inPanel ? 20 : 0 },
        marks: [
          series.map((name, index) => {
            const own = points.filter(({ line }) => line === name);
            const { colour, dashes } = styleOf(index);
            const at = { ...inPanel, x: 'x' };
            return [
              Plot.areaY(own, { ...at, y1: 'low', y2: 'high', fill: colour, fillOpacity: 0.16 }),
              Plot.line(own, {
                ...at,
                y: 'mean',
                stroke: colour,
                strokeDasharray: dashes,
                strokeWidth: 1.75,
              }),
              Plot.dot(own, { ...at, y: 'mean', fill: colour, r: 3.5 }),
            ];
          }),
          inPanel
            ? Plot.text(headings, {
                ...inPanel,
                frameAnchor: 'top-left',
                dx: 6,
                fontWeight: 600,
                text: 'text',
              })
            : [],
        ],
      };
    },
  });
}

/** Logarithmic if that spaces the values more evenly, as it does for 2, 4, 8, 16. */
function numericScale(rising: readonly number[]): Plot.ScaleOptions {
  const narrowestGap = (places: readonly number[]): number =>
    Math.min(...places.slice(1).map((place, i) => place - places[i])) /
    (places[places.length - 1] - places[0]);
  const isLog = rising[0] > 0 && narrowestGap(rising.map(Math.log)) > 1.01 * narrowestGap(rising);
  return {
    type: isLog ? 'log' : 'linear',
    inset: 10,
    ...(rising.length <= MOST_TICKS && { ticks: rising, tickFormat: (x: number) => String(x) }),
  };
}
