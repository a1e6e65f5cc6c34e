import { isDeepStrictEqual } from 'node:util';
import { InputError, summarize, type Tree, VerificationError } from '@treemax/core';
import { resourcesOf } from '@treemax/core/internal';
import { contentHash } from '@treemax/instance-zoo';
import type { AdversaryEntry, InstanceEntry, Results, StrategyEntry } from '@treemax/results';
import { viewOf } from '@treemax/results/internal';
import type { Certified } from '../files/certificates.ts';
import { within } from '../files/files.ts';
import { proofsListedFor } from '../plugins/proofs.ts';
import { checkClaims, checkRun } from './claims.ts';
import { duelKey, offlineKey, runKey } from './keys.ts';
import type { ResultsFolder } from './results-folder.ts';
import { checkUnderUpper, scoreRoutes } from './routes-file.ts';
import { checkComplete } from './verify-complete.ts';
import { verifySuite } from './verify-suite.ts';
import { verifyUnseen } from './verify-unseen.ts';

export interface Verified {
  readonly results: Results;
  /** Only then are the instances and their families known to be those of the suite. */
  readonly isShippedSuite: boolean;
  /** By instance id. */
  readonly trees: ReadonlyMap<string, Tree>;
}

/** Re-derives every number in `results.json` from the certificates and routes beside it. */
export async function verifyResults(folder: ResultsFolder): Promise<Verified> {
  const results = folder.readResults();
  try {
    checkComplete(results);
    const isShippedSuite = await verifySuite(results);
    const certified = new Map(
      results.instances.map((entry) => [
        entry.id,
        within(entry.id, () => verifyInstance(entry, results, folder)),
      ]),
    );
    verifyRuns(results, certified, folder);
    checkUnderUpper(results);
    await verifyUnseen(results, isShippedSuite, certified, folder);
    verifyProofs(results);
    return {
      results,
      isShippedSuite,
      trees: new Map([...certified].map(([id, { instance }]) => [id, instance.tree])),
    };
  } catch (error) {
    // Evidence that is missing or unreadable fails the verification; the user's command was fine.
    throw error instanceof InputError ? new VerificationError(error.message) : error;
  }
}

/** The same, for commands that publish scores and so cannot use one shard. */
export async function verifyWholeResults(folder: ResultsFolder): Promise<Verified> {
  const verified = await verifyResults(folder);
  const { shard } = verified.results;
  if (shard)
    throw new InputError(
      `${folder.path} holds shard ${shard.index} of ${shard.count}; join the shards with treemax merge first.`,
    );
  return verified;
}

function verifyInstance(entry: InstanceEntry, results: Results, folder: ResultsFolder): Certified {
  const { instance, certificate } = folder.readInstance(entry.hash);
  const { agents, budget, lower, upper } = certificate;
  checkClaims({ roundTrip: Boolean(results.roundTrip) }, { roundTrip: Boolean(instance.roundTrip) });
  checkClaims(entry, {
    hash: contentHash(instance),
    agents,
    budget,
    lower,
    upper,
    ...summarize(instance.tree),
  });
  return { instance, certificate };
}

/** The key ties the routes to this strategy, instance and seed, so that one run cannot stand in for another. */
function verifyRuns(
  results: Results,
  certified: ReadonlyMap<string, Certified>,
  folder: ResultsFolder,
): void {
  const { engine, runs, duels } = results;
  const { adversaries, keyPartOf } = viewOf(results);
  const instances = new Map(results.instances.map((entry) => [entry.id, entry]));
  const strategies = new Map(results.strategies.map((entry) => [entry.id, entry]));

  for (const run of runs.filter((entry) => entry.status === 'completed')) {
    const strategy = strategies.get(run.strategy) as StrategyEntry;
    const { hash } = instances.get(run.instance) as InstanceEntry;
    const { instance, certificate } = certified.get(run.instance) as Certified;
    const key =
      strategy.kind === 'offline'
        ? offlineKey(strategy.id, hash, certificate.routes)
        : runKey(engine.codeHash, strategy, hash, instance, run);
    within(`${run.strategy} on ${run.instance}`, () =>
      checkRun(folder, run, (routes) => ({ ...scoreRoutes(routes, instance, instance.tree), key })),
    );
  }
  for (const duel of duels.filter((entry) => entry.status === 'completed')) {
    const strategy = strategies.get(duel.strategy) as StrategyEntry;
    const adversary = adversaries.find(({ id }) => id === duel.adversary) as AdversaryEntry;
    const resources = resourcesOf({ ...duel, roundTrip: results.roundTrip });
    const key = duelKey(engine.codeHash, strategy, keyPartOf(adversary), resources, duel.seed);
    within(`${duel.strategy} against ${duel.adversary}`, () =>
      checkRun(folder, duel, (routes) => ({
        ...scoreRoutes(routes, resources),
        forcedRatio: routes.frozen?.forcedRatio,
        key,
      })),
    );
  }
}

/** Otherwise anyone could make a claim read as a proof, by writing a line into the results. */
function verifyProofs({ strategies }: Results): void {
  for (const { id, proofs = [] } of strategies) {
    const listed = proofs.length > 0 ? proofsListedFor(id) : [];
    const unlisted = proofs.find((proof) => !listed.some((other) => isDeepStrictEqual(proof, other)));
    if (unlisted) {
      throw new VerificationError(
        `The results say that a proof of ${unlisted.ratio} for ${id} is accepted, and this release lists no such proof. If a later release wrote them, upgrade treemax.`,
      );
    }
  }
}
