import { InputError, type Resources, treeFromParents, VerificationError } from '@treemax/core';
import { parseStoredRoutes, REHEARSAL_SEED } from '@treemax/results/internal';
import type { Completed } from '../evidence/results-folder.ts';
import { duelScorer, toRoutesFile } from '../evidence/routes-file.ts';
import { type Attack, scoreDuel } from '../isolation/host/attacks.ts';
import type { OpenModule } from '../isolation/host/open-module.ts';
import { playDuel } from '../isolation/host/play-duel.ts';
import { playTree, type Replayed } from '../isolation/host/play-tree.ts';
import { StrategyFailure } from '../isolation/protocol/failure.ts';
import type { Watchers } from '../watchers.ts';
import type { LocalJob } from './job.ts';

type Evidence = Omit<Completed, 'milliseconds'>;

/** Only for a contributed adversary. The child keeps the rehearsals against ours, see stored-duel.ts. */
let rehearsal: { readonly key: string; readonly duel: Attack } | undefined;
const scoreStoredDuel = duelScorer();

export async function playJob(open: OpenModule, job: LocalJob, watchers: Watchers): Promise<Evidence> {
  const { strategy: id, seed, resources, against, limits } = job;
  if (against.kind === 'tree') {
    const instance = { tree: treeFromParents(against.parents), ...resources };
    return evidenceOf(
      resources,
      await playTree(open.isolate, instance, { id, seed, mirrored: against.mirrored }, limits),
    );
  }

  const { adversary, rehearsed } = against;
  // A randomized strategy's tree is built against a seed that is not scored, so that falsely declaring `randomized`
  // does not help. An adversary that watched the scored seed would prove nothing about the mean over seeds.
  if (adversary.kind !== 'module') {
    const input = { id, seed, resources, adversary, rehearsalSeed: rehearsed ? REHEARSAL_SEED : undefined };
    return checked(resources, await open.isolate.call('storedDuel', input, limits));
  }

  const duelWith = async (duelSeed: number): Promise<ReturnType<typeof scoreDuel>> =>
    scoreDuel(
      resources,
      await playDuel(open, { id, seed: duelSeed, resources }, adversary, limits, watchers),
    );
  if (!rehearsed) {
    const duel = await duelWith(seed);
    return evidenceOf(resources, duel.run, duel);
  }

  const key = JSON.stringify([job.codeHash, id, adversary, resources]);
  if (rehearsal?.key !== key) rehearsal = { key, duel: await duelWith(REHEARSAL_SEED) };
  const { duel } = rehearsal;
  const run = await playTree(open.isolate, { tree: duel.tree, ...resources }, { id, seed }, limits);
  return evidenceOf(resources, run, { ...duel, forcedRatio: undefined });
}

/** Replays the routes file that a child has made, as `verify` would. Only a strategy that meddles there can spoil it. */
function checked(resources: Resources, output: unknown): Evidence {
  try {
    const routes = parseStoredRoutes({ ...Object(output), roundTrip: undefined, ...resources });
    return { routes, score: scoreStoredDuel(routes, resources) };
  } catch (error) {
    const isSpoilt = error instanceof VerificationError || error instanceof InputError;
    throw isSpoilt ? new StrategyFailure('illegal-move', error.message) : error;
  }
}

function evidenceOf(resources: Resources, run: Replayed, duel?: Attack & { forcedRatio?: number }): Evidence {
  const frozen = duel && { parents: duel.tree.parents, routes: duel.witness, forcedRatio: duel.forcedRatio };
  return {
    routes: toRoutesFile(resources, run, frozen),
    score: { visited: run.visited, moves: run.moves, lower: duel?.lower },
  };
}
