/**
 * The top of a spine has a side branch for every second agent. An agent that digs one runs out of energy in its hub of
 * leaves, and leaves one leaf behind. Each later agent fetches the nearest such leaf, which is in the lowest branch. It
 * climbs to the spine, sees only the spine's far end below it, and dives there for almost nothing.
 */
import type { FixedTree } from './adversary.ts';
import type { Builder } from './builder.ts';

/** With B below this multiple of k, the top of the spine takes so much of the budget that a plain star does more harm. */
const LEAST_BUDGET_PER_AGENT = 8;

const board = (id: string, name: string, parts: number): FixedTree => ({
  id,
  name,
  description: `A fixed tree: half the agents dig side branches of a spine to a depth of about B/${parts}, and each leaves one leaf behind. Every other agent fetches such a leaf, and then dives to the spine's far end for almost nothing.`,
  leastBudget: (agents) => LEAST_BUDGET_PER_AGENT * (agents + 2),
  mostVertices: (agents, budget) => 2 * (agents + 2) * budget,
  build: (tree, agents, budget) => build(tree, agents, budget, Math.floor(budget / parts)),
});

/** Shallow hubs cost the optimum less. Deep ones also mislead a strategy that turns back for farther ports. */
export const divingBoards: readonly FixedTree[] = [
  board('diving-board-tree', 'Diving board, fixed', 64),
  board('deep-diving-board-tree', 'Deep diving board, fixed', 12),
];

/** Every hub lies more than `clearance` edges from the spine. */
function build(tree: Builder, agents: number, budget: number, clearance: number): number[] {
  const branches = Math.ceil(agents / 2);
  const lowestBranchHub = branches + clearance + 2;
  let ends: number[] = [];
  let spine = 0;
  for (let depth = 1; depth <= branches; depth++) {
    spine = tree.path(spine, 1);
    const hubDepth = lowestBranchHub + branches - depth;
    const hub = tree.path(spine, hubDepth - depth);
    const leaves = Math.ceil((budget - hubDepth) / 2) + 1;
    tree.paths(hub, leaves, 1);
    if (depth > 1) continue;
    // The optimum's paths lie in the middle of the first hub, so they come last from the left and from the right.
    ends = tree.paths(tree.path(hub, 1), agents, budget - hubDepth - 1);
    tree.paths(hub, leaves, 1);
  }
  const farEnd = budget - 2 * (lowestBranchHub + branches) - 2;
  tree.paths(tree.path(spine, farEnd - branches), Math.ceil(((agents + 1) * (budget - farEnd)) / 2), 1);
  return ends;
}
