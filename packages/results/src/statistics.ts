import { createRandom } from '@treemax/core';
import { mean } from '@treemax/core/internal';

const RESAMPLES = 2000;

export function geometricMean(values: readonly number[]): number {
  return Math.exp(mean(values.map(Math.log)));
}

export type Interval = readonly [low: number, high: number];

/**
 * Bootstrap replicates of the geometric mean of the groups' geometric means. Values are resampled within their
 * group. The seed is fixed, so groups of the same sizes face the same resamples, and replicates can be paired.
 */
export function bootstrap(groups: readonly (readonly number[])[]): Float64Array {
  const sizes = groups.map(({ length }) => length);
  const picks = picksFor(sizes);
  const logs = Float64Array.from(groups.flat(), Math.log);
  const replicates = new Float64Array(RESAMPLES);
  let next = 0;
  for (let resample = 0; resample < RESAMPLES; resample++) {
    let sumOfMeans = 0;
    for (const size of sizes) {
      let sum = 0;
      for (const end = next + size; next < end; next++) sum += logs[picks[next]];
      sumOfMeans += sum / size;
    }
    replicates[resample] = Math.exp(sumOfMeans / sizes.length);
  }
  return replicates;
}

/** All rows of a ranking have groups of the same sizes, so the picks are drawn once for all of them. */
let latest: { readonly sizes: string; readonly picks: Int32Array } | undefined;

/** For each resample and group in turn, the values that it takes: as indices into all groups laid end to end. */
function picksFor(sizes: readonly number[]): Int32Array {
  if (latest?.sizes === sizes.join()) return latest.picks;
  const random = createRandom(0);
  const picks = new Int32Array(RESAMPLES * sizes.reduce((sum, size) => sum + size, 0));
  for (let next = 0; next < picks.length; ) {
    let first = 0;
    for (const size of sizes) {
      for (let i = 0; i < size; i++) picks[next++] = first + Math.floor(random() * size);
      first += size;
    }
  }
  latest = { sizes: sizes.join(), picks };
  return picks;
}

/** The middle 95% of the replicates. */
export function percentileInterval(replicates: Float64Array): Interval {
  const sorted = replicates.toSorted();
  const tail = RESAMPLES * 0.025;
  return [sorted[tail], sorted[RESAMPLES - 1 - tail]];
}

export function groupBy<T>(items: readonly T[], keyOf: (item: T) => string): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}
