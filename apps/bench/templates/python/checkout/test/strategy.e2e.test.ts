import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { BIN } from '../../../test-support/command.ts';
import { withoutPython } from '../../../test-support/python.ts';

test.skipIf(withoutPython)('obeys the laws', () => {
  const options = { cwd: new URL('..', import.meta.url), encoding: 'utf8' } as const;
  const { status, stdout, stderr } = spawnSync(process.execPath, [BIN, 'check', '.'], options);
  expect(status, stdout + stderr).toBe(0);
});
