import { type LawFailure, type LawResult, replayCommand, type Trial } from '@treemax/conformance';
import { resourcesOf, shellCommand } from '@treemax/core/internal';
import { setFlags } from '@treemax/results/internal';
import type { Isolate } from '../isolation/host/isolate.ts';
import { type OpenModule, openModule } from '../isolation/host/open-module.ts';
import { limitsFor, type Supervision } from '../isolation/host/run-limits.ts';
import { StrategyFailure } from '../isolation/protocol/failure.ts';
import type { Played } from '../isolation/protocol/messages.ts';
import { resolveOptions } from '../options/resolve.ts';
import type { Given, Resolved } from '../options/table.ts';
import { CHECK } from '../options/tables.ts';
import { withStrategies } from '../plugins/strategies.ts';
import type { Watchers } from '../watchers.ts';

const REPEATABLE = 'repeatable';
const REPEATED_TRIALS = 20;
/** A strategy that tosses one coin as it loads escapes notice in only 1 of 32 checks. */
const FRESH_PROCESSES = 5;

/** Every strategy that the module `strategy` exports is checked. */
export interface CheckOptions extends Given<typeof CHECK>, Watchers {}

interface Checked {
  readonly id: string;
  readonly laws: readonly (LawResult & { readonly replay?: string })[];
}

export interface CheckResult {
  readonly passed: boolean;
  readonly strategies: readonly Checked[];
}

export async function check(given: CheckOptions): Promise<CheckResult> {
  const options = await resolveOptions(CHECK, given);
  const argument = options.strategy;
  const ids = await withStrategies(argument, options, async (strategies) => strategies.map(({ id }) => id));
  const strategies: Checked[] = [];
  // Each strategy gets a fresh process, because the previous strategy may have crashed the last one.
  for (const id of ids)
    strategies.push({
      id,
      laws: await checkOne(ids.length > 1 ? `${argument}#${id}` : argument, options),
    });

  const passed = strategies.every(({ laws }) => laws.every(({ failure }) => failure === undefined));
  return { passed, strategies };
}

async function checkOne(
  argument: string,
  options: Resolved<typeof CHECK> & Watchers,
): Promise<Checked['laws']> {
  const { seed } = options;
  const laws = await withStrategies(argument, options, async ([{ id, open }]): Promise<LawResult[]> => {
    let last: Trial | undefined;
    const repeated = new Map<string, Trial>();
    try {
      const tried = await open.isolate.call('check', { id, seed }, limitsFor(options), (event) => {
        const { law, ...trial } = event as Trial & { law: string };
        last = trial;
        if (law === REPEATABLE && repeated.size < REPEATED_TRIALS) repeated.set(JSON.stringify(trial), trial);
      });
      // If another law is already broken, comparing processes would only report the same bug again.
      if (tried.some(({ failure }) => failure)) return tried;
      const failure = await differenceBetweenProcesses(
        open,
        [...repeated.values()],
        options,
        (isolate, trial) => {
          last = trial;
          const input = { id, seed: trial.seed, parents: trial.parents, resources: resourcesOf(trial) };
          return isolate.call('play', input, limitsFor(options));
        },
      );
      return tried.map((law) => (failure && law.law === REPEATABLE ? { ...law, failure } : law));
    } catch (error) {
      if (!(error instanceof StrategyFailure) || last === undefined) throw error;
      const failure = { message: `${error.message} (${error.kind})`, ...last };
      return [{ law: 'ends', description: 'It ends within the limits on time and memory.', failure }];
    }
  });
  const replayOf = (failure: Trial): string =>
    `${replayCommand(argument, failure)} ${shellCommand(...setFlags(options.parameters))}`.trimEnd();
  return laws.map((law) => ({ ...law, replay: law.failure && replayOf(law.failure) }));
}

/** Replays trials in fresh processes. The laws run in one process, so they miss randomness drawn as the module loads. */
async function differenceBetweenProcesses(
  first: OpenModule,
  trials: readonly Trial[],
  supervision: Supervision,
  play: (isolate: Isolate, trial: Trial) => Promise<Played>,
): Promise<LawFailure | undefined> {
  const movesIn = async ({ isolate }: OpenModule): Promise<string[]> => {
    try {
      const moves: string[] = [];
      for (const trial of trials) moves.push((await play(isolate, trial)).log.join());
      return moves;
    } finally {
      await isolate.close();
    }
  };
  const expected = await movesIn(first);
  for (let started = 0; started < FRESH_PROCESSES; started++) {
    const moves = await movesIn(await openModule(first.module, { ...supervision, onOutput: undefined }));
    const trial = trials.find((_, index) => moves[index] !== expected[index]);
    if (trial) {
      const message =
        'Two processes make different runs. Does it draw random numbers or read the clock as it loads? Take randomness from team.random(), inside explore.';
      return { message, ...trial };
    }
  }
  return undefined;
}
