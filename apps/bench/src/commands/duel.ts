import { formatRatio } from '@treemax/results';
import { duel } from '@treemax/runner';
import type { Display, DUEL, Resolved } from '@treemax/runner/internal/options';
import { describeWaste, reportAttack } from '../reports/attack.ts';
import { checkTreeTarget } from '../reports/tree-file.ts';
import { watchers } from '../terminal/watchers.ts';

export default async function (options: Resolved<typeof DUEL>, display: Display<typeof DUEL>): Promise<void> {
  const { adversary } = options;
  checkTreeTarget(display.saveTree);
  const attack = await duel({ ...options, ...watchers });
  const { forcedRatio, explanation = [] } = attack;
  const { id, randomized } = attack.strategy;
  const lines = [
    describeWaste(attack),
    ...explanation,
    forcedRatio !== undefined &&
      `At this size, ${adversary} forces at least ${formatRatio(forcedRatio, 3)} on every deterministic strategy.`,
    adversary === 'lower-bound' &&
      "The paper's 2.17 is the limit of that figure, and is approached slowly as k and B grow.",
    randomized && `${id} is randomized, and an adaptive adversary proves nothing about its mean over seeds.`,
  ].filter((line) => typeof line === 'string');
  await reportAttack(display, attack, {
    fields: { adversary, seed: options.seed, forcedRatio, explanation },
    lines,
  });
}
