// The fixed trees of "Maximal Exploration of Trees with Energy-Constrained Agents" (arXiv 1802.06636).
import { PathBuilder } from './path-builder.ts';
import { defineShape, type Shape } from './shape.ts';

/** Appendix A.2. With k agents and B = 3(d - 1), Divide & Explore's ratio tends to 3. */
export const tight: Shape = defineShape({
  description: 'The worst case of Divide & Explore: k paths of d edges, then k paths of B = 3(d - 1) edges',
  parameters: {
    agents: { description: 'k, the number of agents that the tree is made for', min: 1, default: 6 },
    depth: { description: 'd, the edges of each short path', min: 2, default: 10 },
  },
  fixedPorts: true,
  maxSize: ({ agents, depth }) => 1 + agents * (4 * depth - 3),
  parents(values) {
    const { agents, depth } = values;
    const tree = new PathBuilder(this.maxSize(values));
    tree.hangMany(0, agents, depth);
    tree.hangMany(0, agents, 3 * (depth - 1));
    return tree.parents;
  },
});

/** Proposition 3, with the ports that its adversary gives a team that always takes the lowest one. */
export const starTrap: Shape = defineShape({
  description: 'A star whose first kB/2 rays have one edge, and whose last k rays have B',
  parameters: {
    agents: { description: 'k, the number of agents that the tree is made for', min: 1, default: 4 },
    budget: { description: 'B, the budget that the tree is made for', min: 1, default: 16 },
  },
  fixedPorts: true,
  maxSize: ({ agents, budget }) => 1 + agents * (Math.ceil(budget / 2) + budget),
  parents(values) {
    const { agents, budget } = values;
    const tree = new PathBuilder(this.maxSize(values));
    // With an odd budget, each agent can visit one more short ray, because it need not return from the last one.
    tree.hangMany(0, agents * Math.ceil(budget / 2), 1);
    tree.hangMany(0, agents, budget);
    return tree.parents;
  },
});
