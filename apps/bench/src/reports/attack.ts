import { counted, grouped } from '@treemax/core/internal';
import { formatRatio } from '@treemax/results';
import type { DuelResult } from '@treemax/runner';
import type { ATTACK, Display } from '@treemax/runner/internal/options';
import { note } from '../terminal/output.ts';
import { writeReplayPage } from './replay-page.ts';
import { describeResources, reportRoutes } from './routes.ts';
import { writeTreeFile } from './tree-file.ts';

/** Where the energy went, which is the short answer to why a strategy loses. */
export function describeWaste({ agents, budget, run }: DuelResult): string | undefined {
  if (budget === 0) return undefined;
  let climbs = 0;
  for (const route of run.routes) for (const port of route) if (port === 0) climbs++;
  const discoveries = run.visited - 1;
  const percent = (moves: number): string => `${Math.round((100 * moves) / (agents * budget))}%`;
  return `Of the team's energy, ${percent(discoveries)} reaches new vertices, ${percent(climbs)} climbs back, ${percent(run.moves - discoveries - climbs)} goes down known edges, and ${percent(agents * budget - run.moves)} is left over.`;
}

export async function reportAttack(
  options: Display<typeof ATTACK>,
  attack: DuelResult,
  extra: { fields: object; lines: readonly string[]; hints?: readonly string[] },
): Promise<void> {
  const { tree, agents, budget, roundTrip, visited, lower, run } = attack;
  const strategy = attack.strategy.id;
  if (options.saveTree !== undefined) {
    writeTreeFile(options.saveTree, { tree, resources: { agents, budget } });
    if (roundTrip)
      note(
        `${options.saveTree}: A tree file does not record round trips, so give --return when you play this tree.`,
      );
  }
  const ratio = lower / visited;
  const title = `${strategy} visits ${grouped(visited)} vertices where ${grouped(lower)} are possible: a ratio of ${formatRatio(ratio, 3)}.`;
  const setting = `The tree has ${counted(tree.size, 'vertex', 'vertices')}, with ${describeResources(attack)}.`;
  const offlineRoutes = options.routes ? attack.witness.map((route) => Array.from(route)) : undefined;
  const fields = {
    strategy,
    parameters: attack.strategy.parameters,
    agents,
    budget,
    roundTrip,
    vertices: tree.size,
    visited,
    lower,
    ratio,
    ...extra.fields,
    offlineRoutes,
  };
  const shown = { ...attack, ...run, title };
  const notes = [setting, ...extra.lines];
  await reportRoutes(options, shown, fields, [title, ...notes, ...(extra.hints ?? [])].join('\n'));
  if (options.html !== undefined)
    await writeReplayPage(options.html, shown, { strategy, best: attack.witness, notes });
}
