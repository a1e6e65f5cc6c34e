import { type ChildProcess, spawn } from 'node:child_process';
import { closeSync } from 'node:fs';
import type { Readable, Writable } from 'node:stream';
import { StrategyFailure, UnexplainedFailure } from '../../protocol/failure.ts';
import { blockingLines, writeLine } from '../../protocol/json-lines.ts';
import type { Command } from '../../protocol/languages.ts';
import { type Pipe, realPipes } from '../../protocol/real-pipes.ts';

/** How long a program that has closed its output may take to exit by itself, and so keep its own status. */
const GRACE_MILLISECONDS = 500;

/** A foreign process. Talking to it blocks, as `explore` must not yield. It shares the child's process group. */
export class Program {
  readonly #child: ChildProcess;
  readonly #ended: Promise<StrategyFailure>;
  readonly #input: number;
  readonly #nextLine: () => string | undefined;
  /** Our ends of the pipes, which we opened ourselves and so must close ourselves. */
  readonly #open: { input?: number; output?: number };
  #running = true;

  constructor({ file, args, env }: Command) {
    const [input, output]: (Pipe | undefined)[] = realPipes(2) ?? [];
    // Its standard error joins what a JavaScript strategy prints.
    const child = spawn(file, args, { env, stdio: [input?.read ?? 'pipe', output?.write ?? 'pipe', 1] });
    if (input && output) {
      closeSync(input.read);
      closeSync(output.write);
    }
    this.#open = { input: input?.write, output: output?.read };
    this.#child = child;
    this.#ended = new Promise((resolve) => {
      child.on('error', ({ code }: NodeJS.ErrnoException) => {
        const hint = code === 'ENOENT' ? ' Is the interpreter on its first line installed?' : '';
        resolve(new StrategyFailure('no-strategy', `It could not be started (${code}).${hint}`));
      });
      child.on('exit', (code, signal) => {
        this.#running = false;
        resolve(StrategyFailure.exited(code ?? signal));
      });
    });
    if (child.pid === undefined) throw new UnexplainedFailure(this.#ended);
    this.#input = input?.write ?? blockingDescriptor(child.stdin);
    this.#nextLine = blockingLines(output?.read ?? blockingDescriptor(child.stdout));
  }

  get running(): boolean {
    return this.#running;
  }

  write(message: object): void {
    try {
      writeLine(this.#input, message);
    } catch (error) {
      // The program has exited, but its last output is still to be read.
      if (Object(error).code !== 'EPIPE') throw error;
    }
  }

  read(): string {
    const line = this.#nextLine();
    if (line !== undefined) return line;
    this.#running = false;
    setTimeout(() => this.#child.kill('SIGKILL'), GRACE_MILLISECONDS);
    throw new UnexplainedFailure(this.#ended);
  }

  /** Frees the pipes at once: a check may start many programs before the event loop turns. */
  stop(): void {
    if (this.#running) this.#child.kill('SIGKILL');
    this.hangUp();
    this.#close('output');
    this.#child.stdout?.destroy();
  }

  /** Ends the program's input, which tells it to exit. */
  hangUp(): void {
    this.#running = false;
    this.#close('input');
    this.#child.stdin?.destroy();
  }

  #close(end: 'input' | 'output'): void {
    const descriptor = this.#open[end];
    this.#open[end] = undefined;
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

/** Takes a pipe away from the event loop. Node has no public way to do so. */
export function blockingDescriptor(pipe: Readable | Writable | null): number {
  const handle: { fd: number; readStop(): void; setBlocking(on: boolean): void } = Object(pipe)._handle;
  handle.readStop();
  handle.setBlocking(true);
  return handle.fd;
}
