// What treemax's own packages share. This entry point is no promise: any release may change it.

export { bestRunAbove } from './cells.ts';
export { formatShare, isOpenEnded, rankingColumns } from './columns.ts';
export { duelCommand, isRehearsed, REHEARSAL_SEED, runCommand } from './commands.ts';
export { EDITION, TABLE_NAMES, tablesOf } from './editions.ts';
export { faultsOfAdversaries } from './ladder.ts';
export { RESULTS_VERSION } from './results-file.ts';
export {
  openRoutes,
  parseStoredRoutes,
  type RoutesContent,
  type StoredRoutes,
  storeRoutes,
} from './routes-file.ts';
export {
  DEFAULT_SEEDS,
  dealtTo,
  duelSeedsOf,
  LARGE_GAME,
  type Meeting,
  meetingsOf,
  type Shard,
  variantsOf,
} from './schedule.ts';
export { groupBy } from './statistics.ts';
export { viewOf } from './view.ts';
