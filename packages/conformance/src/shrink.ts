import type { Trial } from './trials.ts';

/**
 * The total number of vertices in all candidates tried. The limit keeps a failing check almost as quick as a passing
 * one.
 */
const VERTEX_ALLOWANCE = 200_000;

/** Makes a failing trial smaller for as long as it still fails. */
export function shrink(trial: Trial, fails: (candidate: Trial) => boolean): Trial {
  let smallest = trial;
  let allowance = VERTEX_ALLOWANCE;
  const attempt = (change: Partial<Trial>): boolean => {
    if (allowance <= 0) return false;
    const candidate = { ...smallest, ...change };
    allowance -= candidate.parents.length;
    if (!fails(candidate)) return false;
    smallest = candidate;
    return true;
  };

  for (let before: Trial | undefined; before !== smallest; ) {
    before = smallest;
    for (const [field, least] of [
      ['agents', 1],
      ['budget', 0],
      ['seed', 0],
    ] as const) {
      for (const step of halvings(smallest[field] - least)) {
        if (smallest[field] - step >= least) attempt({ [field]: smallest[field] - step });
      }
    }
    for (const count of halvings(smallest.parents.length - 1)) {
      for (let end = smallest.parents.length; end - count >= 1 && allowance > 0; end -= count) {
        const { parents, budget } = smallest;
        const contracted = keepVertices(parents, (v) => v < end - count || v >= end);
        // A failure often needs a path that is exactly as long as the budget, so also try shrinking both together.
        if (attempt({ parents: contracted }) || budget < count) continue;
        attempt({ parents: contracted, budget: budget - count });
      }
    }
  }
  return smallest;
}

function halvings(start: number): number[] {
  const values: number[] = [];
  for (let value = start; value > 0; value = Math.floor(value / 2)) values.push(value);
  return values;
}

/** The tree on the root and the chosen vertices. Each hangs from its nearest ancestor that is kept. */
export function keepVertices(parents: readonly number[], isKept: (v: number) => boolean): number[] {
  const kept = [-1];
  const standIn = [0];
  for (let v = 1; v < parents.length; v++) {
    const above = standIn[parents[v]];
    standIn[v] = isKept(v) ? kept.push(above) - 1 : above;
  }
  return kept;
}
