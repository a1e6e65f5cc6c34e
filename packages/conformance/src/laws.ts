import type { Run, Strategy } from '@treemax/core';
import { formatGuarantee, guaranteeUnder, mean, refutes } from '@treemax/core/internal';
import { solve } from '@treemax/offline-opt';
import { instanceOf, type Player } from './player.ts';
import type { Trial } from './trials.ts';
import { lookalikes } from './unseen.ts';

export interface TrialSets {
  readonly random: readonly Trial[];
  readonly edgeCases: readonly Trial[];
  readonly traps: readonly Trial[];
}

export interface Law {
  readonly law: string;
  readonly description: string;
  /** The law looks for crashes, so it reports one even if an earlier law already has. */
  readonly findsCrashes?: true;
  /** Whether the law applies to a strategy. By default, it applies to all. */
  appliesTo?(strategy: Strategy): boolean;
  trials(sets: TrialSets): readonly Trial[];
  /** What is wrong on this trial, if anything. */
  violation(player: Player, trial: Trial): string | undefined;
}

const justPlay: Law['violation'] = (player, trial) => void player.play(trial);

const playTwice: Law['violation'] = (player, trial) =>
  difference('Two runs in a row', player.play(trial), player.play(trial));

const SEEDS_FOR_A_MEAN = 32;

export const laws: readonly Law[] = [
  {
    law: 'legal-moves',
    description: 'It makes legal moves only, throws nothing, and is not async.',
    findsCrashes: true,
    trials: ({ random, traps }) => [...random, ...traps],
    violation: justPlay,
  },
  {
    law: 'edge-cases',
    description:
      'It ends on one vertex, B = 0, k = 1, spare agents, spare energy, a wide star and a deep path.',
    findsCrashes: true,
    trials: ({ edgeCases }) => edgeCases,
    violation: justPlay,
  },
  {
    law: 'declared-randomness',
    description: 'Any randomness comes from team.random(), and is declared.',
    trials: ({ random, traps }) => [...random, ...traps],
    violation(player, trial): string | undefined {
      const { usedMathRandom, usedTeamRandom } = player.firstRun(trial);
      if (usedMathRandom)
        return 'It calls Math.random(), which no seed controls. Call team.random() instead.';
      if (usedTeamRandom && !player.strategy.randomized)
        return 'It calls team.random(), so it must set randomized: true.';
      return undefined;
    },
  },
  {
    law: 'repeatable',
    description: 'The same seed gives the same run.',
    trials: ({ random }) => random,
    violation: playTwice,
  },
  {
    law: 'stateless',
    description: 'Nothing carries over from one run to the next.',
    trials: ({ random }) => random,
    violation(player, trial): string | undefined {
      const first = player.firstRun(trial);
      if (first.usedMathRandom) return undefined;
      player.play({ ...trial, parents: [-1, 0, 0, 1, 1, 2, 3, 0], agents: trial.agents + 1, budget: 4 });
      return difference('The runs before and after playing on other trees', first, player.play(trial));
    },
  },
  {
    law: 'blind-to-unseen',
    description: 'What lies below unvisited vertices changes nothing.',
    trials: ({ random }) => random,
    violation(player, trial): string | undefined {
      const run = player.play(trial);
      for (const other of lookalikes(trial, run)) {
        const runs = `The runs on this tree and on [${other.parents}], which differs only below unvisited vertices,`;
        const found = difference(runs, run, player.play(other));
        // If the run does not repeat even on its own tree, the unvisited vertices did not cause the difference.
        if (found && firstDifference(run, player.play(trial)) === undefined) return found;
      }
      return undefined;
    },
  },
  {
    law: 'guarantee',
    description: 'Its guarantee, if it declares one, is not refuted.',
    trials: ({ random, traps }) => [...random, ...traps],
    violation: refutation,
  },
  {
    law: 'round-trips',
    description: 'On round trips it keeps the energy to return, throws nothing, and repeats its runs.',
    findsCrashes: true,
    appliesTo: ({ roundTrips }) => Boolean(roundTrips),
    trials: ({ random, edgeCases, traps }) => [...random, ...edgeCases, ...traps].map(asRoundTrip),
    violation: playTwice,
  },
  {
    law: 'round-trip-guarantee',
    description: 'Its guarantee for round trips is not refuted.',
    appliesTo: ({ roundTripGuarantee }) => roundTripGuarantee !== undefined,
    // With twice the budget, a round trip reaches as deep as the traps were built for.
    trials: ({ random, traps }) =>
      [...random, ...traps.map((trap) => ({ ...trap, budget: 2 * trap.budget }))].map(asRoundTrip),
    violation: (player, trial) =>
      player.strategy.roundTrips
        ? refutation(player, trial)
        : 'It declares roundTripGuarantee, so it must set roundTrips: true.',
  },
];

function asRoundTrip(trial: Trial): Trial {
  return { ...trial, roundTrip: true };
}

/** How the trial refutes the strategy's guarantee for the trial's rule, if it does. */
function refutation(player: Player, trial: Trial): string | undefined {
  const { randomized } = player.strategy;
  const guarantee = guaranteeUnder(player.strategy, trial);
  if (guarantee === undefined) return undefined;
  const { visited } = player.firstRun(trial);
  if (guarantee * visited >= trial.parents.length) return undefined;
  const { lower } = solve(instanceOf(trial), { effort: 0 });
  if (guarantee * visited >= lower) return undefined;

  const scores = randomized
    ? Array.from({ length: SEEDS_FOR_A_MEAN }, (_, seed) => player.play({ ...trial, seed }).visited)
    : [visited];
  if (!refutes({ guarantee, randomized }, lower, scores)) return undefined;
  const average = mean(scores);
  const score = randomized ? `${average.toFixed(1)} on average over ${SEEDS_FOR_A_MEAN} seeds` : average;
  return `Offline routes visit ${lower} vertices and it visits ${score}: a ratio of ${(lower / average).toFixed(3)}, above its guarantee of ${formatGuarantee(guarantee, 3)}.`;
}

function difference(runs: string, a: Run, b: Run): string | undefined {
  const move = firstDifference(a, b);
  return move === undefined ? undefined : `${runs} differ at move ${move}.`;
}

function firstDifference({ log: a }: Run, { log: b }: Run): number | undefined {
  for (let i = 0, move = 1; i < Math.max(a.length, b.length); i++) {
    if (a[i] !== b[i]) return move;
    if (a[i] >= 0) move++;
  }
  return undefined;
}
