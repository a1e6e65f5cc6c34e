import { checkResources, InputError, limits, type Resources } from '@treemax/core';

/** The construction's dimensions, in the letters of docs/proofs/lower-bound.md. */
export interface Parameters {
  readonly k: number;
  readonly B: number;
  /** The number of gadgets. There are 2n - 1 agents. */
  readonly n: number;
  /** The length of a stem. */
  readonly t: number;
  /** The owner's c-th find is the first anchor. B = 3t + 2c. */
  readonly c: number;
  /** The height from which a guest's cheap descents find leaves. */
  readonly l: number;
  /** The number of legs at a hub. */
  readonly delta: number;
}

/** From here up, every B is 3t + 2c for some t and c with 2t/9 ≤ c < t. */
const LEAST_BUDGET = 21;

function parametersWith({ agents: k, budget: B }: Resources, t: number): Parameters {
  const c = (B - 3 * t) / 2;
  const l = Math.ceil(Math.sqrt(B + 2 * c * k));
  return { k, B, n: (k + 1) / 2, t, c, l, delta: Math.floor((B + 2 * c * k) / l) + 2 };
}

/**
 * A longer stem leaves a smaller c, which helps the strategy if it closes gadgets and harms it if it leaves them
 * open. Bisection finds the t at which the two bounds cross.
 */
export function parametersFor(resources: Resources): Parameters {
  const { agents, budget } = resources;
  if (agents % 2 !== 1 || !Number.isInteger(budget) || budget < LEAST_BUDGET) {
    throw new InputError(
      `The anchor adversary needs an odd k and a B of at least ${LEAST_BUDGET}, not k = ${agents} and B = ${budget}.`,
    );
  }
  // t has the parity of B, and B/5 < t ≤ 9B/31.
  const parity = budget % 2;
  const withHalfStem = (half: number): Parameters => parametersWith(resources, 2 * half + parity);
  let low = Math.floor((budget - 5 * parity) / 10) + 1;
  let high = Math.floor((9 * budget - 31 * parity) / 62);
  while (high - low > 1) {
    const middle = Math.floor((low + high) / 2);
    const parameters = withHalfStem(middle);
    if (quotient(parameters, 1) > quotient(parameters, parameters.n)) low = middle;
    else high = middle;
  }
  const [shorter, longer] = [withHalfStem(low), withHalfStem(high)];
  return leastQuotient(shorter) > leastQuotient(longer) ? shorter : longer;
}

/** The proof's A(o): the most that a strategy visits if it leaves this many gadgets open. */
function mostVisited({ k, n, t, c, l, delta }: Parameters, open: number): number {
  return 1 + n * (2 * t + 1.5 * c) + (open - 1) * c + n * (delta + 5) + k * l;
}

/** The proof's N(o): the least that the offline routes then visit. */
function leastOffline({ k, B, n, t, c, l }: Parameters, open: number): number {
  return 1 + k * (B - t - l) + open * t + ((n - open - 1) * (t - c / 2)) / 4 - n;
}

function quotient(parameters: Parameters, open: number): number {
  return leastOffline(parameters, open) / mostVisited(parameters, open);
}

/** The proof's R. */
export function leastQuotient(parameters: Parameters): number {
  return Math.min(quotient(parameters, 1), quotient(parameters, parameters.n));
}

/**
 * The ratio that `anchorAdversary` forces with this k and B, which may be far too large to play. Its limit is
 * 2.2219. It is undefined where the bound would be below 2, as the proof then claims nothing.
 */
export function anchorRatio(resources: Resources): number | undefined {
  const ratio = leastQuotient(parametersFor(resources));
  return ratio >= 2 ? ratio : undefined;
}

/** The frozen tree holds what was visited, a leaf for each unexplored port, and a long path for each agent. */
export function playableParameters(resources: Resources): Parameters {
  checkResources(resources);
  const parameters = parametersFor(resources);
  const { k, B, n, delta } = parameters;
  if (mostVisited(parameters, n) + n * (delta + 1) + k * B > limits.vertices) {
    throw new InputError(
      `With k = ${k} and B = ${B}, the anchor adversary could need more vertices than a tree may have. Lower k or B.`,
    );
  }
  return parameters;
}
