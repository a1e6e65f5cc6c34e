import { setTimeout as sleep } from 'node:timers/promises';
import { InputError } from '@treemax/core';
import { Queue } from 'bullmq';
import type { Redis } from 'ioredis';
import { withConnection } from './connection.ts';
import { ATTACHMENT_LOST, KEEP_SECONDS, PLAIN_JOB, QUEUE_NAME } from './conventions.ts';

/** Jobs in Redis at once. It bounds Redis's memory, and what a killed sweep leaves behind. */
const WINDOW = 512;
const POLL_MILLISECONDS = 50;
const KEEP_UNCOLLECTED = { age: KEEP_SECONDS };

export interface DispatchOptions<Input, Result> {
  /** By id. A job whose id is already in the queue is not added again, and its result is picked up. */
  readonly jobs: ReadonlyMap<string, Input>;
  /** The JSON value that a worker gets. */
  encode(input: Input): unknown;
  /** Bytes that a worker gets too. Jobs that give the same id share one copy in Redis. */
  attach?(input: Input): { readonly id: string; readonly bytes: Uint8Array } | undefined;
  /** Returns a result if the job need not be played after all. It is called until a worker has taken the job. */
  settle?(input: Input): Result | undefined;
  /** Called once for each job. The result stays in Redis until this has returned. */
  onResult(input: Input, result: Result): void;
  onNoWorkers(): void;
  /** Stops waiting. Jobs that were handed over stay in the queue, for the next call to collect. */
  readonly signal?: AbortSignal;
}

/** Hands the jobs to the workers, and resolves when all results are in. A job that a worker refuses ends it. */
export function dispatch<Input, Result>(url: string, options: DispatchOptions<Input, Result>): Promise<void> {
  return withConnection(url, async ({ redis, onError }) => {
    const queue = new Queue(QUEUE_NAME, { connection: redis }).on('error', onError);
    await new Dispatcher(redis, queue, options).run();
  });
}

/** Each round sends whatever is open and not in Redis, so a Redis that forgets costs only the time to do it again. */
class Dispatcher<Input, Result> {
  readonly #redis: Redis;
  readonly #queue: Queue;
  readonly #options: DispatchOptions<Input, Result>;
  /** The jobs without a result. */
  readonly #open: Map<string, Input>;
  readonly #attachmentKeys = new Set<string>();

  constructor(redis: Redis, queue: Queue, options: DispatchOptions<Input, Result>) {
    this.#redis = redis;
    this.#queue = queue;
    this.#options = options;
    this.#open = new Map(options.jobs);
  }

  async run(): Promise<void> {
    // Refusals from an earlier attempt say nothing about today's workers.
    for (const id of await this.#idsIn('failed')) await this.#queue.remove(id);
    // Counting needs CLIENT LIST, which a Redis may forbid. The count serves only for a note.
    const workers = await this.#queue.getWorkersCount().catch(() => undefined);
    if (this.#open.size > 0 && workers === 0) this.#options.onNoWorkers();
    while (this.#open.size > 0) {
      this.#options.signal?.throwIfAborted();
      const before = this.#open.size;
      await this.#sendMissing();
      await this.#collect();
      await this.#checkRefusals();
      await this.#withdrawNeedless();
      if (this.#open.size === before) await sleep(POLL_MILLISECONDS);
    }
    if (this.#attachmentKeys.size > 0) await this.#redis.del([...this.#attachmentKeys]);
  }

  /** Our open jobs in these states, read in one atomic step. */
  async #idsIn(...states: ('waiting' | 'active' | 'completed' | 'failed')[]): Promise<string[]> {
    return (await this.#queue.getRanges(states, 0, -1)).filter((id) => this.#open.has(id));
  }

  async #sendMissing(): Promise<void> {
    const queued = new Set(await this.#idsIn('waiting', 'active', 'completed', 'failed'));
    let room = WINDOW - queued.size;
    for (const [jobId, input] of this.#open) {
      if (queued.has(jobId)) continue;
      if (room-- <= 0) return;
      // Redis may have evicted only some of the job's keys, and BullMQ would then take the job for queued.
      await this.#redis.del(this.#queue.toKey(jobId));
      const settings = { jobId, removeOnComplete: KEEP_UNCOLLECTED, removeOnFail: KEEP_UNCOLLECTED };
      await this.#queue.add(await this.#attach(input), this.#options.encode(input), settings);
    }
  }

  /** Returns the job's name. */
  async #attach(input: Input): Promise<string> {
    const attachment = this.#options.attach?.(input);
    if (!attachment) return PLAIN_JOB;
    const key = this.#queue.toKey(`attachment:${attachment.id}`);
    const { buffer, byteOffset, byteLength } = attachment.bytes;
    if (!(await this.#redis.expire(key, KEEP_SECONDS)))
      await this.#redis.set(key, Buffer.from(buffer, byteOffset, byteLength), 'EX', KEEP_SECONDS);
    this.#attachmentKeys.add(key);
    return key;
  }

  async #collect(): Promise<void> {
    for (const id of await this.#idsIn('completed')) {
      const job = await this.#queue.getJob(id);
      if (job?.finishedOn) this.#finish(id, job.returnvalue);
      await this.#queue.remove(id);
    }
  }

  async #checkRefusals(): Promise<void> {
    for (const id of await this.#idsIn('failed')) {
      const reason = (await this.#queue.getJob(id))?.failedReason ?? ATTACHMENT_LOST;
      if (reason !== ATTACHMENT_LOST) throw new InputError(`A worker refused a job. ${reason}`);
      await this.#queue.remove(id);
    }
  }

  async #withdrawNeedless(): Promise<void> {
    for (const id of await this.#idsIn('waiting')) {
      const result = this.#options.settle?.(this.#open.get(id) as Input);
      if (result !== undefined && (await this.#queue.remove(id)) === 1) this.#finish(id, result);
    }
  }

  #finish(id: string, result: Result): void {
    this.#options.onResult(this.#open.get(id) as Input, result);
    this.#open.delete(id);
  }
}
