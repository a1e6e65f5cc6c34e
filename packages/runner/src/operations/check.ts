import { type LawResult, replayCommand, type Trial } from '@treemax/conformance';
import { resourcesOf } from '@treemax/core/internal';
import { limitsFor } from '../isolation/host/run-limits.ts';
import { StrategyFailure } from '../isolation/protocol/failure.ts';
import { resolveOptions } from '../options/resolve.ts';
import type { Given, Resolved } from '../options/table.ts';
import { CHECK } from '../options/tables.ts';
import { withStrategies } from '../plugins/strategies.ts';
import type { Watchers } from '../watchers.ts';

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
  // Each gets a fresh process, as the one before may have taken its own down.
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
    try {
      return await open.isolate.call('check', { id, seed }, limitsFor(options), (trial) => {
        last = trial;
      });
    } catch (error) {
      if (!(error instanceof StrategyFailure) || last === undefined) throw error;
      const failure = {
        message: `${error.message} (${error.kind})`,
        parents: last.parents,
        ...resourcesOf(last),
        seed: last.seed,
      };
      return [{ law: 'ends', description: 'It ends within the limits on time and memory.', failure }];
    }
  });
  return laws.map((law) => ({ ...law, replay: law.failure && replayCommand(argument, law.failure) }));
}
