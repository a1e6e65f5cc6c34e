/**
 * A contributed adversary must share a process with the strategy, so nothing that happens there is held against
 * the strategy. Its score and its failures come from a second run, alone, on the same answers.
 */
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { InputError, type Instance, replay, treeFromParents, VerificationError } from '@treemax/core';
import type { Watchers } from '../../watchers.ts';
import { readAnswerLog } from '../protocol/answer-log.ts';
import { AdversaryFailure, StrategyFailure } from '../protocol/failure.ts';
import type { Attempt, Dueled, Played } from '../protocol/messages.ts';
import { scoreDuel } from './attacks.ts';
import type { Isolate } from './isolate.ts';
import { type OpenModule, openModule } from './open-module.ts';
import { limitsFor, type RunLimits } from './run-limits.ts';

export class ContributedDuel {
  readonly #open: OpenModule;
  readonly #attempt: Attempt;
  readonly #limits: RunLimits;
  readonly #watchers: Watchers;

  constructor(open: OpenModule, attempt: Attempt, limits: RunLimits, watchers: Watchers) {
    this.#open = open;
    this.#attempt = attempt;
    this.#limits = limits;
    this.#watchers = watchers;
  }

  async play(entry: string, adversary: string): Promise<Dueled> {
    const folder = mkdtempSync(join(tmpdir(), 'treemax-duel-'));
    const input = { ...this.#attempt, answerLog: join(folder, 'answers') };
    // If the two together exceed twice the limits, and the strategy alone stays within them, the adversary is at fault.
    const forBoth = { timeout: 2 * this.#limits.timeout, memory: 2 * this.#limits.memory };
    try {
      writeFileSync(input.answerLog, '');
      return await this.#inFreshIsolate(forBoth, (isolate) =>
        isolate.call('contributedDuel', { ...input, entry, adversary }, forBoth).catch(async (error) => {
          const fault = adversaryFault(error);
          await isolate.close();
          const ports = [...readAnswerLog(input.answerLog).values()].reduce((sum, count) => sum + count, 0);
          await this.#open.isolate.call('repeatDuel', input, this.#limitsOn(ports)).catch((alone) => {
            // The referee refuses an illegal answer the second time too.
            if (!(alone instanceof VerificationError)) throw alone;
          });
          throw fault;
        }),
      );
    } finally {
      rmSync(folder, { recursive: true, force: true });
    }
  }

  /** Plays the strategy alone on the frozen tree, and returns the duel with that run. */
  async confirm(dueled: Dueled): Promise<Dueled> {
    const { parents, routes, forcedRatio } = dueled;
    const { tree } = this.#checkedInstance(dueled);
    const limits = this.#limitsOn(tree.size);
    const playAlone = (isolate: Isolate): Promise<Played> =>
      isolate.call('play', { ...this.#attempt, parents }, limits);
    const alone = await playAlone(this.#open.isolate);
    if (isSameRun(alone, dueled)) return checkedClaim(this.#attempt, { ...dueled, ...alone });
    // If the strategy plays differently on the very same answers, its moves prove nothing against the adversary.
    if (isSameRun(alone, await this.#inFreshIsolate(limits, playAlone)))
      throw brokenRule(
        'The strategy plays otherwise on the frozen tree, so the adversary interfered with it.',
      );
    return { ...alone, parents, routes, forcedRatio };
  }

  #checkedInstance({ parents, routes }: Dueled): Instance {
    try {
      const instance = { tree: treeFromParents(parents), ...this.#attempt.resources };
      replay(instance, routes);
      return instance;
    } catch (error) {
      throw brokenRule((error as Error).message);
    }
  }

  /** If the frozen tree is far larger than kB, the strategy gets the limits that any tree of that size has. */
  #limitsOn(vertices: number): RunLimits {
    const { resources } = this.#attempt;
    const [usual, needed] = [limitsFor({}, resources), limitsFor({}, resources, vertices)];
    return {
      timeout: this.#limits.timeout + Math.max(0, needed.timeout - usual.timeout),
      memory: this.#limits.memory + Math.max(0, needed.memory - usual.memory),
    };
  }

  async #inFreshIsolate<T>(limits: RunLimits, work: (isolate: Isolate) => Promise<T>): Promise<T> {
    const { isolate } = await openModule(this.#open.module, { ...this.#watchers, ...limits });
    try {
      return await work(isolate);
    } finally {
      await isolate.close();
    }
  }
}

function checkedClaim(attempt: Attempt, dueled: Dueled): Dueled {
  const { forcedRatio } = dueled;
  if (forcedRatio === undefined) return dueled;
  const { lower, visited } = scoreDuel(attempt.resources, dueled);
  if (typeof forcedRatio === 'number' && lower / visited >= forcedRatio - 1e-9) return dueled;
  throw brokenRule(`It claims to force a ratio of ${forcedRatio}, and reaches ${lower} / ${visited}.`);
}

function isSameRun({ log: a }: Played, { log: b }: Played): boolean {
  return a.length === b?.length && a.every((entry, i) => entry === b[i]);
}

function adversaryFault(error: unknown): AdversaryFailure {
  if (error instanceof StrategyFailure) return new AdversaryFailure(error);
  if (error instanceof InputError || error instanceof VerificationError) return brokenRule(error.message);
  throw error;
}

function brokenRule(message: string): AdversaryFailure {
  return new AdversaryFailure({ kind: 'illegal-move', message });
}
