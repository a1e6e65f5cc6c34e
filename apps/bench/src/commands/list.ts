import { formatGuarantee } from '@treemax/core/internal';
import { describeFailure, listInstances, listStrategies } from '@treemax/runner/internal';
import type { Display, LIST, Resolved } from '@treemax/runner/internal/options';
import { note, report, table } from '../terminal/output.ts';
import { watchers } from '../terminal/watchers.ts';

export default async function (
  { instances }: Resolved<typeof LIST>,
  display: Display<typeof LIST>,
): Promise<void> {
  if (instances === undefined) await showStrategies(display);
  else await showInstances(instances === true ? undefined : instances, display);
}

async function showStrategies(display: Display<typeof LIST>): Promise<void> {
  const { strategies: entries, rejected } = await listStrategies(watchers);
  report(
    display,
    entries.map((entry) => ({ ...entry, guarantee: entry.guarantee ?? null })),
    () =>
      table('llrl', [
        ['id', 'kind', 'guarantee', 'package'],
        ...entries.map(({ id, kind, randomized, guarantee, origin }) => [
          id,
          randomized ? `${kind}, randomized` : kind,
          guarantee === undefined ? '' : formatGuarantee(guarantee),
          origin,
        ]),
      ]),
  );
  for (const { origin, failure } of rejected) note(describeFailure(origin, failure));
  if (rejected.length > 0) process.exitCode = 1;
}

async function showInstances(suite: string | undefined, display: Display<typeof LIST>): Promise<void> {
  const instances = (await listInstances(suite)).map(
    ({ id, family, regime, agents, budget, description, source }) => ({
      id,
      family,
      regime,
      agents,
      budget,
      description,
      source,
    }),
  );
  report(display, instances, () =>
    table('lrrl', [
      ['id', 'k', 'B', 'description'],
      ...instances.map(({ id, agents, budget, description }) => [
        id,
        String(agents),
        String(budget),
        description,
      ]),
    ]),
  );
}
