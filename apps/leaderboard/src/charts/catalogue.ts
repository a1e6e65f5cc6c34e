import type { Claim, InstanceEntry, Results, Standing } from '@treemax/results';
import { sweepsOf } from '@treemax/results/internal';
import { type Chart, type ChartNames, titled } from './chart.ts';
import { claimChart } from './claim.ts';
import { growthChart } from './growth.ts';
import { heatMap } from './heat-map.ts';
import { meanShareChart } from './mean-share.ts';
import { profileChart } from './profile.ts';
import { byGuarantee, ratioRangesChart } from './ratio-ranges.ts';
import { sweepChart } from './sweep.ts';

type Rule = Pick<Results, 'roundTrip'>;

export type OverallCharts = Record<'meanShare' | 'worstRatio', Chart> & { growth?: Chart };
export type BoardCharts = Record<'tradeOff' | 'heatMap' | 'profile', Chart>;

/** A plot with a line, a column or a panel for each strategy cannot be read with more than this. */
const MOST_PLOTTED = 16;

/** The head of the ranking, and a note that says so if anyone is left out. */
function headOf(standings: readonly Standing[]): { shown: Standing[]; notes: string[] } {
  const shown = standings.slice(0, MOST_PLOTTED);
  const isCut = shown.length < standings.length;
  return {
    shown,
    notes: isCut
      ? [`Only the first ${shown.length} of the ranking's ${standings.length} rows are shown.`]
      : [],
  };
}

/** The plots that no filter changes. */
export function overallCharts(standings: readonly Standing[], rule: Rule): OverallCharts {
  const { shown, notes } = headOf(standings);
  const growth = growthChart(
    { name: 'growth', title: titled('Worst ratio found, by size', rule), notes },
    shown,
  );
  return {
    meanShare: meanShareChart(titled('Mean share of the optimum', rule), standings),
    worstRatio: ratioRangesChart(
      { name: 'worst-ratio', title: titled('What is known of each competitive ratio', rule) },
      byGuarantee(standings),
      rule,
    ),
    ...(growth && { growth }),
  };
}

/** The plots of a ranking on the given instances. */
export function boardCharts(
  standings: readonly Standing[],
  instances: readonly InstanceEntry[],
  rule: Rule,
  filter?: { slug: string; label: string },
): BoardCharts {
  const { shown, notes } = headOf(standings);
  const named = (name: string, title: string): ChartNames =>
    filter
      ? { name: `filtered/${name}-${filter.slug}`, title: `${titled(title, rule)}: ${filter.label}`, notes }
      : { name, title: titled(title, rule), notes };
  return {
    tradeOff: ratioRangesChart(named('trade-off', 'Mean share and competitive ratio'), shown, rule, {
      withShares: true,
    }),
    heatMap: heatMap(named('heat-map', 'Mean share by family'), shown),
    profile: profileChart(named('profile', 'Performance profile'), shown, instances),
  };
}

/** The paper's claims are about one way. */
export function claimCharts(claims: readonly Claim[], { roundTrip }: Rule): Chart[] {
  return roundTrip ? [] : claims.map(claimChart);
}

/** Two plots for each thing that the experiment varies. */
export function sweepCharts(
  standings: readonly Standing[],
  results: Results,
  isShippedSuite = false,
): Chart[] {
  return sweepsOf(results, { ofSizes: !isShippedSuite }).flatMap((sweep) =>
    (['share', 'ratio'] as const).map((measure) => {
      const name = `${measure}-by-${sweep.column.replace('_', '-')}`;
      const title = titled(`${measure === 'share' ? 'Share' : 'Ratio'} against ${sweep.label}`, results);
      return sweepChart({ name, title }, sweep, measure, standings);
    }),
  );
}
