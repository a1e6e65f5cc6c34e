import * as Plot from '@observablehq/plot';
import type { Standing } from '@treemax/results';
import { formatShare } from '../format.ts';
import { namedRows, shareFloor } from './axes.ts';
import { caveatNotes, starredName } from './caveats.ts';
import { Chart, type ChartNames } from './chart.ts';
import { BLUE } from './key.ts';

export function heatMap(names: ChartNames, standings: readonly Standing[]): Chart {
  const families = [...new Set(standings.flatMap(({ familyShares }) => [...familyShares.keys()]))];
  const cells = standings.flatMap(({ familyShares }, column) =>
    [...familyShares].map(([family, share]) => ({ column, row: families.indexOf(family), share })),
  );
  const floor = shareFloor(cells.map(({ share }) => share));
  // One hue over the page's own ground, so that the numbers stay legible in light and dark. The power spreads
  // the upper end, where most shares lie.
  const opacityOf = (share: number): number => 0.04 + 0.66 * ((share - floor) / (1 - floor)) ** 2;
  const steps = [2, 4, 6, 7, 8, 9, 10].map((tenths) => tenths / 10).filter((share) => share >= floor);
  const columns = standings.map((standing) => starredName(standing, 28));
  const longest = Math.max(0, ...columns.map(({ length }) => length));
  return new Chart({
    ...names,
    key: steps.map((share) => ({
      label: share.toFixed(1),
      sign: 'square',
      colour: BLUE,
      opacity: opacityOf(share),
    })),
    notes: caveatNotes(standings).concat(names.notes ?? []),
    options(isNarrow) {
      const isUpright = isNarrow || columns.length > 13;
      const marginTop = isUpright ? 14 + 6.2 * longest : 52;
      const { frame, axis } = namedRows(families, isNarrow, marginTop);
      const place = { x: 'column', y: 'row' };
      const brief = (share: number): string =>
        share === 1 ? '1' : Math.min(share, 0.99).toFixed(2).slice(1);
      return {
        ...frame,
        height: frame.height - 22,
        marginBottom: 22,
        marginRight: 0,
        x: { type: 'band', domain: columns.map((_, column) => column), padding: 0, label: null },
        opacity: { type: 'identity' },
        marks: [
          axis,
          Plot.axisX({
            anchor: 'top',
            tickSize: 0,
            tickPadding: 6,
            tickFormat: (column: number) => columns[column],
            ...(isUpright ? { tickRotate: -90 } : { lineWidth: Math.max(5, 54 / columns.length) }),
          }),
          Plot.cell(cells, {
            ...place,
            fill: BLUE,
            fillOpacity: ({ share }) => opacityOf(share),
            inset: 0.75,
          }),
          Plot.text(cells, {
            ...place,
            text: ({ share }) => (isUpright ? brief(share) : formatShare(share)),
            fontSize: isNarrow ? 10 : undefined,
          }),
          Plot.text(['Mean share, by family (rows) and strategy (columns)'], {
            frameAnchor: 'bottom-right',
            dy: 18,
          }),
        ],
      };
    },
  });
}
