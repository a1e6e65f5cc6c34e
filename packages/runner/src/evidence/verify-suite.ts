// Results that carry a shipped suite's name must hold that suite's instances, as the suite describes them.
import type { InstanceEntry, Results } from '@treemax/results';
import { dealtTo } from '@treemax/results/internal';
import { within } from '../files/files.ts';
import { buildInstance, SHIPPED_SUITES, shippedName, suiteSpecs } from '../instances/specs.ts';
import { checkClaims, checkEachOnce } from './claims.ts';

/** Returns whether the suite is a shipped one, and so could be checked. */
export async function verifySuite({ suite, instances, shard, roundTrip }: Results): Promise<boolean> {
  const name = shippedName(suite);
  if (name === undefined || instances.some(isFromOwnSuite)) return false;
  const specs = dealtTo(shard, (await suiteSpecs(name, suite)).specs);
  const listed = new Map(instances.filter(({ hunted }) => !hunted).map((entry) => [entry.id, entry]));
  within(`The ${name} suite`, () =>
    checkEachOnce(
      specs.map(({ id }) => id),
      [...listed.keys()],
      'instance',
    ),
  );
  for (const spec of specs) {
    const { entry } = await buildInstance({ roundTrip, ...spec });
    const { hash, family, regime, worstOnly, mirrors } = entry;
    within(entry.id, () =>
      checkClaims(
        listed.get(entry.id) as InstanceEntry,
        { hash, family, regime, worstOnly, mirrors },
        `the ${name} suite`,
      ),
    );
  }
  return true;
}

/** A user may have copied a shipped suite's file, name and all, and changed it. */
function isFromOwnSuite({ hunted, treeArguments: [, flag, suite] }: InstanceEntry): boolean {
  return !hunted && flag === '--suite' && !SHIPPED_SUITES.includes(suite);
}
