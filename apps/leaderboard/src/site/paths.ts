// Where everything lives, from the top of the site.
import type { DuelEntry, InstanceEntry, RunEntry } from '@treemax/results';
import { slugOf } from '../slug.ts';

export const strategyPage = (id: string): string => `strategies/${slugOf(id)}.html`;
export const instancePage = (id: string): string => `instances/${slugOf(id)}.html`;
export const adversarySection = (id: string): string => `adversaries.html#adversary-${slugOf(id)}`;
export const certificateFile = ({ id }: InstanceEntry): string => `certificates/${slugOf(id)}.json`;
export const chartFile = (name: string): string => `downloads/${name}.svg`;
export const scoresFile = (id: string): string => `scores/${slugOf(id)}.json`;

// No slug holds a dot, so the names for duels cannot be those of an instance.
export const instanceFile = ({ id }: InstanceEntry): string => `stages/${slugOf(id)}.json`;
export const duelsFile = (strategy: string): string => `stages/duels.${slugOf(strategy)}.json`;
export const duelStage = ({ key }: DuelEntry): string => `duel.${key}`;

/** Tells the runs on one stage apart. */
export function runName(run: RunEntry | DuelEntry): string {
  const isMirrored = 'instance' in run && run.mirrored;
  return `${slugOf(run.strategy)}${run.seed === 0 ? '' : `.${run.seed}`}${isMirrored ? '.mirrored' : ''}`;
}

/** The run is shown beside the optimum, unless another is named. */
export function replayPage(run: RunEntry | DuelEntry, beside?: RunEntry): string {
  const stage = 'instance' in run ? slugOf(run.instance) : duelStage(run);
  return `replay.html?instance=${stage}&run=${runName(run)}${beside ? `&beside=${runName(beside)}` : ''}`;
}
