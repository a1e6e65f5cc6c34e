import { formatGuarantee, guaranteeUnder } from '@treemax/core/internal';
import { labelOf, type StrategyEntry } from '@treemax/results';
import { acceptedProofOf } from '@treemax/results/internal';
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
      table('lllll', [
        ['id', 'kind', 'guarantee', 'on round trips', 'package'],
        ...entries.map((entry) => {
          const label = labelOf({
            kind: entry.kind,
            proofAccepted: acceptedProofOf(entry, {}) !== undefined,
          });
          const guarantees = [false, true].map((roundTrip) => guaranteeText(entry, { roundTrip }));
          return [entry.id, entry.randomized ? `${label}, randomized` : label, ...guarantees, entry.origin];
        }),
      ]),
  );
  for (const { origin, failure } of rejected) note(describeFailure(origin, failure));
  if (rejected.length > 0) process.exitCode = 1;
}

function guaranteeText(entry: StrategyEntry, rule: { roundTrip: boolean }): string {
  const guarantee = guaranteeUnder(entry, rule);
  if (guarantee === undefined) return '';
  return `${acceptedProofOf(entry, rule) ? '' : 'claims '}${formatGuarantee(guarantee)}`;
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
