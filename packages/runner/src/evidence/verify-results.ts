import { isDeepStrictEqual } from 'node:util';
import { InputError, type Tree, VerificationError } from '@treemax/core';
import { type AdversaryEntry, countsTowardsMean, type Results } from '@treemax/results';
import { groupBy, viewOf } from '@treemax/results/internal';
import { Tinypool } from 'tinypool';
import { usableCores } from '../cores.ts';
import { isFullSuite } from '../instances/specs.ts';
import { proofsListedFor } from '../plugins/proofs.ts';
import type { ResultsFolder } from './results-folder.ts';
import { checkUnderUpper } from './routes-file.ts';
import { checkComplete } from './verify-complete.ts';
import { type Finding, type Part, type Setting, verifyPart } from './verify-games.ts';
import { verifySuite } from './verify-suite.ts';

/** A thread with fewer moves to replay would not repay its start. */
const MOVES_PER_THREAD = 10_000_000;

export interface Verified {
  readonly results: Results;
  /** Only for a shipped suite are the instances and their families checked against the suite's own. */
  readonly isShippedSuite: boolean;
  /** By instance id. */
  readonly trees: ReadonlyMap<string, Tree>;
}

/** Re-derives every number in `results.json` from the certificates and routes beside it. Large results take all cores. */
export async function verifyResults(folder: ResultsFolder, threads?: number): Promise<Verified> {
  const results = folder.readResults();
  try {
    checkComplete(results);
    const isShippedSuite = await verifySuite(results);
    const { suite, roundTrip, engine } = results;
    const checksFit = viewOf(results).isAudited && isShippedSuite && isFullSuite(suite);
    const strategies = new Map(results.strategies.map((entry) => [entry.id, entry]));
    const setting = { folder: folder.path, suite, roundTrip, engine, strategies, checksFit };
    const trees = await verifyParts(setting, partsOf(results, checksFit), threads ?? threadsFor(results));
    checkUnderUpper(results);
    verifyProofs(results);
    return { results, isShippedSuite, trees };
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

/** `checkComplete` has shown that each run and duel belongs to a listed instance or adversary, so no part misses one. */
function partsOf(results: Results, checksFit: boolean): Part[] {
  const { instances, strategies, unseen = [] } = results;
  const { adversaries, keyPartOf } = viewOf(results);
  const runsOn = groupBy(results.runs, ({ instance }) => instance);
  const duelGroups = groupBy(
    results.duels,
    ({ adversary, agents, budget }) => `${agents} ${budget} ${adversary}`,
  );
  const unseenOf = groupBy(unseen, ({ strategy }) => strategy);
  const withTwins = strategies.filter(({ kind }) => checksFit && kind !== 'offline');
  const stray = [...unseenOf.keys()].find((id) => !withTwins.some((strategy) => strategy.id === id));
  if (stray !== undefined)
    throw new VerificationError(
      `The results have runs of ${stray} on unseen instances, and should have none.`,
    );
  const counted = instances.filter(countsTowardsMean);
  return [
    ...instances.map((entry) => ({ entry, runs: runsOn.get(entry.id) ?? [] })),
    ...[...duelGroups.values()].map((duels) => ({
      keyPart: keyPartOf(adversaries.find(({ id }) => id === duels[0].adversary) as AdversaryEntry),
      duels,
    })),
    ...withTwins.map((strategy) => ({
      strategy,
      instances: counted,
      unseen: unseenOf.get(strategy.id) ?? [],
    })),
  ];
}

function threadsFor({ runs, duels }: Results): number {
  const moves = [...runs, ...duels].reduce(
    (sum, game) => sum + (game.status === 'completed' ? game.moves : 0),
    0,
  );
  return Math.min(usableCores(), Math.ceil(moves / MOVES_PER_THREAD));
}

/** Returns the trees by instance id. It reports the problem of the first part that has one, on any number of threads. */
async function verifyParts(
  setting: Setting,
  parts: readonly Part[],
  threads: number,
): Promise<Map<string, Tree>> {
  const filename = new URL('./verify-games.js', import.meta.url).href;
  // The caller's own flags for Node, such as --input-type, may not suit a thread.
  const pool =
    threads > 1
      ? new Tinypool({ filename, name: 'verifyPart', minThreads: threads, maxThreads: threads, execArgv: [] })
      : undefined;
  const started = pool && parts.map((part): Promise<Finding> => pool.run([setting, part]));
  // After a problem, the parts that are still under way are rejected, and nothing awaits them.
  for (const finding of started ?? []) finding.catch(() => {});
  const trees = new Map<string, Tree>();
  try {
    for (const [index, part] of parts.entries()) {
      const finding = await (started?.[index] ?? verifyPart([setting, part]));
      if ('problem' in finding) throw new VerificationError(finding.problem);
      if ('entry' in part) trees.set(part.entry.id, finding.tree as Tree);
    }
    return trees;
  } finally {
    await pool?.destroy();
  }
}

/** Looks up each proof that the results cite. Without this check, anyone could make a claim read as a proof, by writing a line into the results. */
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
