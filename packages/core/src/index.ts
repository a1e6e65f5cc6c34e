export type { Adversary, FrozenGame, Game, Move } from './adversary.ts';
export { Compass, FAR } from './compass.ts';
export { type DepthFirstOptions, depthFirst, openPortOf, type Side, type Subtree } from './depth-first.ts';
export { type Duel, duel } from './duel.ts';
export { InputError, RuleError, VerificationError } from './errors.ts';
export { checkResources, type Instance, type Resources } from './instance.ts';
export { IntTable } from './int-table.ts';
export { limits } from './limits.ts';
export { nearestFirst, nearestWalker } from './nearest-first.ts';
export type { ParameterValues } from './parameters.ts';
export { type PlayOptions, play } from './play.ts';
export { PortScores } from './port-scores.ts';
export { createRandom, type Random } from './random.ts';
export { replay, type Tally } from './replay.ts';
export { type Mark, type Route, type Run, routesOf, type Turn, turnsOf } from './run.ts';
export type { KnownTree, Strategy, Team, TeamWith } from './strategy.ts';
export {
  childCount,
  neighbour,
  preorder,
  summarize,
  type Tree,
  type TreeSummary,
  treeFromParents,
  type Vertex,
} from './tree.ts';
export { descentsLeft, distance, walkTo } from './walk.ts';
