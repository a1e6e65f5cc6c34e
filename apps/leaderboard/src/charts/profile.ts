import * as Plot from '@observablehq/plot';
import type { InstanceEntry, Standing } from '@treemax/results';
import { AXIS, shareFloor } from './axes.ts';
import { caveatNotes, starredName } from './caveats.ts';
import { Chart, type ChartNames } from './chart.ts';
import { type KeyEntry, lineStyle } from './key.ts';

/** For each share, on how many of the instances a strategy reaches at least that. */
export function profileChart(
  names: ChartNames,
  standings: readonly Standing[],
  instances: readonly InstanceEntry[],
): Chart {
  const ids = new Set(instances.map(({ id }) => id));
  // Styles go by id and not by rank, so that a strategy keeps its own under every filter.
  const online = standings.flatMap(({ kind, strategy }) => (kind === 'offline' ? [] : strategy.id)).sort();
  const lines = standings.map((standing) => {
    const { strategy, cells } = standing;
    const index = online.indexOf(strategy.id);
    const style: KeyEntry = {
      label: starredName(standing),
      ...(index < 0 ? { sign: 'line', colour: 'currentColor', dashes: '1 3' } : lineStyle(index)),
    };
    const shares = cells.flatMap(({ instance, share }) => (ids.has(instance.id) ? share : []));
    return { style, shares: shares.sort((a, b) => a - b) };
  });
  const floor = shareFloor(lines.map(({ shares }) => shares[0]));
  return new Chart({
    ...names,
    key: lines.map(({ style }) => style),
    notes: caveatNotes(standings).concat(names.notes ?? []),
    options: (isNarrow) => ({
      height: isNarrow ? 300 : 400,
      marginTop: 10,
      marginLeft: 58,
      marginRight: 12,
      marginBottom: 44,
      x: { ...AXIS, domain: [floor, 1], ticks: isNarrow ? 5 : 10, label: 'Share of the optimum, at least' },
      y: { ...AXIS, domain: [0, 1], ticks: 5, tickFormat: '.0%', label: 'Instances' },
      marks: lines.map(({ style, shares }) =>
        Plot.line(stepsOf(shares, floor), {
          curve: 'step-before',
          stroke: style.colour,
          strokeDasharray: style.dashes,
          strokeWidth: 1.75,
          strokeLinecap: 'butt',
        }),
      ),
    }),
  });
}

function stepsOf(rising: readonly number[], floor: number): [share: number, reaching: number][] {
  const steps: [number, number][] = [[floor, 1]];
  rising.forEach((share, index) => {
    if (share !== rising[index - 1]) steps.push([share, 1 - index / rising.length]);
  });
  if (rising.at(-1) !== 1) steps.push([1, 0]);
  return steps;
}
