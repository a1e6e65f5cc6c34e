// The mean share, and how much it would move with other instances of the same kinds.
import type { Cell } from './cells.ts';
import { bootstrap, geometricMean, groupBy, type Interval, percentileInterval } from './statistics.ts';

/** With fewer values, even all of them falling on one side happens by chance more than one time in 20. */
const FEWEST_TO_RESAMPLE = 6;

export interface MeanShare {
  /** The cells that count towards the share. */
  readonly counted: readonly Cell[];
  /** The geometric mean of the shares within each family, then across families. */
  readonly share: number;
  readonly familyShares: ReadonlyMap<string, number>;
  /** A 95% bootstrap interval: over each family's instances, or over the families if they are many and small. */
  readonly interval: Interval;
  /** Show the interval only if this is set: there are enough instances, and several in every family. */
  readonly hasInterval: boolean;
}

export function meanShare(counted: readonly Cell[]): MeanShare {
  const families = familiesOf(counted);
  const familyShares = new Map([...families].map(([family, shares]) => [family, geometricMean(shares)]));
  return {
    counted,
    share: geometricMean([...familyShares.values()]),
    familyShares,
    interval: percentileInterval(bootstrap(groupsToResample(counted))),
    hasInterval: counted.length >= FEWEST_TO_RESAMPLE && showScatter([...families.values()]),
  };
}

/** All that a comparison reads of a standing. */
interface Compared {
  readonly share: number;
  readonly counted: readonly Scored[];
}
type Scored = Pick<Cell, 'share'> & { readonly instance: Pick<Cell['instance'], 'id' | 'family'> };

export interface Comparison {
  /** The first mean share, less the second. */
  readonly difference: number;
  /** A 95% interval of the difference, from resamples that both face alike. Too few instances give none. */
  readonly interval?: Interval;
  /** Whether the interval holds 0, so that the two cannot be told apart. */
  readonly tied: boolean;
}

/** Compares two standings of one ranking, instance by instance. */
export function compareStandings(first: Compared, second: Compared): Comparison {
  const difference = first.share - second.share;
  const [ahead, behind] = [first, second].map(({ counted }) => pairedReplicatesOf(counted));
  if (!ahead || !behind) return { difference, tied: difference === 0 };
  const interval = percentileInterval(ahead.map((share, index) => share - behind[index]));
  return { difference, interval, tied: interval[0] <= 0 && interval[1] >= 0 };
}

/** A standing is compared with many others, and resampled once. */
const pairedReplicates = new WeakMap<readonly Scored[], Float64Array>();

/** Sorting by id makes two standings face the same instances in each resample. Too few instances give no replicates. */
function pairedReplicatesOf(counted: readonly Scored[]): Float64Array | undefined {
  if (!pairedReplicates.has(counted)) {
    const groups = groupsToResample(counted.toSorted((a, b) => (a.instance.id < b.instance.id ? -1 : 1)));
    if (groups.flat().length >= FEWEST_TO_RESAMPLE && showScatter(groups))
      pairedReplicates.set(counted, bootstrap(groups));
  }
  return pairedReplicates.get(counted);
}

/** The shares, by family. */
export function familiesOf(cells: readonly Scored[]): Map<string, number[]> {
  const families = groupBy(cells, ({ instance }) => instance.family);
  return new Map([...families].map(([family, group]) => [family, group.map(({ share }) => share)]));
}

/** Resampling a family of one instance shows no scatter. In that case the families' means are resampled, if there are enough. */
function groupsToResample(cells: readonly Scored[]): number[][] {
  const families = [...familiesOf(cells).values()];
  const byFamily = !showScatter(families) && families.length >= FEWEST_TO_RESAMPLE;
  return byFamily ? [families.map(geometricMean)] : families;
}

function showScatter(families: readonly number[][]): boolean {
  return families.every(({ length }) => length > 1);
}
