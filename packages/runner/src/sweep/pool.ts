import { randomUUID } from 'node:crypto';
import { BroadcastChannel, type MessagePort, receiveMessageOnPort } from 'node:worker_threads';
import { InputError, VerificationError } from '@treemax/core';
import { Tinypool } from 'tinypool';
import { usableCores } from '../cores.ts';
import { StrategyFailure } from '../isolation/protocol/failure.ts';
import type { Watchers } from '../watchers.ts';
import type * as thread from './pool-thread.ts';

type Work = Omit<typeof thread, 'teardown'>;

export interface Pool {
  readonly size: number;
  run<Name extends keyof Work>(
    name: Name,
    input: Parameters<Work[Name]>[0],
  ): Promise<Awaited<ReturnType<Work[Name]>>>;
}

/** Lends `work` a pool with a thread for each core. Afterwards, no thread or process of it is left. */
export async function withPool<T>(
  { workers, signal, onOutput }: Watchers & { readonly workers?: number },
  work: (pool: Pool) => Promise<T>,
): Promise<T> {
  signal?.throwIfAborted();
  const size = workers ?? usableCores();
  const printed = new BroadcastChannel(randomUUID());
  printed.onmessage = (event): void => onOutput?.((event as MessageEvent).data);
  const pool = new Tinypool({
    filename: new URL('./pool-thread.js', import.meta.url).href,
    minThreads: size,
    maxThreads: size,
    useAtomics: false,
    // The caller's own flags for Node, such as --input-type, may not suit a thread.
    execArgv: [],
    // Left alone, V8 lets each thread's space for new objects grow to some 200 MB, and is no faster for it.
    resourceLimits: { maxYoungGenerationSizeMb: 24 },
    workerData: printed.name,
    teardown: 'teardown',
  });
  let destroyed: Promise<void> | undefined;
  const destroy = (): Promise<void> => {
    destroyed ??= pool.destroy();
    return destroyed;
  };
  signal?.addEventListener('abort', destroy);
  const run: Pool['run'] = async (name, input) => {
    signal?.throwIfAborted();
    return pool.run(input, { name });
  };
  try {
    return await work({ size, run });
  } catch (error) {
    throw signal?.aborted ? signal.reason : withClass(error);
  } finally {
    signal?.removeEventListener('abort', destroy);
    await destroy();
    // Node reads from a channel as it does from a port.
    const next = (): { message: string } | undefined =>
      receiveMessageOnPort(printed as unknown as MessagePort);
    for (let late = next(); late; late = next()) onOutput?.(late.message);
    printed.close();
  }
}

/** An error loses its class on the way from a thread, and keeps its name. */
function withClass(error: unknown): unknown {
  const kind = [InputError, VerificationError, StrategyFailure].find(
    ({ name }) => name === Object(error).name,
  );
  return kind ? Object.setPrototypeOf(error, kind.prototype) : error;
}

/** Works through the items with just enough under way to keep the pool busy, and stops at the first error. */
export async function forEachInPool<T>(
  pool: Pool,
  items: readonly T[],
  work: (item: T, index: number) => Promise<void>,
): Promise<void> {
  let next = 0;
  const lane = async (): Promise<void> => {
    try {
      while (next < items.length) {
        const index = next++;
        await work(items[index], index);
      }
    } finally {
      next = items.length;
    }
  };
  await Promise.all(Array.from({ length: 2 * pool.size }, lane));
}
