import * as Plot from '@observablehq/plot';
import { formatRange, type Standing } from '@treemax/results';
import { groupBy } from '@treemax/results/internal';
import { count } from '../format.ts';
import { AXIS } from './axes.ts';
import { caveatNotes, starredName } from './caveats.ts';
import { Chart, type ChartNames } from './chart.ts';
import { BLUE, GREEN, GREY, ORANGE, VERMILION } from './key.ts';

const SHAPES = [
  { shape: 'near', label: 'B near k', colour: BLUE },
  { shape: 'far', label: 'B far above k', colour: ORANGE },
];
const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';

/** A panel for each strategy that climbed the ladder: its worst ratio on each rung. Undefined if none did. */
export function growthChart(names: ChartNames, standings: readonly Standing[]): Chart | undefined {
  const shown = standings.filter(({ ladder }) => ladder.length > 0);
  if (shown.length === 0) return undefined;
  const rungs = shown.flatMap(({ ladder }, panel) =>
    ladder.map((rung) => ({ ...rung, panel, size: rung.agents * rung.budget })),
  );
  const unfinished = rungs.filter((rung) => rung.unfinished);
  const hunted = shown.flatMap((standing, panel) => huntedOf(standing).map((point) => ({ ...point, panel })));
  const ratios = [...rungs, ...hunted].flatMap(({ ratio }) => ratio ?? []);
  // The top leaves room for each panel's heading.
  const [floor, ceiling] = [Math.min(1, ...ratios), Math.max(4, ...ratios) ** 1.45];
  const sizes = [...rungs, ...hunted].map(({ size }) => size);
  const isAlone = shown.length === 1;
  const panels = shown.map((standing, panel) => ({ standing, panel }));
  const proven = panels.filter(({ standing }) => standing.proofAccepted);
  return new Chart({
    ...names,
    width: isAlone ? 520 : undefined,
    key: [
      ...SHAPES.map(({ label, colour }) => ({ label, colour, sign: 'line' }) as const),
      ...(hunted.length > 0 ? [{ label: 'Hunted tree', sign: 'dot', colour: GREY } as const] : []),
      ...(proven.length > 0
        ? [{ label: 'Proven guarantee', sign: 'line', colour: GREEN, dashes: '4 3' } as const]
        : []),
      ...(unfinished.length > 0
        ? [{ label: 'Unfinished rung', sign: 'ring', colour: VERMILION } as const]
        : []),
    ],
    notes: caveatNotes(shown).concat(names.notes ?? []),
    options(isNarrow) {
      const columns = Math.min(shown.length, isNarrow ? 2 : 4);
      const inPanel = {
        fx: ({ panel }: { panel: number }): number => panel % columns,
        fy: ({ panel }: { panel: number }): number => Math.floor(panel / columns),
      };
      const heading = { ...inPanel, frameAnchor: 'top-left', dx: 6, fontSize: isNarrow ? 11 : 13 } as const;
      return {
        height: 54 + Math.ceil(shown.length / columns) * (isAlone ? 260 : isNarrow ? 124 : 160),
        marginTop: 6,
        marginLeft: 48,
        marginRight: 8,
        marginBottom: 44,
        fx: { axis: null, padding: 0.07 },
        fy: { axis: null, padding: 0.07 },
        x: {
          ...AXIS,
          grid: false,
          type: 'log',
          inset: 10,
          domain: [Math.min(...sizes), Math.max(...sizes)],
          ticks: [2, 3, 4, 5, 6, 7].map((exponent) => 10 ** exponent).filter(within(sizes)),
          tickFormat: (size: number) => `10${SUPERSCRIPTS[Math.round(Math.log10(size))]}`,
          label: 'Size, k × B',
        },
        y: {
          ...AXIS,
          type: 'log',
          insetBottom: 6,
          domain: [floor, ceiling],
          ticks: [1, 3, 10, 30, 100, 300, 1000].filter((tick) => tick <= Math.max(3, ...ratios)),
          tickFormat: (ratio: number) => count(ratio),
          label: 'Worst ratio found at this size',
        },
        marks: [
          Plot.rect(panels, { ...inPanel, fill: 'currentColor', fillOpacity: 0.045 }),
          Plot.ruleY(proven, {
            ...inPanel,
            y: (d) => d.standing.guarantee,
            stroke: GREEN,
            strokeDasharray: '4 3',
          }),
          Plot.dot(hunted, { ...inPanel, x: 'size', y: 'ratio', fill: GREY, r: 2.25 }),
          SHAPES.map(({ shape, colour }) => {
            const played = rungs.filter((rung) => rung.shape === shape && rung.ratio !== undefined);
            const at = { ...inPanel, x: 'size', y: 'ratio' };
            return [
              Plot.line(played, { ...at, stroke: colour }),
              Plot.dot(played, { ...at, fill: colour, r: 2.25 }),
            ];
          }),
          Plot.dot(unfinished, {
            ...inPanel,
            x: 'size',
            y: (d) => d.ratio ?? floor,
            stroke: VERMILION,
            r: 5,
          }),
          Plot.text(panels, {
            ...heading,
            dy: 6,
            fontWeight: 600,
            text: (d) => starredName(d.standing, isAlone ? 34 : isNarrow ? 22 : 28),
          }),
          Plot.text(panels, {
            ...heading,
            dy: isNarrow ? 19 : 22,
            text: (d) => verdictOn(d.standing, isNarrow),
          }),
        ],
      };
    },
  });
}

/** Rungs lie a little off the powers of ten, whose ticks may then stand in the plot's inset. */
function within(sizes: readonly number[]): (tick: number) => boolean {
  return (tick) => tick >= Math.min(...sizes) / 1.3 && tick <= Math.max(...sizes) * 1.3;
}

/** The worst hunted tree of each size. A hunt may know a weakness that no adversary of the ladder does. */
function huntedOf({ cells }: Standing): { size: number; ratio: number }[] {
  const hunted = cells.filter(({ instance, ratio }) => instance.hunted && ratio !== undefined);
  const bySize = groupBy(hunted, ({ instance }) => String(instance.agents * instance.budget));
  return [...bySize]
    .map(([size, group]) => ({ size: Number(size), ratio: Math.max(...group.map(({ ratio = 1 }) => ratio)) }))
    .filter(({ size }) => size > 0);
}

/** A flat curve is no sign of safety, so each panel says what is really known. */
function verdictOn(standing: Standing, isNarrow: boolean): string | undefined {
  const range = formatRange(standing);
  return isNarrow ? range?.replace('at least', '≥') : range;
}
