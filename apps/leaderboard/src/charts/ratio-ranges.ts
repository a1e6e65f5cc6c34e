// What is known of each competitive ratio, as a bar. Without an accepted proof the bar has no upper end, so no
// search that happened to find little can look better than a proof.
import * as Plot from '@observablehq/plot';
import { formatRange, formatRatio, type RatioRange, type Results, type Standing } from '@treemax/results';
import { floorOf } from '@treemax/results/internal';
import { formatShare } from '../format.ts';
import { AXIS, namedRows } from './axes.ts';
import { caveatNotes, starredName } from './caveats.ts';
import { Chart, type ChartNames } from './chart.ts';
import { BLUE, GREY, type KeyEntry, VERMILION } from './key.ts';

const TICKS = [1, 1.5, 2, 3, 5, 10];
const PROVEN: KeyEntry = { label: 'Up to the proven guarantee', sign: 'bar', colour: BLUE };
const OPEN: KeyEntry = { label: 'No upper end is known', sign: 'bar', colour: GREY, opacity: 0.45 };

/** A reciprocal scale has room for ratios of any size, and still shows the gap between the floor and the guarantees. */
const place = (ratio: number): number => 1 - 1 / ratio;

type Ranged = Standing & { readonly range: RatioRange };

/** A row for each online strategy, in the given order. With `withShares`, each also has its mean share. */
export function ratioRangesChart(
  names: ChartNames,
  standings: readonly Standing[],
  rule: Pick<Results, 'roundTrip'>,
  { withShares = false } = {},
): Chart {
  const shown = standings.filter((standing): standing is Ranged => standing.range !== undefined);
  const rows = shown.map((standing, row) => ({
    row,
    share: formatShare(standing.share),
    text: formatRange(standing),
    from: place(standing.range.atLeast),
    to: place(standing.range.atMost ?? Number.POSITIVE_INFINITY),
  }));
  const proven = rows.filter(({ to }) => to < 1);
  const open = rows.filter(({ to }) => to === 1);
  const floor = floorOf(rule);
  const lowest = Math.min(floor, ...shown.map(({ range }) => range.atLeast));
  const least = TICKS.findLast((tick) => tick < lowest) ?? 1;
  const bar = { y: 'row', x1: 'from', x2: 'to', strokeWidth: 8 };
  return new Chart({
    ...names,
    key: [
      ...(proven.length > 0 ? [PROVEN] : []),
      ...(open.length > 0 ? [OPEN] : []),
      { label: 'No deterministic strategy is lower', sign: 'line', colour: VERMILION, dashes: '4 3' },
    ],
    notes: caveatNotes(standings).concat(names.notes ?? []),
    options(isNarrow) {
      const { frame, axis } = namedRows(
        shown.map((standing) => starredName(standing)),
        isNarrow,
        22,
      );
      const shareWidth = withShares ? 46 : 0;
      const besideAxis = { frameAnchor: 'left', textAnchor: 'start' } as const;
      return {
        ...frame,
        marginRight: isNarrow ? 10 : 180,
        x: {
          ...AXIS,
          insetLeft: shareWidth,
          domain: [place(least), 1],
          ticks: [...TICKS.filter((tick) => tick >= least).map(place), 1],
          tickFormat: (x: number) => (x === 1 ? '∞' : String(+(1 / (1 - x)).toFixed(2))),
          label: isNarrow ? 'Competitive ratio' : 'Competitive ratio (reciprocal scale)',
        },
        marks: [
          axis,
          Plot.gridY({ strokeOpacity: 0.06, insetLeft: shareWidth }),
          Plot.ruleY(open, { ...bar, stroke: GREY, strokeOpacity: 0.45 }),
          Plot.dot(open, { y: 'row', x: 'to', symbol: 'triangle', rotate: 90, r: 6, fill: GREY }),
          Plot.ruleX([floor], { x: place, stroke: VERMILION, strokeDasharray: '4 3', strokeWidth: 1.25 }),
          Plot.text([floor], {
            x: place,
            text: (x) => formatRatio(x),
            frameAnchor: 'top',
            dy: -16,
            fontWeight: 600,
          }),
          Plot.ruleY(proven, { ...bar, stroke: BLUE }),
          Plot.tickX(proven, { x: 'to', y: 'row', inset: 6, stroke: BLUE, strokeWidth: 2.5 }),
          isNarrow
            ? []
            : Plot.text(rows, { y: 'row', x: () => 1, dx: 18, textAnchor: 'start', text: 'text' }),
          withShares
            ? [
                Plot.text(rows, { ...besideAxis, y: 'row', text: 'share', fontWeight: 600 }),
                Plot.text(['Share'], { frameAnchor: 'top-left', dy: -16 }),
              ]
            : [],
        ],
      };
    },
  });
}

/** The lowest guarantee first. The others keep the order of the ranking, as the ratios found for them say nothing. */
export function byGuarantee(standings: readonly Standing[]): Standing[] {
  const ceiling = ({ range }: Standing): number => range?.atMost ?? Number.MAX_VALUE;
  return standings.toSorted((a, b) => ceiling(a) - ceiling(b));
}
