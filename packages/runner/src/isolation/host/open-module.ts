import { StrategyFailure } from '../protocol/failure.ts';
import type { Startup, StrategyInfo, Tasks } from '../protocol/messages.ts';
import { Isolate } from './isolate.ts';
import type { RunLimits, Supervision } from './run-limits.ts';
import { limitsFor } from './run-limits.ts';

/** A module that may export strategies or adversaries. */
export interface PluginModule extends Pick<Startup, 'variants'> {
  /** The package's name, or the file's. */
  readonly origin: string;
  readonly version?: string;
  /** Its URL. */
  readonly entry: string;
  /** An up-to-date build that loads without hooks, and so starts sooner. Only our own packages have one. */
  readonly prebuilt?: string;
  /** The ids that its manifest says it exports. They may be out of date. */
  readonly ids?: readonly string[];
}

export interface OpenModule {
  readonly module: PluginModule;
  readonly isolate: Isolate;
  readonly strategies: readonly StrategyInfo[];
  readonly codeHash?: string;
  /** What runs a strategy in another language, such as "Python 3.11.7". */
  readonly runtime?: string;
}

const MIN_LOADING_SECONDS = 10;
const IDLE = new URL('../child/idle-strategy.js', import.meta.url).href;

/** Loading a module does not count against a short `--timeout`. */
function loadingLimits(supervision: Supervision): RunLimits {
  const { timeout, memory } = limitsFor(supervision);
  return { timeout: Math.max(timeout, MIN_LOADING_SECONDS), memory };
}

/** Starts a child with a strategy module, which the caller closes. With `hashed` it also learns the hash of the code. */
export async function openModule(
  module: PluginModule,
  supervision: Supervision,
  { hashed = false } = {},
): Promise<OpenModule> {
  const limits = loadingLimits(supervision);
  const prebuilt = hashed ? undefined : module.prebuilt;
  const isolate = new Isolate(
    { entry: prebuilt ?? module.entry, hooked: prebuilt === undefined, variants: module.variants },
    limits.memory,
    supervision,
  );
  try {
    return { module, isolate, ...(await isolate.call('describe', {}, limits)) };
  } catch (error) {
    await isolate.close();
    if (!(error instanceof StrategyFailure && error.kind === 'timeout')) throw error;
    throw new StrategyFailure(
      'timeout',
      `It did not finish loading within ${limits.timeout} s. Loading may take as long as --timeout, or ${MIN_LOADING_SECONDS} s if that is more.`,
    );
  }
}

/** Loads an adversary module in a child of its own. Throws a `StrategyFailure` if the module is broken. */
export async function describeAdversaries(
  input: Tasks['describeAdversaries']['input'],
  supervision: Supervision,
): Promise<Tasks['describeAdversaries']['output']> {
  const { isolate } = await openModule({ origin: 'idle', entry: IDLE, prebuilt: IDLE }, supervision);
  try {
    return await isolate.call('describeAdversaries', input, loadingLimits(supervision));
  } finally {
    await isolate.close();
  }
}
