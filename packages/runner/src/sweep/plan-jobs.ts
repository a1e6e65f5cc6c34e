// The jobs of one strategy, each with the fields that name it in the results.

import type { Instance, Resources } from '@treemax/core';
import { resourcesOf } from '@treemax/core/internal';
import type { StrategyEntry } from '@treemax/results';
import type { UnseenRunEntry, Variant } from '@treemax/results/internal';
import { duelSeedsOf, isRehearsed, variantsOf } from '@treemax/results/internal';
import { duelKey, runKey } from '../evidence/keys.ts';
import type { UnseenGame } from '../instances/unseen.ts';
import type { RunLimits } from '../isolation/host/run-limits.ts';
import { limitsFor } from '../isolation/host/run-limits.ts';
import type { FoundAdversary } from '../plugins/adversary-sources.ts';
import { adversaryLibraryHash } from '../plugins/adversary-sources.ts';
import type { Bracketed } from './brackets.ts';
import type { InDuel, Job, OnTree } from './job.ts';

export interface Planned<Entry> {
  readonly job: Job;
  readonly entry: Entry;
}

/** What all of a strategy's jobs have in common. */
export interface Player {
  readonly strategy: StrategyEntry;
  readonly engineHash: string;
  readonly limits: Partial<RunLimits>;
}

export function planRuns(
  player: Player,
  { entry, instance }: Bracketed,
  seeds: number,
): Planned<{ instance: string } & Variant>[] {
  return variantsOf(player.strategy, entry, seeds).map((variant) => ({
    job: jobOnTree(player, instance, entry.hash, variant, { id: entry.id }),
    entry: { instance: entry.id, ...variant },
  }));
}

export function planUnseenRun(
  player: Player,
  { id, instance, hash, variant, reference }: UnseenGame,
): Planned<Pick<UnseenRunEntry, 'instance' | 'reference'>> {
  return {
    job: jobOnTree(player, instance, hash, variant, { id, unseen: true }),
    entry: { instance: id, ...variant, ...resourcesOf(instance), reference },
  };
}

export function planDuels(
  { strategy, engineHash, limits }: Player,
  adversary: FoundAdversary,
  resources: Resources,
  seeds: number,
): Planned<{ adversary: string } & Resources>[] {
  const { id, codeHash, playable } = adversary;
  const against: InDuel = {
    kind: 'duel',
    id,
    adversary: playable.kind === 'module' ? { kind: 'module', codeHash } : playable,
    libraryHash: adversaryLibraryHash(),
    rehearsed: isRehearsed(strategy, adversary),
  };
  return duelSeedsOf(strategy, resources, seeds).map((seed) => ({
    job: {
      ...{ engineHash, strategy: strategy.id, codeHash: strategy.codeHash, seed, resources, against },
      key: duelKey(engineHash, strategy, codeHash, resources, seed),
      limits: limitsFor(limits, resources),
    },
    entry: { adversary: id, ...resources },
  }));
}

function jobOnTree(
  { strategy, engineHash, limits }: Player,
  { tree, ...resources }: Instance,
  hash: string,
  variant: Variant,
  name: Pick<OnTree, 'id' | 'unseen'>,
): Job {
  return {
    ...{ engineHash, strategy: strategy.id, codeHash: strategy.codeHash, seed: variant.seed, resources },
    key: runKey(engineHash, strategy, hash, resources, variant),
    limits: limitsFor(limits, resources, tree.size),
    against: { kind: 'tree', ...name, parents: tree.parents, mirrored: variant.mirrored },
  };
}
