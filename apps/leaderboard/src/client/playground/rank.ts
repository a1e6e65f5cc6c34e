import instances from 'virtual:quick-suite';
import { type Instance, play, RuleError, type Strategy, treeFromParents } from '@treemax/core';
import { kindOf } from '@treemax/core/internal';
import { mirrorTree } from '@treemax/instance-zoo';
import { type Results, type RunEntry, type StrategyEntry, standingsOf } from '@treemax/results';
import { DEFAULT_SEEDS, RESULTS_VERSION, variantsOf } from '@treemax/results/internal';
import { DraftError } from './draft-error.ts';
import { BUILT_IN } from './field.ts';
import { type Problem, type Ranking, report } from './protocol.ts';

/** Plays the runs that count towards the mean share in `treemax bench quick`, and scores them with the same code. */
export function rank(draft: Strategy): Ranking {
  const field = [draft, ...BUILT_IN];
  const runs: RunEntry[] = [];
  let problem: Problem | undefined;
  for (const strategy of field) {
    for (const { entry, parents } of instances) {
      report({ progress: `Running ${nameOf(strategy)} on ${entry.id}…` });
      const tree = treeFromParents(parents);
      for (const variant of variantsOf(entryOf(strategy), entry, DEFAULT_SEEDS)) {
        const { seed, mirrored } = variant;
        const instance: Instance = { ...entry, tree: mirrored ? mirrorTree(tree) : tree };
        const run = { strategy: strategy.id, instance: entry.id, ...variant, key: '' };
        try {
          const { visited, moves } = play(strategy, instance, { seed });
          runs.push({ ...run, status: 'completed', visited, moves, milliseconds: 0 });
        } catch (thrown) {
          const { message, line } = DraftError.from(thrown);
          const kind = thrown instanceof RuleError ? thrown.rule : 'threw';
          runs.push({ ...run, status: 'failed', failure: { kind, message } });
          problem ??= { message: `${message} (on ${entry.id}${mirrored ? ', mirrored' : ''})`, line };
        }
      }
    }
  }
  return { draft: draft.id, standings: standingsOf(resultsOf(field, runs)), problem };
}

const nameOf = ({ id, name = id }: Strategy): string => String(name);

/** Nothing stores or verifies these results, so the fields that would identify code and files stay blank. */
function entryOf(strategy: Strategy): StrategyEntry {
  const { id, randomized = false } = strategy;
  return { id, name: nameOf(strategy), kind: kindOf(strategy), randomized, origin: '', codeHash: '' };
}

function resultsOf(field: readonly Strategy[], runs: RunEntry[]): Results {
  return {
    format: 'treemax-results',
    version: RESULTS_VERSION,
    suite: { name: 'quick', version: '' },
    engine: { packages: {}, codeHash: '' },
    seeds: DEFAULT_SEEDS,
    strategies: field.map(entryOf),
    rejected: [],
    instances: instances.map(({ entry }) => entry),
    runs,
    duels: [],
  };
}
