import * as Plot from '@observablehq/plot';
import type { Results, Standing } from '@treemax/results';
import { formatShare } from '../format.ts';
import { slugOf } from '../slug.ts';
import { AXIS, namedRows, SHARE_LABEL } from './axes.ts';
import { caveatNotes } from './caveats.ts';
import { Chart, titled } from './chart.ts';
import { BLUE } from './key.ts';

/** One strategy's shares, from its best family to its worst. */
export function familyChart(standing: Standing, results: Results): Chart {
  const { strategy, familyShares, counted } = standing;
  const means = [...familyShares]
    .sort((a, b) => b[1] - a[1])
    .map(([family, share], row) => ({ family, share, row }));
  const families = means.map(({ family }) => family);
  const dots = counted.map(({ instance, share }) => ({ share, row: families.indexOf(instance.family) }));
  const place = { x: 'share', y: 'row' };
  return new Chart({
    name: `strategies/${slugOf(strategy.id)}`,
    title: titled(`${strategy.name}: share by family`, results),
    key: [
      { label: 'One instance', sign: 'dot', colour: BLUE, opacity: 0.45 },
      { label: "The family's geometric mean", sign: 'ring', colour: 'currentColor' },
    ],
    notes: caveatNotes([standing]),
    options(isNarrow) {
      const { frame, axis } = namedRows(families, isNarrow);
      return {
        ...frame,
        marginRight: 48,
        x: { ...AXIS, domain: [0, 1], ticks: isNarrow ? 4 : 10, label: SHARE_LABEL },
        marks: [
          axis,
          Plot.gridY(),
          Plot.dot(dots, { ...place, fill: BLUE, fillOpacity: 0.45, r: 3.5 }),
          Plot.dot(means, { ...place, r: 6 }),
          Plot.text(means, {
            y: 'row',
            frameAnchor: 'right',
            dx: 46,
            text: ({ share }) => formatShare(share),
          }),
        ],
      };
    },
  });
}
