// The work of one thread of the pool. It keeps one child, and replaces it when the next job needs another.
import { isDeepStrictEqual } from 'node:util';
import { BroadcastChannel } from 'node:worker_threads';
import type { Recipe } from '@treemax/adversaries';
import { InputError, type Instance } from '@treemax/core';
import type { Certificate } from '@treemax/offline-opt';
import type { Failure } from '@treemax/results';
import { Tinypool } from 'tinypool';
import { type Known, tighten } from '../instances/optimum.ts';
import type { UnseenDraw, UnseenGame } from '../instances/unseen.ts';
import { type Attack, playHunt, playRecipe } from '../isolation/host/attacks.ts';
import { type OpenModule, openModule, type PluginModule } from '../isolation/host/open-module.ts';
import { playTree } from '../isolation/host/play-tree.ts';
import type { RunLimits } from '../isolation/host/run-limits.ts';
import { AdversaryFailure, blaming, StrategyFailure } from '../isolation/protocol/failure.ts';
import type { Search } from '../isolation/protocol/messages.ts';
import type { LocalJob, Outcome } from './job.ts';
import { playJob } from './play-job.ts';

const printed = new BroadcastChannel(Tinypool.workerData);
const ending = new AbortController();
const watchers = { signal: ending.signal, onOutput: (text: string): void => printed.postMessage(text) };

let opening: Promise<OpenModule> | undefined;
let current: OpenModule | undefined;

async function isolateFor(module: PluginModule, limits: RunLimits): Promise<OpenModule> {
  if (current?.isolate.suits(limits.memory) && isDeepStrictEqual(current.module, module)) return current;
  await current?.isolate.close();
  opening = openModule(module, { ...limits, ...watchers }, { hashed: true });
  current = await opening;
  return current;
}

/** The pool calls this before it ends the thread, even in mid-job. A busy child would outlive it. */
export async function teardown(): Promise<void> {
  ending.abort();
  const open = await opening?.catch(() => undefined);
  await open?.isolate.close();
}

export async function runJob(job: LocalJob): Promise<Outcome> {
  const { module } = job;
  try {
    const open = await isolateFor(module, job.limits);
    if (open.codeHash !== job.codeHash)
      throw new InputError(`The code of ${module.origin} changed during the bench; start it again.`);
    const start = performance.now();
    const played = await playJob(open, job, watchers);
    return { ...played, milliseconds: Math.round(10 * (performance.now() - start)) / 10 };
  } catch (error) {
    if (error instanceof AdversaryFailure) return { failure: error.entry, blamed: 'adversary' };
    if (!(error instanceof StrategyFailure)) throw error;
    // A failed run may have left the module in any state.
    current?.isolate.close();
    return { failure: error.entry };
  }
}

interface HuntJob {
  readonly input: Search;
  readonly module: PluginModule;
  readonly limits: RunLimits;
}

export async function runHunt({ input, module, limits }: HuntJob): Promise<Omit<Attack, 'run'>> {
  const { isolate } = await isolateFor(module, limits);
  const { run: _, ...attack } = await blaming(input.id, playHunt(isolate, input, limits));
  return attack;
}

/** The recipe's tree is built against seed 0, so a randomized strategy's ratio is taken on these. */
const FRESH_SEEDS = [1, 2, 3, 4];

/** `visited` is the count in the duel with seed 0. A failure is returned, as an error would lose its kind on the way. */
export async function runRecipeHunt({
  input,
  module,
  limits,
  randomized,
}: HuntJob & { randomized?: boolean }): Promise<
  { recipe: Recipe; visited: number; ratio: number } | { failure: Failure }
> {
  try {
    const { isolate } = await isolateFor(module, limits);
    const duel = await playRecipe(isolate, input, await isolate.call('huntRecipe', input, limits), limits);
    const { recipe, visited, lower } = duel;
    if (!randomized) return { recipe, visited, ratio: lower / visited };
    let total = 0;
    for (const seed of FRESH_SEEDS)
      total += (await playTree(isolate, duel, { id: input.id, seed }, limits)).visited;
    return { recipe, visited, ratio: (lower * FRESH_SEEDS.length) / total };
  } catch (error) {
    if (!(error instanceof StrategyFailure)) throw error;
    await current?.isolate.close();
    return { failure: error.entry };
  }
}

/** What a strategy visits on a tree that was hunted before. */
export async function runTree({
  id,
  instance,
  module,
  limits,
}: Omit<HuntJob, 'input'> & { id: string; instance: Instance }): Promise<number> {
  const { isolate } = await isolateFor(module, limits);
  return (await blaming(id, playTree(isolate, instance, { id, seed: 0 }, limits))).visited;
}

export async function drawUnseen(draw: UnseenDraw): Promise<UnseenGame[]> {
  return (await import('../instances/unseen.ts')).unseenGamesOf(draw);
}

export async function runSolver({
  instance,
  known,
  effort,
}: {
  instance: Instance;
  known: Known;
  effort: number;
}): Promise<Certificate> {
  return tighten(instance, known, { effort });
}
