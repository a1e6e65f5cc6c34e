import { VerificationError } from '@treemax/core';
import type { Failure } from '@treemax/results';

/** Contributed code failed. `trace` is its own part of the stack, if it threw. */
export class StrategyFailure extends Error implements Failure {
  override readonly name: string = 'StrategyFailure';
  readonly kind: Failure['kind'];
  readonly trace?: string;

  constructor(kind: Failure['kind'], message: string, trace?: string) {
    super(message);
    this.kind = kind;
    this.trace = trace;
  }

  static exited(status: number | string | null): StrategyFailure {
    return new StrategyFailure(
      'exited',
      `It ended its process, with status ${status}, before it had finished.`,
    );
  }

  /** The plain form that results store. */
  get entry(): Failure {
    return { kind: this.kind, message: this.message };
  }
}

/** A foreign process has gone. Node tells why only after the run has returned to the event loop. */
export class UnexplainedFailure extends StrategyFailure {
  readonly explained: Promise<StrategyFailure>;

  constructor(explained: Promise<StrategyFailure>) {
    super('exited', 'It ended its process before it had finished.');
    this.explained = explained;
  }
}

/** A contributed adversary failed, where the strategy alone does not. */
export class AdversaryFailure extends VerificationError {
  /** The plain form that results store. */
  readonly entry: Failure;
  readonly trace?: string;

  constructor({ kind, message, trace }: Failure & { readonly trace?: string }) {
    super(`The adversary failed. ${message}`);
    this.entry = { kind, message };
    this.trace = trace;
  }
}

export function describeFailure(who: string, { kind, message }: Failure): string {
  return `${who} failed (${kind}). ${message}`;
}

/** Awaits work on a strategy, and puts its name in front of a failure. */
export async function blaming<T>(who: string, work: Promise<T>): Promise<T> {
  try {
    return await work;
  } catch (error) {
    if (error instanceof StrategyFailure) error.message = describeFailure(who, error);
    throw error;
  }
}
