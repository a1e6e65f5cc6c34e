// What treemax's own packages share. This entry point is no promise: any release may change it.

export { bestRunAbove } from './cells.ts';
export { formatPlace, formatShare, rankingColumns } from './columns.ts';
export { duelCommand, isRehearsed, REHEARSAL_SEED, runCommand, setFlags } from './commands.ts';
export { EDITION, TABLE_NAMES, tablesOf } from './editions.ts';
export { faultsOfAdversaries, ranOut } from './ladder.ts';
export { latexText } from './latex-table.ts';
export { floorOf, ruleOf } from './ratio-range.ts';
export { type AcceptedProof, acceptedProof, RESULTS_VERSION, type UnseenRunEntry } from './results-file.ts';
export { parseStoredRoutes, type StoredRoutes } from './routes-file.ts';
export {
  adversariesMet,
  DEFAULT_SEEDS,
  dealtTo,
  duelSeedsOf,
  LARGE_GAME,
  pairingsOf,
  playsInstance,
  type Shard,
  type Variant,
  variantsOf,
} from './schedule.ts';
export { acceptedProofOf, rankerOf } from './standings.ts';
export { groupBy } from './statistics.ts';
export { type Sweep, type SweepPoint, sweepsOf } from './sweeps.ts';
export { viewOf } from './view.ts';
