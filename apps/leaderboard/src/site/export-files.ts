import { countsTowardsMean, exportTables, standingsOf } from '@treemax/results';
import { boardCharts, claimCharts, overallCharts, sweepCharts } from '../charts/catalogue.ts';
import type { SiteData } from './data.ts';

/** The tables and plots of the Downloads page, by file name. */
export function exportFiles({
  results,
  claims,
  isShippedSuite,
}: Pick<SiteData, 'results' | 'claims' | 'isShippedSuite'>): Record<string, string> {
  const standings = standingsOf(results);
  const scored = results.instances.filter(countsTowardsMean);
  const charts = [
    ...Object.values(overallCharts(standings, results)),
    ...Object.values(boardCharts(standings, scored, results)),
    ...sweepCharts(standings, results, isShippedSuite),
    ...claimCharts(claims, results),
  ];
  return {
    ...exportTables(results),
    ...Object.fromEntries(charts.map((chart) => [`${chart.name}.svg`, chart.document()])),
  };
}
