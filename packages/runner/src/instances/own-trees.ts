import { basename } from 'node:path';
import type { Results } from '@treemax/results';
import { givenOf } from '../options/resolve.ts';
import { TREE_FILE } from '../options/shared.ts';
import type { InstanceSpec } from './specs.ts';
import { loadInstance, type TreeOptions } from './tree-argument.ts';

/** Each tree is a family of its own, so all weigh the same. */
export async function ownTrees(
  trees: readonly string[],
  options: TreeOptions & { readonly [Size in 'agents' | 'budget']?: number | readonly number[] },
): Promise<{ suite: Results['suite']; specs: InstanceSpec[] }> {
  const flags = givenOf(TREE_FILE, options).flatMap((option) => [`--${option}`, String(options[option])]);
  const [agentsList, budgets] = [options.agents, options.budget].map((sizes) => [...new Set([sizes].flat())]);
  const specs: InstanceSpec[] = [];
  for (const argument of new Set(trees)) {
    const loaded = await loadInstance(argument, { ...options, agents: agentsList[0], budget: budgets[0] });
    const { tree, spec } = loaded;
    const name = argument === '-' ? 'standard-input' : basename(argument);
    const id = trees.some((other) => other !== argument && basename(other) === name) ? argument : name;
    const own = {
      description: `The tree in ${name}.`,
      source: undefined,
      treeArguments: [argument, ...flags],
    };
    const { description, source, treeArguments } = spec ?? own;
    const sizes = agentsList.flatMap((agents = loaded.agents) =>
      budgets.map((budget = loaded.budget) => ({ agents, budget })),
    );
    for (const { agents, budget } of sizes) {
      // An instance's id names its k and B, so it cannot stand for others.
      const needsSize = spec ? spec.agents !== agents || spec.budget !== budget : sizes.length > 1;
      specs.push({
        id: needsSize ? `${id}-at-k${agents}-b${budget}` : id,
        family: id,
        hunted: false,
        description,
        source,
        treeArguments,
        agents,
        budget,
        roundTrip: spec?.roundTrip,
        load: async () => ({ tree }),
      });
    }
  }
  return { suite: { name: 'own trees', version: '1' }, specs };
}
