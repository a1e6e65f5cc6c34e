// What treemax's own packages share. This entry point is no promise: any release may change it.

export type { Point } from './graph.ts';
export { addCoordinates, type CoordinateOptions } from './survey/coordinates.ts';
export { measureByCoordinates } from './survey/measure.ts';
export {
  type Network,
  type NetworkFile,
  type Passage,
  readNetwork,
  shortestPathTree,
} from './survey/network.ts';
