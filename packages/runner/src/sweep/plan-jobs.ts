import { resourcesOf } from '@treemax/core/internal';
import type { Meeting } from '@treemax/results/internal';
import { duelSeedsOf, isRehearsed, variantsOf } from '@treemax/results/internal';
import { duelKey, runKey } from '../evidence/keys.ts';
import { limitsFor, type RunLimits } from '../isolation/host/run-limits.ts';
import type { FoundAdversary } from '../plugins/adversary-sources.ts';
import { adversaryLibraryHash } from '../plugins/adversary-sources.ts';
import type { Entrant } from '../plugins/field.ts';
import type { Bracketed } from './brackets.ts';
import type { Job } from './job.ts';

export interface PlanInput {
  readonly entrants: readonly Entrant[];
  readonly instances: readonly Bracketed[];
  readonly meetings: readonly Meeting<FoundAdversary>[];
  readonly roundTrip?: boolean;
  readonly seeds: number;
  readonly engineHash: string;
  readonly limits: Partial<RunLimits>;
}

/** Strategy by strategy, so that a thread seldom has to start another child, and with the largest games last. */
export function planJobs(input: PlanInput): Job[] {
  const { entrants, instances, meetings, roundTrip, seeds, engineHash, limits } = input;
  return entrants.flatMap(({ entry: strategy }) => {
    const common = { engineHash, strategy: strategy.id, codeHash: strategy.codeHash };
    const runs = instances.flatMap(({ entry, instance: { tree, ...resources } }) =>
      variantsOf(strategy, entry, seeds).map(
        ({ seed, mirrored }): Job => ({
          ...common,
          key: runKey(engineHash, strategy, entry.hash, resources, { seed, mirrored }),
          seed,
          resources,
          limits: limitsFor(limits, resources, tree.size),
          against: { kind: 'tree', id: entry.id, parents: tree.parents, mirrored },
        }),
      ),
    );
    const duels = meetings.flatMap(({ adversary, ...size }) => {
      const { id, codeHash, playable } = adversary;
      const resources = resourcesOf({ ...size, roundTrip });
      return duelSeedsOf(strategy, size, seeds).map(
        (seed): Job => ({
          ...common,
          key: duelKey(engineHash, strategy, codeHash, resources, seed),
          seed,
          resources,
          limits: limitsFor(limits, resources),
          against: {
            kind: 'duel',
            id,
            adversary: playable.kind === 'module' ? { kind: 'module', codeHash } : playable,
            libraryHash: adversaryLibraryHash(),
            rehearsed: isRehearsed(strategy, adversary),
          },
        }),
      );
    });
    return [...runs, ...duels];
  });
}
