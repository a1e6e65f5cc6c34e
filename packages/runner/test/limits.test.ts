import { utimesSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { expect, test } from 'vitest';
import { inFolder } from '../../../test-support/folder.ts';
import { usableCores } from '../src/cores.ts';
import { holdingFolder } from '../src/files/folder-lock.ts';

test.each([
  [{ 'cpu.max': '150000 100000\n' }, 1],
  [{ 'cpu/cpu.cfs_quota_us': '50000\n', 'cpu/cpu.cfs_period_us': '100000\n' }, 1],
  [{ 'cpu.max': 'max 100000\n' }, availableParallelism()],
  [{ 'cpu/cpu.cfs_quota_us': '-1\n', 'cpu/cpu.cfs_period_us': '100000\n' }, availableParallelism()],
])("a container's quota of %j leaves %i cores", (files, cores) => {
  expect(usableCores(inFolder(files).path('.'))).toBe(cores);
});

test("another machine's claim on a folder holds until it is no longer renewed", async () => {
  const claim = '.treemax-lock-1-0123abcd-elsewhere';
  const { path, list } = inFolder({ [claim]: '' });
  await expect(holdingFolder(path('.'), () => 'done')).rejects.toThrow(/Another treemax/);
  utimesSync(path(claim), 0, 0);
  expect(await holdingFolder(path('.'), () => 'done')).toBe('done');
  expect(list('.')).toEqual([]);
});
