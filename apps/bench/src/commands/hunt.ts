import { counted, formatGuarantee, guaranteeUnder } from '@treemax/core/internal';
import { formatRatio } from '@treemax/results';
import { type HuntResult, hunt } from '@treemax/runner';
import { writeRecipe } from '@treemax/runner/internal';
import type { Display, HUNT, Resolved } from '@treemax/runner/internal/options';
import { describeWaste, reportAttack } from '../reports/attack.ts';
import { checkTreeTarget, writeTreeFile } from '../reports/tree-file.ts';
import { clearStatus, note, showStatus } from '../terminal/output.ts';
import { watchers } from '../terminal/watchers.ts';

export default async function (options: Resolved<typeof HUNT>, display: Display<typeof HUNT>): Promise<void> {
  const { svg, html, saveTree, saveRecipe } = display;
  checkTreeTarget(saveTree);
  const stop = new AbortController();
  // Not `once`: under npx, one Ctrl-C arrives twice.
  process.on('SIGINT', () => stop.abort());
  const attack = await hunt({
    ...options,
    ...watchers,
    stopSignal: stop.signal,
    needsRecipe: saveRecipe !== undefined,
    onImprove: ({ ratio, vertices }) =>
      showStatus(
        `A ratio of ${formatRatio(ratio, 3)} so far, on ${counted(vertices, 'vertex', 'vertices')}. Ctrl-C stops.`,
      ),
    onCrash({ tree, agents, budget }, crashSeed): void {
      if (saveTree !== undefined) writeTreeFile(saveTree, { tree, resources: { agents, budget } });
      const kept = saveTree === undefined ? '--save-tree would keep it' : `it is saved as ${saveTree}`;
      note(`The hunt met a tree on which the strategy fails with --seed ${crashSeed}; ${kept}.`);
    },
  });
  clearStatus();

  const { strategy, seeds, refuted, bestRecipe } = attack;
  if (saveRecipe !== undefined && bestRecipe) await writeRecipe(saveRecipe, bestRecipe.recipe);
  const stopped = stop.signal.aborted;
  const lines = [
    stopped && 'The hunt was stopped early.',
    strategy.randomized
      ? `That is the mean over ${seeds.length} seeds that the search did not use.`
      : describeWaste(attack),
    refuted &&
      `This refutes its declared guarantee of ${formatGuarantee(guaranteeUnder(strategy, attack) as number, 3)}.`,
    ...aboutRecipe(attack, saveRecipe !== undefined),
  ].filter((line) => typeof line === 'string');
  const keepsNothing = [saveTree, saveRecipe, svg, html].every((file) => file === undefined);
  const keepRecipe = bestRecipe ? ' --save-recipe FILE to keep the recipe,' : '';
  const hints = keepsNothing
    ? [`Add --save-tree FILE to keep the tree,${keepRecipe} and --svg FILE to draw it.`]
    : [];
  await reportAttack(display, attack, { fields: { seeds, refuted, stopped, bestRecipe }, lines, hints });
  if (saveRecipe !== undefined && !bestRecipe) {
    note(`The hunt played no recipe at this size, so ${saveRecipe} was not written.`);
    process.exitCode = 1;
  }
  if (refuted) process.exitCode = 1;
}

/** A recipe that lost is spelled out only for a user who asked for it. */
function aboutRecipe({ bestRecipe, lower, visited }: HuntResult, isWanted: boolean): string[] {
  if (!bestRecipe) return [];
  const { ratio, explanation } = bestRecipe;
  if (ratio >= lower / visited) return ['A recipe forces this ratio:', ...explanation];
  const lost = `The best recipe forces less, ${formatRatio(ratio, 3)}`;
  return isWanted ? [`${lost}:`, ...explanation] : [`${lost}.`];
}
