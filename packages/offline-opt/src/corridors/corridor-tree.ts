// The tree with each corridor as one long edge. There an agent takes whole corridors, and may take more than it can
// afford: it then pays one vertex for each edge too many. Theorem 5 of docs/optimum.md shows that the optimum is the same.
import { tableCells } from '../knapsack-side.ts';
import { capacityAt, type Part, type Problem } from '../problem.ts';

const LEAST_MEAN_LENGTH = 4;
const LEAST_CELLS = 2 ** 19;
/** An assignment keeps a number for each agent and corridor. */
const MOST_AGENT_CORRIDORS = 2 ** 24;

/** Each vertex but the root stands for a corridor, and has the depth of the corridor's last vertex. */
export interface CorridorTree extends Problem {
  /** The position of each corridor's last vertex in the whole tree. The others come just before it. */
  readonly lasts: Int32Array;
  readonly lengths: Int32Array;
}

/** Whether to work on corridors. On a tree that is small or has short ones, single vertices serve better. */
export function hasLongCorridors(problem: Problem): boolean {
  const corridors = countCorridors(problem);
  return (
    problem.size >= LEAST_MEAN_LENGTH * corridors &&
    tableCells(problem) >= LEAST_CELLS &&
    problem.agents * corridors <= MOST_AGENT_CORRIDORS
  );
}

/** The root counts as one. */
function countCorridors(problem: Problem): number {
  let count = 0;
  for (let v = 0; v < problem.size; v++) if (endsCorridor(problem, v)) count++;
  return count;
}

export function corridorTreeOf(problem: Problem): CorridorTree {
  const size = countCorridors(problem);
  const [parents, depths, after, lasts, lengths] = [0, 0, 0, 0, 0].map(() => new Int32Array(size));
  parents[0] = -1;
  for (let v = 1, corridor = 1; v < problem.size; v++) {
    if (!endsCorridor(problem, v)) continue;
    lasts[corridor] = v;
    lengths[corridor] = v - lasts[corridor - 1];
    depths[corridor] = problem.depths[v];
    let parent = corridor - 1;
    while (problem.after[lasts[parent]] <= v) parent = parents[parent];
    parents[corridor++] = parent;
  }
  for (let corridor = size - 1; corridor >= 0; corridor--) {
    after[corridor] ||= corridor + 1;
    if (corridor > 0) after[parents[corridor]] ||= after[corridor];
  }
  const { agents, budget, roundTrip } = problem;
  return { size, parents, depths, after, agents, budget, roundTrip, lasts, lengths };
}

function endsCorridor({ after }: Problem, v: number): boolean {
  return v === 0 || after[v] === v + 1 || after[v + 1] < after[v];
}

/** The corridors that a part of the whole tree enters, in preorder. */
export function corridorsOf({ lasts }: CorridorTree, part: Part): Part {
  const entered: number[] = [];
  let corridor = 0;
  for (const v of part.toSorted()) {
    if (v <= lasts[corridor]) continue;
    while (v > lasts[corridor]) corridor++;
    entered.push(corridor);
  }
  return new Int32Array(entered);
}

/** What an agent can afford of some corridors, given in preorder: the way to the deepest, and the first of the rest. */
export function verticesOf(tree: CorridorTree, corridors: Part): Part {
  const { depths, after, lasts, lengths } = tree;
  const end = corridors.reduce((deepest, c) => (depths[c] > depths[deepest] ? c : deepest), 0);
  let spare = capacityAt(tree, depths[end]) - depths[end];
  const part: number[] = [];
  for (const corridor of corridors) {
    const isOnTheWay = corridor <= end && end < after[corridor];
    const taken = isOnTheWay ? lengths[corridor] : Math.min(spare, lengths[corridor]);
    if (!isOnTheWay) spare -= taken;
    for (let i = 1; i <= taken; i++) part.push(lasts[corridor - 1] + i);
  }
  return new Int32Array(part);
}
