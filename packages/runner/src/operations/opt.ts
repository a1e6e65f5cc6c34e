import { Worker } from 'node:worker_threads';
import type { Instance } from '@treemax/core';
import { resourcesOf } from '@treemax/core/internal';
import type { Certificate } from '@treemax/offline-opt';
import { writeCertificate } from '../files/certificates.ts';
import { gapOf, shippedBracket } from '../instances/optimum.ts';
import type { SolverInput, SolverMessage } from '../instances/solver-thread.ts';
import { loadInstance } from '../instances/tree-argument.ts';
import type { Resolved } from '../options/table.ts';
import type { OPT } from '../options/tables.ts';
import type { Watchers } from '../watchers.ts';

export interface Bracket extends Pick<Certificate, 'lower' | 'upper'> {
  readonly gap: number;
}

const DEFAULT_EFFORT = 20;

export interface OptOptions extends Resolved<typeof OPT>, Watchers {
  /** Called as the search begins. The caller calls `stop` when `time` is up, and gets the best bracket so far. */
  onStart(stop: () => void): void;
  onBracket(bracket: Bracket): void;
}

export interface Optimum extends Instance, Bracket, Pick<Certificate, 'routes'> {
  readonly names?: readonly string[];
}

export async function opt(options: OptOptions): Promise<Optimum> {
  const loaded = await loadInstance(options.tree, options);
  const { tree, names, spec } = loaded;
  const instance = { tree, ...resourcesOf(loaded) };
  const certificate = await search(instance, spec && (await shippedBracket(instance)), options);
  if (options.certificate !== undefined) writeCertificate(options.certificate, { instance, certificate });
  const { lower, upper, routes } = certificate;
  return { ...instance, names, lower, upper, gap: gapOf(certificate), routes };
}

function search(
  instance: Instance,
  certificate: Certificate | undefined,
  {
    seed,
    time,
    effort = time === undefined ? DEFAULT_EFFORT : Number.POSITIVE_INFINITY,
    onStart,
    onBracket,
  }: OptOptions,
): Promise<Certificate> {
  const stop = new Int32Array(new SharedArrayBuffer(4));
  onStart(() => void Atomics.store(stop, 0, 1));
  const solver = new Worker(new URL('../instances/solver-thread.js', import.meta.url), {
    workerData: { instance, certificate, seed, effort, stop } satisfies SolverInput,
  });
  return new Promise((resolve, reject) => {
    solver.on('error', reject).on('message', (message: SolverMessage) => {
      if ('certificate' in message) resolve(message.certificate);
      else onBracket({ ...message.bounds, gap: gapOf(message.bounds) });
    });
  });
}
