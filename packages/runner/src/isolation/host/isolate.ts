import { type ChildProcess, fork } from 'node:child_process';
import type { Duplex, Readable } from 'node:stream';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { InputError, VerificationError } from '@treemax/core';
import type { Watchers } from '../../watchers.ts';
import { StrategyFailure } from '../protocol/failure.ts';
import { languageOf } from '../protocol/languages.ts';
import {
  type DriveMove,
  EVENT_FD,
  groupOf,
  HAS_GROUPS,
  OUT_OF_MEMORY,
  type Reply,
  type Request,
  type Startup,
  type TaskName,
  type Tasks,
} from '../protocol/messages.ts';
import { type PrintedPipe, printedPipe } from './printed-pipe.ts';
import type { RunLimits } from './run-limits.ts';

/** The longest delay that `setTimeout` honours. */
const MAX_DELAY = 2 ** 31 - 1;
/** In MB. */
const SMALLEST_DEFAULT_HEAP = 2048;
/** How long a strategy's exit handlers may take. */
const ENDING_SECONDS = 3;

/**
 * The host's handle on a child: a process that holds one strategy module, so that its bugs cannot take the host
 * down or touch another module.
 * It guards against accidents: the code inside has all the rights of the user.
 *
 * It leads a process group of its own. So a signal to the command's group, such as Ctrl-C, never passes for a
 * strategy's failure, and whatever the strategy starts ends with it. If the command dies, the watchdog ends the group.
 */
export class Isolate {
  readonly #child: ChildProcess;
  /** Resolves when the process is gone, with the failure that this means for a task under way. */
  readonly #ended: Promise<StrategyFailure>;
  readonly #exited: Promise<unknown>;
  readonly #events: Duplex;
  readonly #signal?: AbortSignal;
  readonly #language: ReturnType<typeof languageOf>;
  readonly #printed?: PrintedPipe;
  #onOutput: Watchers['onOutput'];
  #alive = true;
  #busy = false;
  /** While the child waits for the caller's answer, its time limit does not run. */
  #awaitsAnswer = false;
  #memory: number;
  #onEvent: (event: unknown) => void = () => {};

  /** `memory` is in MB, and holds until a task brings another limit. */
  constructor(startup: Startup, memory: number, { signal, onOutput }: Watchers) {
    signal?.throwIfAborted();
    this.#signal = signal;
    this.#memory = memory;
    this.#onOutput = onOutput;
    this.#language = languageOf(startup.entry);
    const show = (text: string): void => this.#onOutput?.(text);
    if (this.#language !== 'javascript') this.#printed = printedPipe(show);
    this.#child = fork(
      new URL('../child/main.js', import.meta.url),
      [JSON.stringify(startup), String(process.pid)],
      {
        detached: HAS_GROUPS,
        // The watchdog enforces the limit. A flag for V8 slows the start, so it is passed only to raise V8's own.
        execArgv: memory > SMALLEST_DEFAULT_HEAP ? [`--max-old-space-size=${memory}`] : [],
        serialization: 'advanced',
        // Node parses these certificates at every start, which can take longer than the run.
        env: { ...process.env, NODE_EXTRA_CA_CERTS: undefined },
        stdio: ['ignore', this.#printed?.write ?? 'pipe', 'pipe', 'ipc', 'pipe'],
      },
    );
    this.#child.stdout?.setEncoding('utf8').on('data', show);
    const close = (): void => void this.close();
    signal?.addEventListener('abort', close);
    let diagnostics = '';
    this.#child.stderr?.on('data', (chunk) => {
      diagnostics = (diagnostics + chunk).slice(-20_000);
    });
    // A failed write means that the process is gone, which `#ended` explains.
    this.#events = (this.#child.stdio[EVENT_FD] as Duplex).on('error', () => {});
    forEachLine(this.#events, (line) => this.#onEvent(JSON.parse(line)));
    this.#child.once('exit', () => killGroup(this.#child));
    this.#exited = new Promise((resolve) => this.#child.once('exit', resolve).once('error', resolve));
    this.#exited.then(() => this.#printed?.close());
    this.#ended = new Promise((resolve) => {
      this.#child.on('error', (error) => resolve(new StrategyFailure('exited', `${error.message}.`)));
      this.#child.on('close', (code, killedBy) => {
        signal?.removeEventListener('abort', close);
        this.#alive = false;
        resolve(explainExit(diagnostics, code ?? killedBy, this.#memory));
      });
    });
  }

  get alive(): boolean {
    return this.#alive;
  }

  /**
   * Whether the process can take a task with this limit on memory. It keeps the size that a large run gave it, which
   * a smaller limit would refuse, and it keeps the limit on V8's heap that it started with.
   */
  suits(memory: number): boolean {
    return this.#alive && this.#memory <= memory && memory <= Math.max(this.#memory, SMALLEST_DEFAULT_HEAP);
  }

  /** One task at a time. It fails after `timeout` seconds without a reply or a sign that a new run began. */
  async call<Name extends TaskName>(
    task: Name,
    input: Tasks[Name]['input'],
    { timeout, memory }: RunLimits,
    onEvent?: (event: Tasks[Name]['event']) => void,
  ): Promise<Tasks[Name]['output']> {
    this.#signal?.throwIfAborted();
    this.#memory = memory;
    let timedOut = false;
    let signsOfLife = 0;
    const timer = setTimeout(
      async () => {
        // If this process was suspended or busy, a message from the child may be waiting to be read.
        const before = signsOfLife;
        await nextTurn();
        if (signsOfLife > before || this.#awaitsAnswer) return;
        timedOut = true;
        this.close();
      },
      Math.min(1000 * timeout, MAX_DELAY),
    );
    this.#onEvent = (event) => {
      signsOfLife++;
      timer.refresh();
      if (event !== null) onEvent?.(event as Tasks[Name]['event']);
    };
    const replied = new Promise<Reply>((resolve) => this.#child.once('message', resolve));
    this.#busy = true;
    // A failed send means that the process is gone, which `#ended` explains.
    this.#child.send({ task, input, memory } satisfies Request, () => {});
    const outcome = await Promise.race([replied, this.#ended]);
    this.#busy = false;
    signsOfLife++;
    clearTimeout(timer);
    this.#onEvent = () => {};

    // What was printed before the reply is read in this same turn of the event loop.
    await nextTurn();
    this.#printed?.drain();

    this.#signal?.throwIfAborted();
    if (timedOut) throw new StrategyFailure('timeout', `It did not finish within ${timeout} s (--timeout).`);
    if (outcome instanceof StrategyFailure) throw outcome;
    if ('output' in outcome) return outcome.output as Tasks[Name]['output'];
    if ('failure' in outcome)
      throw new StrategyFailure(outcome.failure.kind, outcome.failure.message, outcome.trace);
    throw outcome.error === 'InputError'
      ? new InputError(outcome.message)
      : new VerificationError(outcome.message);
  }

  /**
   * Plays on a tree that only `answer` knows: it gives the number of children of the vertex that each move reaches.
   * The time limit holds from one answer to the next move. If `answer` throws, the child ends and so does this.
   */
  drive(
    input: Tasks['drive']['input'],
    limits: RunLimits,
    answer: (move: DriveMove) => number | Promise<number>,
  ): Promise<Tasks['drive']['output']> {
    return new Promise((resolve, reject) => {
      const relay = async (move: DriveMove): Promise<void> => {
        this.#awaitsAnswer = true;
        try {
          this.#events.write(`${await answer(move)}\n`);
        } catch (error) {
          reject(error);
          this.close();
        }
        this.#awaitsAnswer = false;
        // This counts as a sign of life, and restarts the time limit.
        this.#onEvent(null);
      };
      this.call('drive', input, limits, relay).then(resolve, reject);
    });
  }

  /**
   * Resolves when the process has gone. Between tasks it is asked to end, so that the strategy's files are complete.
   * In mid-task it is killed.
   */
  async close(): Promise<void> {
    const wasAlive = this.#alive;
    this.#alive = false;
    if (this.#child.exitCode === null && this.#child.signalCode === null) {
      if (this.#busy) killGroup(this.#child);
      else if (wasAlive) this.#askToEnd();
    }
    await this.#exited;
    // What its exit handlers printed is read in this same turn of the event loop.
    await nextTurn();
  }

  #askToEnd(): void {
    // Many programs print a traceback when their input ends, which would look like a failed run.
    if (this.#language === 'program') this.#onOutput = undefined;
    this.#child.send('end' satisfies Request, () => {});
    const timer = setTimeout(() => {
      this.#onOutput?.(
        `The strategy was killed, as it had not exited ${ENDING_SECONDS} s after its last run. Files that it writes may be incomplete.\n`,
      );
      killGroup(this.#child);
    }, 1000 * ENDING_SECONDS);
    this.#exited.then(() => clearTimeout(timer));
  }
}

function killGroup({ pid }: ChildProcess): void {
  try {
    if (pid !== undefined) process.kill(groupOf(pid), 'SIGKILL');
  } catch {
    // The whole group has exited already.
  }
}

function explainExit(diagnostics: string, status: number | string | null, memory: number): StrategyFailure {
  return diagnostics.includes(OUT_OF_MEMORY) || /invalid size error|Allocation failed/.test(diagnostics)
    ? new StrategyFailure('out-of-memory', `It ran out of memory, with ${memory} MB allowed (--memory).`)
    : StrategyFailure.exited(status);
}

function forEachLine(stream: Readable, visit: (line: string) => void): void {
  let rest = '';
  stream.setEncoding('utf8').on('data', (chunk) => {
    const lines = (rest + chunk).split('\n');
    rest = lines.pop() as string;
    for (const line of lines) visit(line);
  });
}
