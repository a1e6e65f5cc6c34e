// Leaving out or bending the runs on unseen instances would hide a fit, or feign one in a rival.
import { VerificationError } from '@treemax/core';
import { contentHash } from '@treemax/instance-zoo';
import type { Results } from '@treemax/results';
import { variantsOf, viewOf } from '@treemax/results/internal';
import type { Certified } from '../files/certificates.ts';
import { within } from '../files/files.ts';
import { isFullSuite } from '../instances/subjects.ts';
import { publicReference, referenceCount, twinsFor } from '../instances/unseen.ts';
import { checkClaims, checkEachOnce, checkRun } from './claims.ts';
import { runKey } from './keys.ts';
import type { ResultsFolder } from './results-folder.ts';
import { scoreRoutes } from './routes-file.ts';
import { runName } from './verify-complete.ts';

/** Draws each strategy's twins again, plays the reference on them, and replays the strategy's routes. */
export async function verifyUnseen(
  results: Results,
  isShippedSuite: boolean,
  certified: ReadonlyMap<string, Certified>,
  folder: ResultsFolder,
): Promise<void> {
  const { unseen = [], instances, strategies, engine } = results;
  const isDue = viewOf(results).isAudited && isShippedSuite && isFullSuite(results.suite);
  if (!isDue) {
    if (unseen.length > 0)
      throw new VerificationError(
        'The results have runs on unseen instances, which their suite has none of.',
      );
    return;
  }
  for (const entry of instances) {
    const { instance } = certified.get(entry.id) as Certified;
    within(entry.id, () => checkClaims(entry, { reference: publicReference(instance, entry) }));
  }

  const listed = new Map(unseen.map((run) => [runName(run), run]));
  const expected: string[] = [];
  for (const strategy of strategies.filter(({ kind }) => kind !== 'offline')) {
    for (const twin of await twinsFor(strategy, results, instances)) {
      const { instance } = twin;
      const hash = contentHash(instance);
      for (const variant of variantsOf(strategy, twin, 1)) {
        const name = runName({ strategy: strategy.id, instance: twin.id, ...variant });
        expected.push(name);
        const run = listed.get(name);
        if (!run) continue;
        within(`The unseen run of ${name}`, () => {
          const { agents, budget } = instance;
          checkClaims(run, { agents, budget, reference: referenceCount(instance, variant.mirrored) });
          const key = runKey(engine.codeHash, strategy, hash, instance, variant);
          if (run.status === 'completed')
            checkRun(folder, run, (routes) => ({ ...scoreRoutes(routes, instance, instance.tree), key }));
        });
      }
    }
  }
  checkEachOnce(expected, unseen.map(runName), 'unseen run of');
}
