import { InputError } from '@treemax/core';
import type { DuelEntry, Results, RunEntry } from '@treemax/results';
import { groupBy } from '@treemax/results/internal';

export interface Part {
  readonly path: string;
  readonly results: Results;
}

/** What all shards of one sweep have in common. The commit may differ where the code does not. */
const SHARED: Record<string, (results: Results) => unknown> = {
  'numbers of shards': ({ shard }) => shard?.count,
  'versions of treemax': ({ engine }) => [engine.packages, engine.codeHash],
  'adversaries, or versions of their code': ({ adversaries }) => adversaries?.map(({ codeHash }) => codeHash),
  'suites or instances': ({ suite, shard }) => [suite, shard?.plan],
  'strategies, or versions of their code': ({ strategies, rejected }) => [
    strategies,
    rejected.map(({ origin }) => origin),
  ],
  'numbers of seeds': ({ seeds }) => seeds,
};

/** The results that one unsharded bench would have written. */
export function mergeShards(parts: readonly Part[]): Results {
  const shards = inShardOrder(parts);
  const { shard: _, ...first } = shards[0];
  const instances = undeal(shards.map((part) => part.instances));
  const instanceRank = new Map(instances.map(({ id }, index) => [id, index]));
  const joined = <Run extends RunEntry>(runs: readonly Run[]): Run[] => {
    const sorted = runs.toSorted(
      (a, b) => (instanceRank.get(a.instance) as number) - (instanceRank.get(b.instance) as number),
    );
    return first.strategies.flatMap(({ id }) => sorted.filter(({ strategy }) => strategy === id));
  };
  return {
    ...first,
    instances,
    runs: joined(shards.flatMap((part) => part.runs)),
    unseen: first.unseen && joined(shards.flatMap((part) => part.unseen ?? [])),
    duels: first.strategies.flatMap(({ id }) => undeal(shards.map((part) => meetingsIn(part, id))).flat()),
  };
}

/** A strategy's duels, with the seeds of each meeting together. */
function meetingsIn({ duels }: Results, id: string): DuelEntry[][] {
  const own = duels.filter(({ strategy }) => strategy === id);
  return [...groupBy(own, ({ adversary, agents, budget }) => `${agents} ${budget} ${adversary}`).values()];
}

function inShardOrder(parts: readonly Part[]): Results[] {
  const byIndex = new Map<number, Part>();
  for (const part of parts) {
    const { shard } = part.results;
    if (!shard) throw new InputError(`${part.path} is no shard: it was written without --shard.`);
    for (const [what, of] of Object.entries(SHARED)) {
      if (JSON.stringify(of(part.results)) === JSON.stringify(of(parts[0].results))) continue;
      throw new InputError(
        `${parts[0].path} and ${part.path} come from different ${what}, so they cannot be merged.`,
      );
    }
    const twin = byIndex.get(shard.index);
    if (twin) throw new InputError(`${twin.path} and ${part.path} are both shard ${shard.index}.`);
    byIndex.set(shard.index, part);
  }
  const count = parts[0].results.shard?.count as number;
  const indices = Array.from({ length: count }, (_, i) => i + 1);
  const missing = indices.filter((index) => !byIndex.has(index));
  if (missing.length > 0) {
    throw new InputError(
      `${missing.length > 1 ? 'Shards' : 'Shard'} ${missing.join(', ')} of ${count} ${missing.length > 1 ? 'are' : 'is'} missing.`,
    );
  }
  return indices.map((index) => (byIndex.get(index) as Part).results);
}

/** Takes one item from each hand in turn. The first hand is never the shorter. */
function undeal<T>(hands: readonly (readonly T[])[]): T[] {
  return hands[0].flatMap((_, round) => hands.flatMap((hand) => hand.slice(round, round + 1)));
}
