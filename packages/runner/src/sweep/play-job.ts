import type { Resources } from '@treemax/core';
import { treeFromParents } from '@treemax/core';
import { REHEARSAL_SEED } from '@treemax/results/internal';
import type { Completed } from '../evidence/results-folder.ts';
import { toRoutesFile } from '../evidence/routes-file.ts';
import type { Attack } from '../isolation/host/attacks.ts';
import { scoreDuel } from '../isolation/host/attacks.ts';
import type { OpenModule } from '../isolation/host/open-module.ts';
import { playDuel } from '../isolation/host/play-duel.ts';
import type { Replayed } from '../isolation/host/play-tree.ts';
import { playTree } from '../isolation/host/play-tree.ts';
import type { Watchers } from '../watchers.ts';
import type { LocalJob } from './job.ts';

type Evidence = Omit<Completed, 'milliseconds'>;

/** The seeds of one meeting come in a row, and share its tree. */
let rehearsal: { readonly meeting: string; readonly duel: Attack } | undefined;

export async function playJob(open: OpenModule, job: LocalJob, watchers: Watchers): Promise<Evidence> {
  const { strategy: id, seed, resources, against, limits } = job;
  if (against.kind === 'tree') {
    const instance = { tree: treeFromParents(against.parents), ...resources };
    return evidenceOf(
      resources,
      await playTree(open.isolate, instance, { id, seed, mirrored: against.mirrored }, limits),
    );
  }

  const duelWith = async (duelSeed: number): Promise<ReturnType<typeof scoreDuel>> =>
    scoreDuel(
      resources,
      await playDuel(open, { id, seed: duelSeed, resources }, against.adversary, limits, watchers),
    );
  if (!against.rehearsed) {
    const duel = await duelWith(seed);
    return evidenceOf(resources, duel.run, duel);
  }

  // Build the tree against a seed that is not scored, so that falsely declaring `randomized` does not help. An
  // adversary that watched the scored seed would prove nothing about the mean over seeds.
  const meeting = JSON.stringify([job.codeHash, id, against.adversary, resources]);
  if (rehearsal?.meeting !== meeting) rehearsal = { meeting, duel: await duelWith(REHEARSAL_SEED) };
  const { duel } = rehearsal;
  const run = await playTree(open.isolate, { tree: duel.tree, ...resources }, { id, seed }, limits);
  return evidenceOf(resources, run, { ...duel, forcedRatio: undefined });
}

function evidenceOf(resources: Resources, run: Replayed, duel?: Attack & { forcedRatio?: number }): Evidence {
  const frozen = duel && { parents: duel.tree.parents, routes: duel.witness, forcedRatio: duel.forcedRatio };
  return {
    routes: toRoutesFile(resources, run, frozen),
    score: { visited: run.visited, moves: run.moves, lower: duel?.lower },
  };
}
