import { mean } from '@treemax/core/internal';
import type { Failure, InstanceEntry, Results, RunEntry } from './results-file.ts';
import { groupBy } from './statistics.ts';

/** One strategy on one instance, over all of its seeds and both orientations. */
export interface Cell {
  readonly strategy: string;
  readonly instance: InstanceEntry;
  readonly runs: readonly RunEntry[];
  /** The mean over the runs. A failed run counts as visiting the root alone. */
  readonly visited: number;
  /** visited / upper: never more than the true share of the optimum on these runs. */
  readonly share: number;
  /**
   * lower / visited over the completed runs of the worse orientation. It is a floor under the true ratio, or
   * with seeds an estimate of one.
   */
  readonly ratio?: number;
  /** Set if the mirrored runs give the ratio. */
  readonly mirrored?: true;
  readonly failures: readonly Failure[];
}

export function cellsOf(results: Results): Cell[] {
  const instances = new Map(results.instances.map((instance) => [instance.id, instance]));
  const groups = groupBy(results.runs, (run) => JSON.stringify([run.strategy, run.instance]));
  return [...groups.values()].map((runs) => {
    const instance = instances.get(runs[0].instance) as InstanceEntry;
    const visited = mean(runs.map(countOf));
    const [plain, mirrored] = orientationsOf(runs).map((part) => ratioOf(instance.lower, part));
    return {
      strategy: runs[0].strategy,
      instance,
      runs,
      visited,
      share: visited / instance.upper,
      ...((mirrored ?? 0) > (plain ?? 0) ? { ratio: mirrored, mirrored: true } : { ratio: plain }),
      failures: runs.flatMap((run) => (run.status === 'failed' ? [run.failure] : [])),
    };
  });
}

/** A failed run counts as visiting the root alone. */
export function countOf(run: RunEntry): number {
  return run.status === 'completed' ? run.visited : 1;
}

export function shareOfRun(run: RunEntry, { upper }: InstanceEntry): number {
  return countOf(run) / upper;
}

/** A failed run has none. */
export function ratioOfRun(run: RunEntry, { lower }: InstanceEntry): number | undefined {
  return run.status === 'completed' ? Math.max(1, lower / run.visited) : undefined;
}

/** To a strategy, the two orientations are two trees. */
export function orientationsOf(runs: readonly RunEntry[]): [plain: RunEntry[], mirrored: RunEntry[]] {
  return [runs.filter((run) => !run.mirrored), runs.filter((run) => run.mirrored)];
}

function ratioOf(lower: number, runs: readonly RunEntry[]): number | undefined {
  const counts = visitedIn(runs);
  // A run that beats `lower` is itself a lower bound on the optimum.
  return counts.length > 0 ? Math.max(1, lower / mean(counts)) : undefined;
}

/** The counts of the completed runs. */
export function visitedIn(runs: readonly RunEntry[]): number[] {
  return runs.flatMap((run) => (run.status === 'completed' ? [run.visited] : []));
}

type CompletedRun = Extract<RunEntry, { status: 'completed' }>;

/** The run that visits the most of an instance, if it visits more than `lower`. */
export function bestRunAbove(
  runs: readonly RunEntry[],
  instanceId: string | undefined,
  lower: number,
): CompletedRun | undefined {
  const better = runs.flatMap((run) =>
    run.instance === instanceId && run.status === 'completed' && run.visited > lower ? [run] : [],
  );
  return better.sort((a, b) => b.visited - a.visited)[0];
}
