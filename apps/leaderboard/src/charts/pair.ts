import * as Plot from '@observablehq/plot';
import type { Results } from '@treemax/results';
import type { Score, ScoresFile } from '../scores-file.ts';
import { AXIS, shareFloor } from './axes.ts';
import { caveatNotes, starredName } from './caveats.ts';
import { Chart, titled } from './chart.ts';
import { BLUE, GREY, ORANGE } from './key.ts';

export function pairChart(
  [a, b]: readonly ScoresFile[],
  cells: readonly (readonly [Score, Score])[],
  rule: Pick<Results, 'roundTrip'>,
): Chart {
  const points = cells.map(([first, second]) => ({ id: first.instance.id, y: first.share, x: second.share }));
  const domain = [shareFloor(points.flatMap(({ x, y }) => [x, y])), 1];
  const groups = [
    { label: 'Level', colour: GREY, sign: 0 },
    { label: `${starredName(a)} ahead`, colour: BLUE, sign: 1 },
    { label: `${starredName(b)} ahead`, colour: ORANGE, sign: -1 },
  ];
  return new Chart({
    name: 'head-to-head',
    title: titled(`${a.strategy.name} and ${b.strategy.name}`, rule),
    width: 520,
    key: groups.map(({ label, colour }) => ({ label, colour, sign: 'dot' })),
    notes: caveatNotes([a, b]),
    options: (isNarrow) => ({
      height: isNarrow ? 330 : 510,
      marginTop: 10,
      marginLeft: 52,
      marginRight: 12,
      marginBottom: 44,
      x: { ...AXIS, domain, ticks: 5, label: `Share of ${starredName(b)}` },
      y: { ...AXIS, domain, ticks: 5, label: `Share of ${starredName(a)}` },
      marks: [
        Plot.line(domain, { x: Plot.identity, y: Plot.identity, strokeOpacity: 0.35, strokeWidth: 1 }),
        groups.map(({ colour, sign }) =>
          Plot.dot(
            points.filter(({ x, y }) => Math.sign(y - x) === sign),
            { x: 'x', y: 'y', title: 'id', fill: colour, fillOpacity: 0.7, r: 3.5 },
          ),
        ),
      ],
    }),
  });
}
