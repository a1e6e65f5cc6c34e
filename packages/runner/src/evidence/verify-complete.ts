import type { DuelEntry, Results, RunEntry } from '@treemax/results';
import { duelSeedsOf, variantsOf, viewOf } from '@treemax/results/internal';
import { checkEachOnce } from './claims.ts';

/** Leaving out a bad run, or counting a good one twice, would bend a score with every route legal. */
export function checkComplete(results: Results): void {
  const { strategies, instances, runs, duels, seeds } = results;
  const expectedRuns = strategies.flatMap((strategy) =>
    instances.flatMap((instance) =>
      variantsOf(strategy, instance, seeds).map((variant) =>
        runName({ strategy: strategy.id, instance: instance.id, ...variant }),
      ),
    ),
  );
  checkEachOnce(expectedRuns, runs.map(runName), 'run of');
  checkEachOnce(expectedDuels(results).map(duelName), duels.map(duelName), 'run of');
}

type DuelName = Pick<DuelEntry, 'strategy' | 'adversary' | 'agents' | 'budget' | 'seed'>;

function expectedDuels(results: Results): DuelName[] {
  const { pairingsOf, duelSeeds } = viewOf(results);
  return results.strategies
    .filter(({ kind }) => kind !== 'offline')
    .flatMap((strategy) =>
      pairingsOf(strategy).flatMap(({ adversary, ...size }) =>
        duelSeedsOf(strategy, size, duelSeeds).map((seed) => ({
          ...size,
          adversary: adversary.id,
          strategy: strategy.id,
          seed,
        })),
      ),
    );
}

export function runName({
  strategy,
  instance,
  seed,
  mirrored,
}: Pick<RunEntry, 'strategy' | 'instance' | 'seed' | 'mirrored'>): string {
  return `${strategy} on ${instance}${mirrored ? ', mirrored,' : ''} with seed ${seed}`;
}

function duelName({ strategy, adversary, agents, budget, seed }: DuelName): string {
  return `${strategy} against ${adversary} at k = ${agents} and B = ${budget} with seed ${seed}`;
}
