import * as Plot from '@observablehq/plot';
import type { Standing } from '@treemax/results';
import { formatPlace } from '@treemax/results/internal';
import { formatShare } from '../format.ts';
import { AXIS, namedRows, shareFloor } from './axes.ts';
import { caveatNotes, starredName } from './caveats.ts';
import { Chart } from './chart.ts';
import { BLUE, type KeyEntry } from './key.ts';

const INTERVAL: KeyEntry = {
  label: '95% bootstrap interval over instances',
  sign: 'bar',
  colour: BLUE,
  opacity: 0.3,
};

export function meanShareChart(title: string, standings: readonly Standing[]): Chart {
  const rows = standings.map((standing, row) => {
    const { share, interval, hasInterval, sharesPlace } = standing;
    const [low, high] = hasInterval ? interval : [share, share];
    return {
      row,
      share,
      low,
      high,
      text: `${formatShare(share)}${sharesPlace ? ` (${formatPlace(standing)})` : ''}`,
    };
  });
  const names = standings.map((standing) => starredName(standing));
  return new Chart({
    name: 'mean-share',
    title,
    key: [
      { label: 'Mean share', sign: 'dot', colour: BLUE },
      ...(standings.some(({ hasInterval }) => hasInterval) ? [INTERVAL] : []),
    ],
    notes: [
      ...(standings.some(({ sharesPlace }) => sharesPlace)
        ? ['= Tied for that place: a paired comparison cannot tell them from the first of that place.']
        : []),
      ...caveatNotes(standings),
    ],
    options(isNarrow) {
      const { frame, axis } = namedRows(names, isNarrow);
      return {
        ...frame,
        marginRight: 64,
        x: {
          ...AXIS,
          label: 'Mean share of the optimum',
          domain: [shareFloor(rows.map(({ low }) => low)), 1],
          ticks: 6,
        },
        marks: [
          axis,
          Plot.ruleY(rows, {
            y: 'row',
            x1: 'low',
            x2: 'high',
            stroke: BLUE,
            strokeWidth: 8,
            strokeOpacity: 0.3,
          }),
          Plot.dot(rows, { y: 'row', x: 'share', fill: BLUE, r: 4 }),
          Plot.text(rows, {
            y: 'row',
            x: 'high',
            text: 'text',
            dx: 10,
            textAnchor: 'start',
          }),
        ],
      };
    },
  });
}
