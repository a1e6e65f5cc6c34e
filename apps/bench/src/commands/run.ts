import { counted, grouped, resourcesOf } from '@treemax/core/internal';
import { type RunResult, run } from '@treemax/runner';
import { bestKnown } from '@treemax/runner/internal';
import type { Display, Resolved, RUN } from '@treemax/runner/internal/options';
import { writeReplayPage } from '../reports/replay-page.ts';
import { describeResources, reportRoutes } from '../reports/routes.ts';
import { watchers } from '../terminal/watchers.ts';

export default async function (options: Resolved<typeof RUN>, display: Display<typeof RUN>): Promise<void> {
  const { seed, mirror } = options;
  const { html } = display;
  const played = await run({ ...options, ...watchers });
  const { strategy, parameters, tree, visited, moves } = played;
  const who = mirror ? `${strategy}, with the ports mirrored,` : strategy;
  const title = `${who} visits ${grouped(visited)} of ${counted(tree.size, 'vertex', 'vertices')} in ${counted(moves, 'move')}, with ${describeResources(played)}.`;
  const fields = {
    strategy,
    parameters,
    ...resourcesOf(played),
    seed,
    mirror,
    vertices: tree.size,
    visited,
    moves,
  };
  if (html !== undefined) await writeBesideTheBest(html, { ...played, title });
  await reportRoutes(display, { ...played, title }, fields, title);
}

async function writeBesideTheBest(
  file: string,
  shown: RunResult & { readonly title: string },
): Promise<void> {
  const { tree, strategy } = shown;
  const { lower, upper, routes } = await bestKnown({ tree, ...resourcesOf(shown) }, shown.routes);
  const limit = lower === upper ? 'which is optimal' : `and none can visit more than ${grouped(upper)}`;
  const notes = [`The best known routes visit ${counted(lower, 'vertex', 'vertices')}, ${limit}.`];
  await writeReplayPage(file, shown, { strategy, best: routes, notes });
}
