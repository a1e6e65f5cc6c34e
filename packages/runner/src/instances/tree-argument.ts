// The `<tree>` of the command line: a file, standard input, or an instance's id.

import { existsSync } from 'node:fs';
import { checkResources, InputError, type Instance, type Resources } from '@treemax/core';
import type { LoadedTree, NamedTree } from '@treemax/tree-formats';
import { readTreeFile } from '../files/tree-files.ts';
import { OptionError } from '../options/option-error.ts';
import { givenOf } from '../options/resolve.ts';
import { TREE_FILE, type TREE_LOOKUP } from '../options/shared.ts';
import { nearest } from '../options/suggest.ts';
import type { Given } from '../options/table.ts';
import type { Watchers } from '../watchers.ts';
import type { InstanceSpec } from './specs.ts';

export interface TreeOptions extends Given<typeof TREE_LOOKUP>, Pick<Watchers, 'onNote'> {}

export interface LoadedArgument extends NamedTree, Partial<Pick<LoadedTree, 'format' | 'understood'>> {
  /** Set if the argument was an instance's id. */
  readonly spec?: InstanceSpec;
}

export async function loadTree(argument: string, options: TreeOptions): Promise<LoadedArgument> {
  const isFile = argument === '-' || (options.suite === undefined && existsSync(argument));
  if (isFile) return readTreeFile(argument, options);

  const { huntedSpecs, STANDARD, suiteSpecs } = await import('./specs.ts');
  const { SHIPPED } = await import('./store.ts');
  const specs = [
    ...(await suiteSpecs(options.suite ?? STANDARD, options)).specs,
    ...huntedSpecs(SHIPPED, options),
  ];
  const spec = specs.find(({ id }) => id === argument);
  if (!spec) {
    const suggestion = await nearest(
      argument,
      specs.map(({ id }) => id),
    );
    throw new InputError(
      `There is no file or instance "${argument}"${suggestion ? `: did you mean "${suggestion}"?` : '.'}`,
    );
  }
  const [misplaced] = givenOf(TREE_FILE, options);
  if (misplaced)
    throw new OptionError(
      (nameOf) => `${nameOf(misplaced)} applies to files, and "${argument}" is an instance of a suite.`,
    );
  return { ...(await spec.load()), spec };
}

/** A suite's instance or a saved worst tree brings its own k and B, which the options override. */
export async function loadInstance(
  argument: string,
  options: TreeOptions & Partial<Resources> & { readonly return?: boolean },
): Promise<LoadedArgument & Instance> {
  const loaded = await loadTree(argument, options);
  const brought = loaded.spec ?? loaded.resources;
  const instance = {
    ...loaded,
    ...requireResources({
      agents: options.agents ?? brought?.agents,
      budget: options.budget ?? brought?.budget,
    }),
    roundTrip: options.return || loaded.spec?.roundTrip,
  };
  checkResources(instance);
  if (loaded.resources && (options.agents === undefined || options.budget === undefined)) {
    const { agents, budget } = loaded.resources;
    options.onNote?.(
      `${argument} was saved with k = ${agents} and B = ${budget}, which apply where you give none.`,
    );
  }
  return instance;
}

function requireResources({ agents, budget }: Partial<Resources>): Resources {
  if (agents === undefined)
    throw new OptionError((nameOf) => `Give the number of agents with ${nameOf('agents')}.`);
  if (budget === undefined)
    throw new OptionError((nameOf) => `Give the edges that each agent can cross with ${nameOf('budget')}.`);
  return { agents, budget };
}
