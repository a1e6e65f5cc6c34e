import { readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';

/** Each gives a quota and its period: in one file for cgroup v2, and in two for v1. */
const QUOTA_FILES = [['cpu.max'], ['cpu/cpu.cfs_quota_us', 'cpu/cpu.cfs_period_us']];

/** Node 20 ignores a container's CPU quota, and too many workers would cause false time-outs. */
export function usableCores(cgroup = '/sys/fs/cgroup'): number {
  const quotas = QUOTA_FILES.map((files) => {
    const [quota, period] = files.flatMap((file) => wordsIn(`${cgroup}/${file}`)).map(Number);
    return quota > 0 && period > 0 ? Math.max(1, Math.floor(quota / period)) : Number.POSITIVE_INFINITY;
  });
  return Math.min(availableParallelism(), ...quotas);
}

function wordsIn(file: string): string[] {
  try {
    return readFileSync(file, 'utf8').trim().split(' ');
  } catch {
    return [];
  }
}
