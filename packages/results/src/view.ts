// The one place that knows how results of earlier versions differ. All other code asks this view.
import type { AdversaryEntry, InstanceEntry, Results, RungEntry, StrategyEntry } from './results-file.ts';
import { dealtTo, type Pairing, pairingsOf } from './schedule.ts';
import { groupBy } from './statistics.ts';

export interface ResultsView {
  /** The edition of the tables that were written beside the results. */
  readonly edition: number;
  /** Whether the bench looked up accepted proofs, and checked for a fit on the suites where it does so. */
  readonly isAudited: boolean;
  readonly adversaries: AdversaryEntry[];
  readonly ladder: readonly RungEntry[];
  /** The duels that an online strategy must have played, apart from their seeds. */
  pairingsOf(strategy: StrategyEntry): Pairing<AdversaryEntry>[];
  /** How many seeds a randomized strategy played against an adversary, on a small rung. */
  readonly duelSeeds: number;
  /** Whether adversaries built their trees against a seed that is not scored. See `isRehearsed`. */
  readonly rehearses: boolean;
  /** Whether running out of time or memory in a duel is only an unfinished rung, and not a failed run. */
  readonly excusesLimits: boolean;
  /** What stands for the adversary in the keys of its duels. */
  keyPartOf(adversary: AdversaryEntry): string;
  /** The id of the strategy that a hunted tree was hunted for. */
  targetOf(instance: InstanceEntry): string | undefined;
}

export function viewOf(results: Results): ResultsView {
  const { version, edition = version, adversaries, ladder = [], lightlyHunted, seeds, shard } = results;
  return {
    edition,
    isAudited: version >= 3,
    ladder,
    // Before version 3, only the instance's id named the target.
    targetOf: ({ hunted, target, id }) =>
      hunted ? (target ?? /^hunted-(.+)-k\d+-b\d+/.exec(id)?.[1]) : undefined,
    ...(adversaries
      ? {
          adversaries,
          pairingsOf: (strategy) =>
            dealtTo(shard, pairingsOf(strategy, { adversaries, lightlyHunted }, ladder)),
          duelSeeds: seeds,
          rehearses: true,
          excusesLimits: true,
          keyPartOf: ({ codeHash }) => codeHash,
        }
      : duelsOfVersion1(results)),
  };
}

/** Version 1 listed no adversaries and no ladder. Every strategy played the same duels, once each. */
function duelsOfVersion1({
  duels,
  engine,
}: Results): Omit<ResultsView, 'edition' | 'isAudited' | 'ladder' | 'targetOf'> {
  const ofOneStrategy = duels.filter(({ strategy }) => strategy === duels[0].strategy);
  const adversaries = [...groupBy(ofOneStrategy, ({ adversary }) => adversary)].map(([id, played]) => ({
    id,
    name: id,
    explanation: [],
    fixed: false,
    origin: '@treemax/adversaries',
    codeHash: engine.codeHash,
    argument: id,
    sizes: played.map(({ agents, budget }) => ({ agents, budget })),
  }));
  return {
    adversaries,
    pairingsOf: () =>
      adversaries.flatMap((adversary) => adversary.sizes.map((size) => ({ adversary, ...size }))),
    duelSeeds: 1,
    rehearses: false,
    excusesLimits: false,
    keyPartOf: ({ id }) => id,
  };
}

/** The adversaries of results of any version. */
export function adversariesOf(results: Results): AdversaryEntry[] {
  return viewOf(results).adversaries;
}
