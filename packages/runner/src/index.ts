// Each function loads its code when it is called, so that a single run does not wait for a bench's libraries.
import type { BenchOptions, BenchResult } from './operations/bench.ts';
import type { CheckOptions, CheckResult } from './operations/check.ts';
import type { DriveOptions, DriveResult } from './operations/drive.ts';
import type { DuelOptions, DuelResult } from './operations/duel.ts';
import type { HuntOptions, HuntResult } from './operations/hunt.ts';
import type { PlanOptions, PlanResult } from './operations/plan.ts';
import type { RunOptions, RunResult } from './operations/run.ts';
import type { VerifyOptions, VerifyResult } from './operations/verify.ts';

export { InputError, VerificationError } from '@treemax/core';
export type { Answer, Question, Sensor } from './drive/messages.ts';
export { StrategyFailure } from './isolation/protocol/failure.ts';
export type { Progress, Watchers } from './watchers.ts';
export type {
  BenchOptions,
  BenchResult,
  CheckOptions,
  CheckResult,
  DriveOptions,
  DriveResult,
  DuelOptions,
  DuelResult,
  HuntOptions,
  HuntResult,
  PlanOptions,
  PlanResult,
  RunOptions,
  RunResult,
  VerifyOptions,
  VerifyResult,
};

/** Ranks strategies on a suite or on trees, and writes the results. A failed run is a result, not an error. */
export async function bench(options: BenchOptions = {}): Promise<BenchResult> {
  return (await import('./operations/bench.ts')).bench(options);
}

/** Plays one strategy on one tree. */
export async function run(options: RunOptions): Promise<RunResult> {
  return (await import('./operations/run.ts')).run(options);
}

/** Plans routes on a surveyed site in its own lengths, or finds the fleet that covers a share of it. */
export async function plan(options: PlanOptions): Promise<PlanResult> {
  return (await import('./operations/plan.ts')).plan(options);
}

/** Plays one strategy on a tree that only the sensor knows. */
export async function drive(options: DriveOptions): Promise<DriveResult> {
  return (await import('./operations/drive.ts')).drive(options);
}

/** Plays one strategy against an adversary. */
export async function duel(options: DuelOptions): Promise<DuelResult> {
  return (await import('./operations/duel.ts')).duel(options);
}

/** Searches for a strategy's worst tree. */
export async function hunt(options: HuntOptions): Promise<HuntResult> {
  return (await import('./operations/hunt.ts')).hunt(options);
}

/** Tests strategies against the laws. */
export async function check(options: CheckOptions): Promise<CheckResult> {
  return (await import('./operations/check.ts')).check(options);
}

/** Re-checks a certificate or a results folder, and throws a `VerificationError` if it does not hold. */
export async function verify(options: VerifyOptions): Promise<VerifyResult> {
  return (await import('./operations/verify.ts')).verify(options);
}
