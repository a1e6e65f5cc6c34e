// Instances that a strategy cannot have seen, as they are drawn from the hash of its own code. Each is the twin of a
// public instance: a fresh tree of the same kind with fresh port orders, and slightly other k and B.
//
// `verify` draws them again, so how they are drawn is part of the results format and never changes.

import type { Random } from '@treemax/core';
import { createRandom, type Instance, nearestFirst, play, replay, routesOf } from '@treemax/core';
import { mean, resourcesOf } from '@treemax/core/internal';
import { contentHash, mirrorTree } from '@treemax/instance-zoo';
import type { InstanceEntry, Results, StrategyEntry } from '@treemax/results';
import { countsTowardsMean } from '@treemax/results';
import { type Variant, variantsOf } from '@treemax/results/internal';
import { digest } from '../files/digest.ts';
import { shippedName, suiteSpecs } from './specs.ts';

/** k and B move by at least 1, and by up to this part of themselves. */
const MOST_CHANGE = 0.05;

export interface Twin {
  /** The id of the public instance. */
  readonly id: string;
  readonly mirrors?: boolean;
  readonly instance: Instance;
}

/** The twins of those instances that count towards the mean share. They do not depend on which others are asked for. */
export async function twinsFor(
  { id, codeHash }: StrategyEntry,
  { suite, roundTrip }: Pick<Results, 'suite' | 'roundTrip'>,
  instances: readonly InstanceEntry[],
): Promise<Twin[]> {
  const seedFor = (...parts: string[]): number =>
    Number.parseInt(digest([id, codeHash, ...parts]).slice(0, 8), 16);
  const wanted = new Set(instances.filter(countsTowardsMean).map((instance) => instance.id));
  const { specs } = await suiteSpecs(shippedName(suite) as string, { zooSeed: seedFor() });
  const twins: Twin[] = [];
  for (const spec of specs.filter((candidate) => wanted.has(candidate.id))) {
    const random = createRandom(seedFor(spec.id));
    const [agents, budget] = [spec.agents, spec.budget].map((size) => nudged(size, random));
    const { tree } = await spec.load();
    twins.push({
      id: spec.id,
      mirrors: spec.mirrors,
      instance: { tree, ...resourcesOf({ agents, budget, roundTrip }) },
    });
  }
  return twins;
}

export interface UnseenDraw extends Pick<Results, 'suite' | 'roundTrip' | 'instances'> {
  readonly strategy: StrategyEntry;
}

/** One run that a strategy must play on a twin. `reference` is what the reference strategy visits in its place. */
export interface UnseenGame extends Twin {
  readonly hash: string;
  readonly variant: Variant;
  readonly reference: number;
}

export async function unseenGamesOf({ strategy, instances, ...heading }: UnseenDraw): Promise<UnseenGame[]> {
  return (await twinsFor(strategy, heading, instances)).flatMap((twin) => {
    const hash = contentHash(twin.instance);
    return variantsOf(strategy, twin, 1).map((variant) => ({
      ...twin,
      hash,
      variant,
      reference: referenceCount(twin.instance, variant.mirrored),
    }));
  });
}

/** Up or down alike, so that the twins are no easier or harder on the whole. A 1 can only grow. */
function nudged(size: number, random: Random): number {
  const change = 1 + Math.floor(random() * MOST_CHANGE * size);
  return random() < 0.5 && change < size ? size - change : size + change;
}

/** What the reference strategy visits. It is greedy, and core's own code, so that no installed package can replace it. */
export function referenceCount(instance: Instance, mirrored = false): number {
  const played = mirrored ? { ...instance, tree: mirrorTree(instance.tree) } : instance;
  const run = play({ id: 'reference', name: 'Reference', roundTrips: true, explore: nearestFirst }, played);
  return replay(played, routesOf(run)).visited;
}

/** The `reference` of a public instance's entry. */
export function publicReference(instance: Instance, entry: InstanceEntry): number | undefined {
  if (!countsTowardsMean(entry)) return undefined;
  return mean(
    (entry.mirrors ? [false, true] : [false]).map((mirrored) => referenceCount(instance, mirrored)),
  );
}
