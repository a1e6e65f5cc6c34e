// The names of routes files. `verify` recomputes them, so they are part of the results format and never change.
import type { Resources, Route } from '@treemax/core';
import type { RunEntry, StrategyEntry } from '@treemax/results';
import { digest } from '../files/digest.ts';

type Player = Pick<StrategyEntry, 'id' | 'codeHash' | 'parameters'>;

/** The id alone would miss a default that comes from outside the code. */
const partsOf = ({ codeHash, id, parameters }: Player): unknown[] => [
  codeHash,
  id,
  ...(parameters ? [parameters] : []),
];

/** The instance's hash covers the rule, so this key does not name it again. */
export function runKey(
  engineHash: string,
  player: Player,
  instanceHash: string,
  { agents, budget }: Resources,
  { seed, mirrored }: Pick<RunEntry, 'seed' | 'mirrored'>,
): string {
  return digest([
    engineHash,
    ...partsOf(player),
    instanceHash,
    agents,
    budget,
    seed,
    ...(mirrored ? ['mirrored'] : []),
  ]);
}

export function duelKey(
  engineHash: string,
  player: Player,
  adversaryHash: string,
  { agents, budget, roundTrip }: Resources,
  seed: number,
): string {
  return digest([
    engineHash,
    ...partsOf(player),
    adversaryHash,
    agents,
    budget,
    seed,
    ...(roundTrip ? ['round-trip'] : []),
  ]);
}

export function offlineKey(id: string, instanceHash: string, routes: readonly Route[]): string {
  return digest([id, instanceHash, routes]);
}
