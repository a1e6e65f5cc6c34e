// Who plays what. A bench plans by these rules, and `verify` holds its results to them. `treemax --help` loads this
// file for the default number of seeds, so it imports only types.
//
// What is hunted for a new entry is played by that entry alone. So a bench grows linearly with its field, and no entry
// can change another's figures. All entries share only the common hunts, which the store lists.
import type { Resources } from '@treemax/core';
import type { AdversaryEntry, InstanceEntry, Results, StrategyEntry } from './results-file.ts';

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

/** A variant that `--set` made faces what was hunted for the strategy that it varies. */
function isTarget({ id, variantOf }: StrategyEntry, { target }: { readonly target?: string }): boolean {
  return target !== undefined && (target === id || target === variantOf);
}

type Scheduled = Partial<Pick<InstanceEntry, 'mirrors' | 'hunted' | 'target' | 'targetOnly'>>;

export function playsInstance(strategy: StrategyEntry, instance: Scheduled): boolean {
  const isForAll = !(instance.hunted && instance.targetOnly);
  return isForAll || strategy.kind === 'offline' || isTarget(strategy, instance);
}

/** The runs of one strategy on one instance, if it has any. The optimum is the same in both orientations. */
export function variantsOf(strategy: StrategyEntry, instance: Scheduled, seeds: number): Variant[] {
  if (!playsInstance(strategy, instance)) return [];
  const plain = seedsOf(strategy, seeds).map((seed) => ({ seed }));
  if (!instance.mirrors || strategy.kind === 'offline') return plain;
  return [...plain, ...plain.map(({ seed }): Variant => ({ seed, mirrored: true }))];
}

/** The seeds with which a strategy meets an adversary: on a large rung, the first half. */
export function duelSeedsOf(strategy: StrategyEntry, { agents, budget }: Resources, seeds: number): number[] {
  return seedsOf(strategy, agents * budget > LARGE_GAME ? Math.ceil(seeds / 2) : seeds);
}

/** An adversary at one size. A strategy plays one duel there for each of its seeds. */
export interface Pairing<Adversary> extends Resources {
  readonly adversary: Adversary;
}

type Targeted = Pick<AdversaryEntry, 'target' | 'forUnhunted'>;

interface Attacks<Adversary> extends Pick<Results, 'lightlyHunted'> {
  readonly adversaries: readonly Adversary[];
}

/**
 * A full hunt starts from the common hunted recipes, and keeps the worst that it finds. A strategy without such a hunt
 * meets those recipes themselves, so that a copy under a new id does not escape what was found against the original.
 */
export function adversariesMet<Adversary extends Targeted>(
  strategy: StrategyEntry,
  { adversaries, lightlyHunted = [] }: Attacks<Adversary>,
): Adversary[] {
  const isHunted = adversaries.some(
    (adversary) => isTarget(strategy, adversary) && !lightlyHunted.includes(adversary.target as string),
  );
  return adversaries.filter(
    (adversary) =>
      adversary.target === undefined || isTarget(strategy, adversary) || (adversary.forUnhunted && !isHunted),
  );
}

/** Each adversary that the strategy meets, on each rung that it plays, by rising size. */
export function pairingsOf<Adversary extends Targeted & { sizes: readonly Resources[] }>(
  strategy: StrategyEntry,
  attacks: Attacks<Adversary>,
  ladder: readonly Resources[],
): Pairing<Adversary>[] {
  const met = adversariesMet(strategy, attacks);
  return ladder.flatMap(({ agents, budget }) =>
    met
      .filter(({ sizes }) => sizes.some((size) => size.agents === agents && size.budget === budget))
      .map((adversary) => ({ adversary, agents, budget })),
  );
}

export interface Shard {
  readonly index: number;
  readonly count: number;
}

/** Shard i of n takes every nth item, from the ith. So each optimum is computed once, and `merge` can restore the order. */
export function dealtTo<T>(shard: Shard | undefined, items: readonly T[]): T[] {
  return items.filter((_, index) => !shard || index % shard.count === shard.index - 1);
}
