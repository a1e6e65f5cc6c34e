// The reference row: the optimum's own routes, sent through the same referee as everyone's.
import { play } from '@treemax/core';
import { offlineStrategy } from '@treemax/offline-opt';
import type { Results, RunEntry, StrategyEntry } from '@treemax/results';
import { offlineKey } from '../evidence/keys.ts';
import type { ResultsFolder } from '../evidence/results-folder.ts';
import { toRoutesFile } from '../evidence/routes-file.ts';
import { replayPlayed } from '../isolation/host/play-tree.ts';
import type { Bracketed } from './brackets.ts';

const PACKAGE = '@treemax/offline-opt';

export function offlineEntry({ packages, codeHash }: Results['engine']): StrategyEntry {
  const { explore: _, ...info } = offlineStrategy([]);
  return {
    ...info,
    kind: 'offline',
    randomized: false,
    origin: PACKAGE,
    version: packages[PACKAGE],
    codeHash,
  };
}

export function offlineRun({ instance, certificate, entry }: Bracketed, out: ResultsFolder): RunEntry {
  const strategy = offlineStrategy(certificate.routes);
  const run = replayPlayed(instance, play(strategy, instance));
  const key = offlineKey(strategy.id, entry.hash, certificate.routes);
  // Replaying a finished plan says nothing about the time that the plan took.
  const milliseconds = 0;
  out.writeRun(key, { routes: toRoutesFile(instance, run), milliseconds });
  const { visited, moves } = run;
  return {
    strategy: strategy.id,
    seed: 0,
    key,
    instance: entry.id,
    status: 'completed',
    visited,
    moves,
    milliseconds,
  };
}
