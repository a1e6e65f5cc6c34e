import type { InstanceEntry } from '@treemax/results';
import type { ResultsFolder } from '../evidence/results-folder.ts';
import type { Certified } from '../files/certificates.ts';
import { gapOf, MODEST_EFFORT } from '../instances/optimum.ts';
import type { BuiltInstance } from '../instances/specs.ts';
import type { Store } from '../instances/store.ts';
import { startPhase, type Watchers } from '../watchers.ts';
import { forEachInPool, type Pool } from './pool.ts';

export interface Bracketed extends Certified {
  readonly entry: InstanceEntry;
}

/** Gives each instance a checked bracket: the tightest stored one, one from an earlier sweep, or a new one. */
export async function bracketAll(
  specs: readonly BuiltInstance[],
  stores: readonly Store[],
  out: ResultsFolder,
  pool: Pool,
  watchers: Watchers,
): Promise<Bracketed[]> {
  const bracketed: Bracketed[] = [];
  const advance = startPhase(watchers, 'optima', specs.length);
  await forEachInPool(pool, specs, async ({ instance, entry }, index) => {
    const stored = await Promise.all(stores.map((store) => store.bracket(instance, entry.hash)));
    const certificate =
      stored.filter((found) => found !== undefined).sort((a, b) => gapOf(a) - gapOf(b))[0] ??
      out.cachedInstance(entry.hash, instance)?.certificate ??
      (await pool.run('runSolver', { instance, known: {}, effort: MODEST_EFFORT }));
    out.writeInstance(entry.hash, { instance, certificate });
    bracketed[index] = {
      instance,
      certificate,
      entry: { ...entry, lower: certificate.lower, upper: certificate.upper },
    };
    advance();
  });
  return bracketed;
}
