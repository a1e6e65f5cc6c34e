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

/** `argument` names the strategy to `-s`, if its id does not. */
export function runCommand(
  results: Results,
  instance: InstanceEntry,
  run: RunEntry,
  argument?: string,
): string {
  const { treeArguments, agents, budget } = instance;
  const words = playing(results, { ...run, agents, budget }, argument);
  return shellCommand('treemax', 'run', ...treeArguments, ...words, ...(run.mirrored ? ['--mirror'] : []));
}

export function duelCommand(results: Results, duel: DuelEntry, argument?: string): string {
  const { adversaries, rehearses } = viewOf(results);
  const adversary = adversaries.find(({ id }) => id === duel.adversary) as AdversaryEntry;
  const duelWith = (seed: number, ...more: string[]): string =>
    shellCommand(
      'treemax',
      'duel',
      adversary.argument,
      ...playing(results, { ...duel, seed }, argument),
      ...more,
    );
  if (!rehearses || !isRehearsed(strategyOf(results, duel), adversary)) return duelWith(duel.seed);
  const file = 'frozen.json';
  return `${duelWith(REHEARSAL_SEED, '--save-tree', file)} && ${shellCommand('treemax', 'run', file, ...playing(results, duel, argument))}`;
}

/** The flags that give a strategy these values. */
export function setFlags(parameters: StrategyEntry['parameters'] = {}): string[] {
  return Object.entries(parameters).flatMap(([name, value]) => ['--set', `${name}=${value}`]);
}

type Game = Pick<DuelEntry, 'strategy' | 'agents' | 'budget' | 'seed'>;

function strategyOf({ strategies }: Results, game: Game): StrategyEntry {
  return strategies.find(({ id }) => id === game.strategy) as StrategyEntry;
}

function playing(results: Results, game: Game, argument: string | undefined): (string | number)[] {
  const { id, variantOf = id, parameters } = strategyOf(results, game);
  const { agents, budget, seed } = game;
  return [
    ...['-s', argument ?? variantOf, ...setFlags(parameters), '-k', agents, '-B', budget],
    ...(seed === 0 ? [] : ['--seed', seed]),
    ...(results.roundTrip ? ['--return'] : []),
  ];
}
