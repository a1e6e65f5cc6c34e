import { InputError } from '@treemax/core';
import type { DuelEntry, Results, RunEntry, StrategyEntry } from '@treemax/results';
import { groupBy } from '@treemax/results/internal';

export interface Part {
  readonly path: string;
  readonly results: Results;
}

const ADVERSARIES = 'adversaries, or versions of their code';
const STRATEGIES = 'strategies, or versions of their code';

/** What all shards of one sweep have in common. The commit may differ where the code does not. */
const SHARED: Record<string, (results: Results) => unknown> = {
  'numbers of shards': ({ shard }) => shard?.count,
  'versions of treemax': ({ engine }) => [engine.packages, engine.codeHash],
  [ADVERSARIES]: ({ adversaries }) => adversaries?.map(({ codeHash }) => codeHash),
  'suites or instances': ({ suite, shard }) => [suite, shard?.plan],
  [STRATEGIES]: ({ strategies, rejected }) => [strategies, rejected.map(({ origin }) => origin)],
  'records of hunts': ({ lightlyHunted }) => lightlyHunted,
  'numbers of seeds': ({ seeds }) => seeds,
};

const DETAILS: Record<string, (a: Part, b: Part) => string[]> = {
  [ADVERSARIES]: (a, b) => differences(a, b, ({ adversaries = [] }) => adversaries),
  [STRATEGIES]: (a, b) => differences(a, b, ({ strategies }) => strategies),
};

type Plugin = Pick<StrategyEntry, 'id' | 'origin' | 'codeHash'>;

/** A sentence for each strategy or adversary that two shards disagree on. */
function differences(a: Part, b: Part, pluginsOf: (results: Results) => readonly Plugin[]): string[] {
  const [first, second] = [a, b].map(
    ({ results }) => new Map(pluginsOf(results).map((plugin) => [plugin.id, plugin])),
  );
  return [...new Set([...first.keys(), ...second.keys()])].flatMap((id) => {
    const [x, y] = [first.get(id), second.get(id)];
    if (!x || !y) return `"${id}" is in ${(x ? a : b).path} only.`;
    // The hash comes last, as it changes with the others and says the least.
    const fields = (Object.keys({ ...x, ...y }) as (keyof Plugin)[]).filter((key) => key !== 'codeHash');
    const shown = (value: unknown): string => JSON.stringify(value) ?? 'none';
    const field = fields.find((key) => shown(x[key]) !== shown(y[key]));
    if (field)
      return `The ${field} of "${id}" is ${shown(x[field])} in ${a.path}, and ${shown(y[field])} in ${b.path}.`;
    return x.codeHash === y.codeHash
      ? []
      : `The code of "${id}" differs, in ${x.origin} or in something that it imports.`;
  });
}

/** The results that one unsharded bench would have written. */
export function mergeShards(parts: readonly Part[]): Results {
  const shards = inShardOrder(parts);
  const { shard: _, ...first } = shards[0];
  const instances = undeal(shards.map((part) => part.instances));
  const instanceRank = new Map(instances.map(({ id }, index) => [id, index]));
  const joined = <Run extends RunEntry>(runs: readonly Run[]): Run[] => {
    const sorted = byStrategy(
      runs.toSorted(
        (a, b) => (instanceRank.get(a.instance) as number) - (instanceRank.get(b.instance) as number),
      ),
    );
    return first.strategies.flatMap(({ id }) => sorted.get(id) ?? []);
  };
  const duels = shards.map((part) => byStrategy(part.duels));
  return {
    ...first,
    instances,
    runs: joined(shards.flatMap((part) => part.runs)),
    unseen: first.unseen && joined(shards.flatMap((part) => part.unseen ?? [])),
    duels: first.strategies.flatMap(({ id }) =>
      undeal(duels.map((part) => byPairing(part.get(id) ?? []))).flat(),
    ),
  };
}

function byStrategy<Game extends { readonly strategy: string }>(games: readonly Game[]): Map<string, Game[]> {
  return groupBy(games, ({ strategy }) => strategy);
}

/** One strategy's duels, with all seeds against one adversary at one size together. */
function byPairing(own: readonly DuelEntry[]): DuelEntry[][] {
  return [...groupBy(own, ({ adversary, agents, budget }) => `${agents} ${budget} ${adversary}`).values()];
}

function inShardOrder(parts: readonly Part[]): Results[] {
  const byIndex = new Map<number, Part>();
  for (const part of parts) {
    const { shard } = part.results;
    if (!shard) throw new InputError(`${part.path} is no shard: it was written without --shard.`);
    for (const [what, of] of Object.entries(SHARED)) {
      if (JSON.stringify(of(part.results)) === JSON.stringify(of(parts[0].results))) continue;
      const refusal = `${parts[0].path} and ${part.path} come from different ${what}, so they cannot be merged.`;
      throw new InputError([refusal, ...(DETAILS[what]?.(parts[0], part) ?? [])].join(' '));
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

/** Undoes `dealtTo`, by taking one item from each shard's list in turn. No list is longer than the first. */
function undeal<T>(hands: readonly (readonly T[])[]): T[] {
  return hands[0].flatMap((_, round) => hands.flatMap((hand) => hand.slice(round, round + 1)));
}
