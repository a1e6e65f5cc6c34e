import type { Results } from '@treemax/results';
import { STANDARD, type Subject, suiteSubjects } from '../instances/subjects.ts';
import { assembleField } from '../plugins/field.ts';
import { describeEngine } from '../sweep/engine.ts';
import { offlineEntry } from '../sweep/offline-row.ts';
import type { Watchers } from '../watchers.ts';

export async function listStrategies(watchers: Watchers): Promise<Pick<Results, 'strategies' | 'rejected'>> {
  const { entrants, rejected } = await assembleField(watchers);
  return { strategies: [...entrants.map(({ entry }) => entry), offlineEntry(describeEngine())], rejected };
}

export async function listInstances(suite = STANDARD): Promise<Subject[]> {
  return (await suiteSubjects(suite)).subjects;
}
