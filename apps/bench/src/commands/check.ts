import { type CheckResult, check } from '@treemax/runner';
import type { CHECK, Display, Resolved } from '@treemax/runner/internal/options';
import { report } from '../terminal/output.ts';
import { watchers } from '../terminal/watchers.ts';

export default async function (
  options: Resolved<typeof CHECK>,
  { json }: Display<typeof CHECK>,
): Promise<void> {
  const checked = await check({ ...options, ...watchers });
  report({ json }, checked, () => checked.strategies.map(describe).join('\n\n'));
  if (!checked.passed) process.exitCode = 1;
}

function describe({ id, laws }: CheckResult['strategies'][number]): string {
  const lines = laws.flatMap(({ description, failure, replay }) =>
    failure
      ? [`  FAIL  ${description}`, `        ${failure.message}`, `        ${replay}`]
      : [`  ok    ${description}`],
  );
  return [id, ...lines].join('\n');
}
