import { basename } from 'node:path';
import type { Results } from '@treemax/results';
import { givenOf } from '../options/resolve.ts';
import { TREE_FILE } from '../options/shared.ts';
import type { Subject } from './subjects.ts';
import { loadInstance, type TreeOptions } from './tree-argument.ts';

/** Each tree is a family of its own, so all weigh the same. */
export async function ownTrees(
  trees: readonly string[],
  options: TreeOptions & { readonly [Size in 'agents' | 'budget']?: number | readonly number[] },
): Promise<{ suite: Results['suite']; subjects: Subject[] }> {
  const flags = givenOf(TREE_FILE, options).flatMap((option) => [`--${option}`, String(options[option])]);
  const [agentsList, budgets] = [options.agents, options.budget].map((sizes) => [...new Set([sizes].flat())]);
  const subjects: Subject[] = [];
  for (const argument of new Set(trees)) {
    const loaded = await loadInstance(argument, { ...options, agents: agentsList[0], budget: budgets[0] });
    const { tree, subject } = loaded;
    const name = argument === '-' ? 'standard-input' : basename(argument);
    const id = trees.some((other) => other !== argument && basename(other) === name) ? argument : name;
    const own = {
      description: `The tree in ${name}.`,
      source: undefined,
      treeArguments: [argument, ...flags],
    };
    const { description, source, treeArguments } = subject ?? own;
    const sizes = agentsList.flatMap((agents = loaded.agents) =>
      budgets.map((budget = loaded.budget) => ({ agents, budget })),
    );
    for (const { agents, budget } of sizes) {
      // An instance's id names its k and B, so it cannot stand for others.
      const needsSize = subject ? subject.agents !== agents || subject.budget !== budget : sizes.length > 1;
      subjects.push({
        id: needsSize ? `${id}-at-k${agents}-b${budget}` : id,
        family: id,
        hunted: false,
        description,
        source,
        treeArguments,
        agents,
        budget,
        roundTrip: subject?.roundTrip,
        load: async () => ({ tree }),
      });
    }
  }
  return { suite: { name: 'own trees', version: '1' }, subjects };
}
