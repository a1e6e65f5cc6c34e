import type { Results } from '@treemax/results';
import { type InstanceSpec, STANDARD, suiteSpecs } from '../instances/specs.ts';
import { assembleField } from '../plugins/field.ts';
import { describeEngine } from '../sweep/engine.ts';
import { offlineEntry } from '../sweep/offline-row.ts';
import type { Watchers } from '../watchers.ts';

export async function listStrategies(watchers: Watchers): Promise<Pick<Results, 'strategies' | 'rejected'>> {
  const { entries, rejected } = await assembleField(watchers);
  return { strategies: [...entries.map(({ entry }) => entry), offlineEntry(describeEngine())], rejected };
}

export async function listInstances(suite = STANDARD): Promise<InstanceSpec[]> {
  return (await suiteSpecs(suite)).specs;
}
