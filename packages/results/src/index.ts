export { refutes } from '@treemax/core/internal';
export type { Caveat } from './caveats.ts';
export type { Cell } from './cells.ts';
export type { Claim, ClaimPoint } from './claim.ts';
export { exportTables } from './editions.ts';
export type { Fit } from './fit.ts';
export { formatRatio } from './format-ratio.ts';
export type { DuelCase, Rung } from './ladder.ts';
export { type Comparison, compareStandings } from './mean-share.ts';
export { formatRange, type RatioRange } from './ratio-range.ts';
export {
  type AdversaryEntry,
  countsTowardsMean,
  type DuelEntry,
  type Failure,
  type InstanceEntry,
  parseResults,
  type Results,
  type RunEntry,
  type RungEntry,
  type StrategyEntry,
} from './results-file.ts';
export { parseRoutes, type RoutesFile } from './routes-file.ts';
export { labelOf, recommendedOf, type Standing, standingsOf, type WorstCase } from './standings.ts';
export { adversariesOf } from './view.ts';
