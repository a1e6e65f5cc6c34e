// The steps of Algorithm 1, for strategies that build on it.
export { gapToUnexplored, isClose, moveRootDown, rankOf, split, type TrackedSubtree } from './algorithm.ts';
