// The instances of a bench, described but not yet built.

import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import {
  checkResources,
  InputError,
  type Instance,
  type Resources,
  summarize,
  type Tree,
} from '@treemax/core';
import { resourcesOf } from '@treemax/core/internal';
import { buildTree, contentHash, expandSuite, type Suite } from '@treemax/instance-zoo';
import type { InstanceEntry, Results } from '@treemax/results';
import type { NamedTree } from '@treemax/tree-formats';
import { isFolder, locate, readJson } from '../files/files.ts';
import { readTreeFile } from '../files/tree-files.ts';
import type { Watchers } from '../watchers.ts';
import { type HuntedTree, SHIPPED, Store } from './store.ts';

export const STANDARD = 'standard';
/** A name alone is the latest edition, and `NAME-EDITION` an earlier one. */
export const SHIPPED_SUITES = [STANDARD, 'quick', 'round-trips', 'standard-1', 'quick-1'];

type Description = Omit<InstanceEntry, 'hash' | 'vertices' | 'leaves' | 'height' | 'lower' | 'upper'>;

export interface InstanceSpec extends Description, Pick<Resources, 'roundTrip'> {
  load(): Promise<NamedTree>;
}

export interface BuiltInstance {
  readonly instance: Instance;
  readonly entry: Omit<InstanceEntry, 'lower' | 'upper'>;
}

/** The name under which this edition of a suite is shipped, if it is. */
export function shippedName({ name, version }: Results['suite']): string | undefined {
  return SHIPPED_SUITES.find((shipped) =>
    readJson(shippedFile(shipped), (value) => {
      const suite = value as Suite;
      return suite.name === name && String(suite.edition) === version;
    }),
  );
}

/** Whether a shipped suite is one of the public boards. Those get the whole ladder, and are checked for a fit. */
export function isFullSuite({ name }: Results['suite']): boolean {
  return name === STANDARD || name === 'round-trips';
}

function shippedFile(suite: string): string {
  return join(SHIPPED, 'suites', `${suite}.json`);
}

/** `suite` is the name of a shipped suite, or a file. */
export async function suiteSpecs(
  suite: string,
  { zooSeed, onNote }: Watchers & { readonly zooSeed?: number } = {},
): Promise<{ suite: Results['suite']; specs: InstanceSpec[] }> {
  const shipped = SHIPPED_SUITES.includes(suite);
  const file = shipped ? shippedFile(suite) : suite;
  if (!existsSync(file) || isFolder(file)) {
    throw new InputError(
      `There is no suite "${suite}": give ${SHIPPED_SUITES.join(', ')} or a suite's file.`,
    );
  }
  // Tests check the shipped suites, which spares a run on one of their instances the loading of zod.
  const parse = shipped
    ? (value: unknown): Suite => value as Suite
    : (await import('@treemax/instance-zoo/stored')).parseSuite;
  const parsed = readJson(file, parse);
  const selectors = [
    ...(suite === STANDARD ? [] : ['--suite', suite]),
    ...(zooSeed === undefined ? [] : ['--zoo-seed', String(zooSeed)]),
  ];
  // A grid of k and B shares one tree, which is built once.
  const trees = new Map<string, Promise<NamedTree>>();
  const specs = expandSuite(parsed, { zooSeed }).map(({ recipe, ...description }): InstanceSpec => {
    const build = async (): Promise<NamedTree> => {
      let names: NamedTree['names'];
      const tree = await buildTree(recipe, async ({ path, ...options }): Promise<Tree> => {
        const read = await readTreeFile(resolve(dirname(file), path), { ...options, onNote });
        names = read.names;
        return read.tree;
      });
      return { tree, names };
    };
    const load = (): Promise<NamedTree> => {
      const key = JSON.stringify(recipe);
      const tree = trees.get(key) ?? build();
      trees.set(key, tree);
      return tree;
    };
    const drawn =
      'file' in recipe
        ? {}
        : { treeSeed: recipe.seed, treeParameters: 'generator' in recipe ? recipe.parameters : undefined };
    return { ...description, ...drawn, hunted: false, treeArguments: [description.id, ...selectors], load };
  });
  return { suite: { name: parsed.name, version: String(parsed.edition), zooSeed }, specs };
}

/** A hunted tree fits one order of the ports, so it is played in both. */
export function huntedSpec(store: Store, tree: HuntedTree, { onNote }: Watchers): InstanceSpec {
  const { id, target, agents, budget, roundTrip, file, isCommon } = tree;
  return {
    id: store.isShipped ? id : `${id}-own`,
    family: 'hunted',
    hunted: true,
    target,
    targetOnly: !isCommon || undefined,
    mirrors: true,
    description: `The worst tree that the hunter found for ${target} at k = ${agents} and B = ${budget}.`,
    treeArguments: [store.isShipped ? id : file],
    agents,
    budget,
    roundTrip,
    load: () => readTreeFile(file, { onNote }),
  };
}

/** The trees of both rules in a store's folder. */
export function huntedSpecs(folder: string, watchers: Watchers): InstanceSpec[] {
  return [false, true]
    .map((roundTrip) => new Store(folder, { roundTrip }))
    .flatMap((store) => store.huntedTrees().map((tree) => huntedSpec(store, tree, watchers)));
}

export async function buildInstance({ load, ...description }: InstanceSpec): Promise<BuiltInstance> {
  try {
    const { tree } = await load();
    const instance = { tree, ...resourcesOf(description) };
    checkResources(instance);
    return { instance, entry: { ...description, hash: contentHash(instance), ...summarize(tree) } };
  } catch (error) {
    throw locate(description.id, error);
  }
}
