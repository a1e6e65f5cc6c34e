// The checks that replay routes, cut into independent parts. A part runs in the main thread, or in a thread that loads this file.
import { InputError, summarize, type Tree, VerificationError } from '@treemax/core';
import { resourcesOf } from '@treemax/core/internal';
import { contentHash } from '@treemax/instance-zoo';
import type { DuelEntry, InstanceEntry, Results, RunEntry, StrategyEntry } from '@treemax/results';
import type { StoredRoutes, UnseenRunEntry } from '@treemax/results/internal';
import { within } from '../files/files.ts';
import { publicReference, unseenGamesOf } from '../instances/unseen.ts';
import { checkClaims, checkEachOnce } from './claims.ts';
import { duelKey, offlineKey, runKey } from './keys.ts';
import { ResultsFolder } from './results-folder.ts';
import { duelScorer, scoreRoutes } from './routes-file.ts';
import { runName } from './verify-complete.ts';

/** What every part needs to know. */
export interface Setting extends Pick<Results, 'suite' | 'roundTrip' | 'engine'> {
  readonly folder: string;
  readonly strategies: ReadonlyMap<string, StrategyEntry>;
  /** Whether the bench checked for a fit, and so recorded what the reference strategy visits. */
  readonly checksFit: boolean;
}

interface OnInstance {
  readonly entry: InstanceEntry;
  readonly runs: readonly RunEntry[];
}

/** The duels against one adversary at one size. */
interface AgainstAdversary {
  /** What stands for the adversary in the keys. */
  readonly keyPart: string;
  readonly duels: readonly DuelEntry[];
}

interface OnTwins {
  readonly strategy: StrategyEntry;
  readonly instances: InstanceEntry[];
  readonly unseen: readonly UnseenRunEntry[];
}

export type Part = OnInstance | AgainstAdversary | OnTwins;

/** A problem is returned, as an error would lose its class on the way from a thread. An instance's part gives its tree. */
export type Finding = { readonly problem: string } | { readonly tree?: Tree };

export async function verifyPart([setting, part]: readonly [Setting, Part]): Promise<Finding> {
  try {
    if ('runs' in part) return { tree: verifyInstance(setting, part) };
    await ('duels' in part ? verifyDuels(setting, part) : verifyTwins(setting, part));
    return {};
  } catch (error) {
    if (error instanceof InputError || error instanceof VerificationError) return { problem: error.message };
    throw error;
  }
}

function verifyInstance(setting: Setting, { entry, runs }: OnInstance): Tree {
  const { instance, certificate } = within(entry.id, () => {
    const certified = new ResultsFolder(setting.folder).readInstance(entry.hash);
    const { instance, certificate } = certified;
    const { agents, budget, lower, upper } = certificate;
    checkClaims({ roundTrip: Boolean(setting.roundTrip) }, { roundTrip: Boolean(instance.roundTrip) });
    checkClaims(entry, {
      hash: contentHash(instance),
      agents,
      budget,
      lower,
      upper,
      ...summarize(instance.tree),
    });
    if (setting.checksFit) checkClaims(entry, { reference: publicReference(instance, entry) });
    return certified;
  });
  for (const run of runs.filter((game) => game.status === 'completed')) {
    const strategy = setting.strategies.get(run.strategy) as StrategyEntry;
    const key =
      strategy.kind === 'offline'
        ? offlineKey(strategy.id, entry.hash, certificate.routes)
        : runKey(setting.engine.codeHash, strategy, entry.hash, instance, run);
    within(`${run.strategy} on ${run.instance}`, () =>
      checkGame(setting, run, (routes) => ({ ...scoreRoutes(routes, instance, instance.tree), key })),
    );
  }
  return instance.tree;
}

function verifyDuels(setting: Setting, { keyPart, duels }: AgainstAdversary): void {
  const scoreDuel = duelScorer();
  for (const duel of duels.filter((game) => game.status === 'completed')) {
    const strategy = setting.strategies.get(duel.strategy) as StrategyEntry;
    const resources = resourcesOf({ ...duel, roundTrip: setting.roundTrip });
    const key = duelKey(setting.engine.codeHash, strategy, keyPart, resources, duel.seed);
    within(`${duel.strategy} against ${duel.adversary}`, () =>
      checkGame(setting, duel, (routes) => ({
        ...scoreDuel(routes, resources),
        forcedRatio: routes.frozen?.forcedRatio,
        key,
      })),
    );
  }
}

/**
 * Draws the strategy's twins again, plays the reference on them, and replays the strategy's routes. Leaving out or
 * bending these runs would hide a fit, or feign one in a rival.
 */
async function verifyTwins(setting: Setting, { strategy, instances, unseen }: OnTwins): Promise<void> {
  const games = await unseenGamesOf({ ...setting, strategy, instances });
  const names = games.map(({ id, variant }) => runName({ strategy: strategy.id, instance: id, ...variant }));
  checkEachOnce(names, unseen.map(runName), 'unseen run of');
  const listed = new Map(unseen.map((run) => [runName(run), run]));
  for (const [index, { instance, hash, variant, reference }] of games.entries()) {
    const run = listed.get(names[index]) as UnseenRunEntry;
    within(`The unseen run of ${names[index]}`, () => {
      checkClaims(run, { agents: instance.agents, budget: instance.budget, reference });
      const key = runKey(setting.engine.codeHash, strategy, hash, instance, variant);
      if (run.status === 'completed')
        checkGame(setting, run, (routes) => ({ ...scoreRoutes(routes, instance, instance.tree), key }));
    });
  }
}

/**
 * `derive` works out, from the routes file, what the results must say of a game. That includes the key, which ties the
 * routes to one strategy, instance and seed, so that one run cannot stand in for another.
 */
function checkGame<Game extends { key: string }>(
  { folder }: Setting,
  game: Game,
  derive: (routes: StoredRoutes) => Partial<Game>,
): void {
  const { routes, sealed } = new ResultsFolder(folder).readRun(game.key);
  checkClaims(game, derive(routes));
  if (!sealed) throw new VerificationError('Its routes file has changed since it was written.');
}
