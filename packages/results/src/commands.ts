// The commands that play a run or a duel of the results again.
import { limits } from '@treemax/core';
import { shellCommand } from '@treemax/core/internal';
import type {
  AdversaryEntry,
  DuelEntry,
  InstanceEntry,
  Results,
  RunEntry,
  StrategyEntry,
} from './results-file.ts';
import { viewOf } from './view.ts';

/** No bench scores this seed, so a tree that was built against it cannot depend on the coins of a scored run. */
export const REHEARSAL_SEED = limits.seed;

/** Whether the adversary builds its tree in a game of the rehearsal's seed, and the strategy then plays that tree. */
export function isRehearsed(
  strategy: Pick<StrategyEntry, 'randomized'>,
  adversary: Pick<AdversaryEntry, 'fixed'>,
): boolean {
  return strategy.randomized && !adversary.fixed;
}

export function runCommand(
  { treeArguments, agents, budget }: InstanceEntry,
  run: RunEntry,
  roundTrip = false,
): string {
  const switches = [...(run.mirrored ? ['--mirror'] : []), ...(roundTrip ? ['--return'] : [])];
  return shellCommand(
    'treemax',
    'run',
    ...treeArguments,
    ...playing({ ...run, agents, budget }),
    ...switches,
  );
}

export function duelCommand(results: Results, duel: DuelEntry, strategyArgument = duel.strategy): string {
  const { adversaries, rehearses } = viewOf(results);
  const adversary = adversaries.find(({ id }) => id === duel.adversary) as AdversaryEntry;
  const strategy = results.strategies.find(({ id }) => id === duel.strategy) as StrategyEntry;
  const { argument } = adversary;
  const game = { ...duel, strategy: strategyArgument };
  if (!rehearses || !isRehearsed(strategy, adversary))
    return shellCommand('treemax', 'duel', argument, ...playing(game));
  const file = 'frozen.json';
  return [
    shellCommand(
      'treemax',
      'duel',
      argument,
      ...playing({ ...game, seed: REHEARSAL_SEED }),
      '--save-tree',
      file,
    ),
    shellCommand('treemax', 'run', file, ...playing(game)),
  ].join(' && ');
}

function playing({
  strategy,
  agents,
  budget,
  seed,
}: Pick<DuelEntry, 'strategy' | 'agents' | 'budget' | 'seed'>): (string | number)[] {
  return ['-s', strategy, '-k', agents, '-B', budget, ...(seed === 0 ? [] : ['--seed', seed])];
}
