// Who plays what. A bench plans by these rules, and `verify` holds its results to them. `treemax --help` loads this
// file for the default number of seeds, so it imports only types.
import type { Resources } from '@treemax/core';
import type { AdversaryEntry, InstanceEntry, StrategyEntry } from './results-file.ts';

export interface Variant {
  readonly seed: number;
  readonly mirrored?: true;
}

/** How many seeds a randomized strategy plays, unless the user says otherwise. */
export const DEFAULT_SEEDS = 5;

/** Games with a larger kB than this take most of a bench's time. */
export const LARGE_GAME = 100_000;

function seedsOf({ randomized }: StrategyEntry, seeds: number): number[] {
  return Array.from({ length: randomized ? seeds : 1 }, (_, seed) => seed);
}

/** The runs of one strategy on one instance. The optimum is the same in both orientations. */
export function variantsOf(
  strategy: StrategyEntry,
  { mirrors }: Pick<InstanceEntry, 'mirrors'>,
  seeds: number,
): Variant[] {
  const plain = seedsOf(strategy, seeds).map((seed) => ({ seed }));
  if (!mirrors || strategy.kind === 'offline') return plain;
  return [...plain, ...plain.map(({ seed }): Variant => ({ seed, mirrored: true }))];
}

/** The seeds with which a strategy meets an adversary: on a large rung, the first half. */
export function duelSeedsOf(strategy: StrategyEntry, { agents, budget }: Resources, seeds: number): number[] {
  return seedsOf(strategy, agents * budget > LARGE_GAME ? Math.ceil(seeds / 2) : seeds);
}

export interface Meeting<Adversary> extends Resources {
  readonly adversary: Adversary;
}

/** Each adversary that the strategy meets, on each rung that it plays, by rising size. */
export function meetingsOf<
  Adversary extends Pick<AdversaryEntry, 'target'> & { sizes: readonly Resources[] },
>(
  strategy: Pick<StrategyEntry, 'id'>,
  adversaries: readonly Adversary[],
  ladder: readonly Resources[],
): Meeting<Adversary>[] {
  return ladder.flatMap(({ agents, budget }) =>
    adversaries
      .filter(({ target = strategy.id }) => target === strategy.id)
      .filter(({ sizes }) => sizes.some((size) => size.agents === agents && size.budget === budget))
      .map((adversary) => ({ adversary, agents, budget })),
  );
}

export interface Shard {
  readonly index: number;
  readonly count: number;
}

/** Shards deal out instances and meetings like cards, so each optimum is computed once and `merge` can undo the deal. */
export function dealtTo<T>(shard: Shard | undefined, items: readonly T[]): T[] {
  return items.filter((_, index) => !shard || index % shard.count === shard.index - 1);
}
