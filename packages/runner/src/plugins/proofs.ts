// The proofs that the maintainers have accepted, and whether they still hold for the strategy at hand.
import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { InputError, type Instance } from '@treemax/core';
import { resourcesOf } from '@treemax/core/internal';
import { parseStored } from '@treemax/core/stored';
import { generate } from '@treemax/instance-zoo/generators';
import type { StrategyEntry } from '@treemax/results';
import { type AcceptedProof, acceptedProof, groupBy } from '@treemax/results/internal';
import * as z from 'zod';
import { readJson } from '../files/files.ts';
import { suiteSpecs } from '../instances/specs.ts';
import { SHIPPED } from '../instances/store.ts';
import type { Isolate } from '../isolation/host/isolate.ts';
import { limitsFor, type Supervision } from '../isolation/host/run-limits.ts';
import { StrategyFailure } from '../isolation/protocol/failure.ts';

/** Proofs are never removed from this file, because `verify` looks up the proofs that stored results cite. */
export const PROOFS_FILE = join(SHIPPED, 'proofs.json');

const schema = z.strictObject({
  format: z.literal('treemax-proofs'),
  version: z.literal(1),
  proofs: z.array(acceptedProof.extend({ strategy: z.string() })),
});

export function readProofs(): z.infer<typeof schema> {
  return readJson(PROOFS_FILE, (value) => parseStored({ kind: 'proofs', version: 1, schema }, value));
}

export function proofsListedFor(id: string): AcceptedProof[] {
  return readProofs().proofs.flatMap(({ strategy, ...proof }) => (strategy === id ? proof : []));
}

/** What the results record about a strategy's proofs. A strategy without a listed proof is not played here. */
export async function checkProofs(
  isolate: Isolate,
  id: string,
  supervision: Supervision,
): Promise<Pick<StrategyEntry, 'proofs' | 'changedSinceProof'>> {
  const listed = proofsListedFor(id);
  const proofs: AcceptedProof[] = [];
  const byRule = groupBy(listed, ({ rule }) => rule);
  for (const [rule, candidates] of byRule) {
    const moves = await hashOfMoves(isolate, id, rule === 'round-trip', supervision).catch((error) => {
      // A strategy that fails here, or no longer plays the rule, is not the one that was proved.
      if (!(error instanceof StrategyFailure || error instanceof InputError)) throw error;
    });
    proofs.push(...candidates.filter((proof) => proof.moves === moves).slice(-1));
  }
  return {
    ...(proofs.length > 0 && { proofs }),
    ...(proofs.length < byRule.size && { changedSinceProof: true }),
  };
}

/**
 * A hash of the strategy's moves on fixed instances. Unlike a hash of its code, it survives a new comment, build or
 * version of treemax. It can miss a change that shows on none of these instances, which review must catch.
 */
export async function hashOfMoves(
  isolate: Isolate,
  id: string,
  roundTrip: boolean,
  supervision: Supervision,
): Promise<string> {
  const hash = createHash('sha256');
  fixedInstances ??= loadFixedInstances();
  for (const { tree, agents, budget } of await fixedInstances) {
    const resources = resourcesOf({ agents, budget, roundTrip });
    const input = { id, seed: 0, resources, parents: tree.parents };
    const { log } = await isolate.call('play', input, limitsFor(supervision, resources, tree.size));
    hash.update(`${log.join()};`);
  }
  return hash.digest('hex').slice(0, 32);
}

let fixedInstances: Promise<Instance[]> | undefined;

/** The suite quick-1, and a small tree at each k and B of standard-1. Released suites never change. */
async function loadFixedInstances(): Promise<Instance[]> {
  const [quick, standard] = await Promise.all([suiteSpecs('quick-1'), suiteSpecs('standard-1')]);
  const trees = [generate('uniform', { vertices: 300 }, 0), generate('recursive', { vertices: 300 }, 0)];
  return Promise.all([
    ...quick.specs.map(async ({ load, agents, budget }) => ({
      tree: (await load()).tree,
      agents,
      budget,
    })),
    ...standard.specs.map(({ agents, budget }, index) => ({ tree: trees[index % 2], agents, budget })),
  ]);
}
