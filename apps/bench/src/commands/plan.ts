import { plan } from '@treemax/runner';
import type { Display, PLAN, Resolved } from '@treemax/runner/internal/options';
import { describePlan, loopsCaveat, planAsJson } from '../reports/plan.ts';
import { clearStatus, note, report, showStatus } from '../terminal/output.ts';
import { watchers } from '../terminal/watchers.ts';

export default async function (
  options: Resolved<typeof PLAN>,
  { json }: Display<typeof PLAN>,
): Promise<void> {
  showStatus('Planning...');
  const planned = await plan({ ...options, ...watchers });
  clearStatus();
  if (json) note(planned.understood);
  if (json && planned.loops > 0) note(loopsCaveat(planned));
  report({ json }, planAsJson(planned), () => describePlan(planned));
}
