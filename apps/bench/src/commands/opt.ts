import { counted, grouped, resourcesOf } from '@treemax/core/internal';
import { opt } from '@treemax/runner/internal';
import type { Display, OPT, Resolved } from '@treemax/runner/internal/options';
import { describeResources, reportRoutes } from '../reports/routes.ts';
import { clearStatus, percent, showStatus } from '../terminal/output.ts';
import { watchers } from '../terminal/watchers.ts';

export default async function (options: Resolved<typeof OPT>, display: Display<typeof OPT>): Promise<void> {
  const { time } = options;
  const optimum = await opt({
    ...options,
    ...watchers,
    onStart(stop): void {
      // Not `once`: under npx, one Ctrl-C arrives twice.
      process.on('SIGINT', stop);
      // The time counts from the start of the command.
      if (time !== undefined) setTimeout(stop, Math.max(0, 1000 * time - performance.now())).unref();
    },
    onBracket: ({ lower, upper, gap }) =>
      showStatus(`Between ${grouped(lower)} and ${grouped(upper)}, a gap of ${percent(gap)}. Ctrl-C stops.`),
  });
  clearStatus();

  const { tree, lower, upper, gap } = optimum;
  const optimal = lower === upper;
  const setting = `With ${describeResources(optimum)} and the map known`;
  const whole = counted(tree.size, 'vertex', 'vertices');
  const summary = optimal
    ? `${setting}, routes that visit ${grouped(lower)} of ${whole} are optimal.`
    : `${setting}, the best routes visit between ${grouped(lower)} and ${grouped(upper)} of ${whole} (a gap of ${percent(gap)}).`;
  const fields = { ...resourcesOf(optimum), vertices: tree.size, lower, upper, optimal };
  await reportRoutes(display, { ...optimum, title: summary }, fields, summary);
}
