import type { Adversary, Resources } from '@treemax/core';
import { reachOf } from '@treemax/core/internal';

/**
 * An adaptive adversary whose sizes are fractions of k and B, so that it plays at any size. It never looks at a port's
 * number, only at the order in which ports are taken, so a strategy and its mirror image lose alike.
 *
 * On round trips everything is counted in steps, which are moves down: B stands for the floor(B/2) steps that an
 * agent starts with, and an agent's energy for the steps that it has left.
 */
export interface Recipe {
  readonly format: 'treemax-recipe';
  /** 2 if it has `plays`. */
  readonly version: 1 | 2;
  /** The default is both rules. */
  readonly plays?: Adversary['plays'];
  /** The idea, or where the recipe was found. */
  readonly description?: string;
  readonly root: Hub;
  readonly rules: Readonly<Record<string, Rule>>;
}

/** A sum of multiples, rounded down. `{ k: 3, plus: 2 }` is 3k + 2. */
export interface Amount {
  readonly kB?: number;
  readonly B?: number;
  /** A multiple of B - depth, at the vertex where the rule begins. */
  readonly reach?: number;
  readonly k?: number;
  readonly plus?: number;
}

/** Wherever `rule` is left out, the ports lead to leaves. */
export interface Hub {
  readonly ports: Amount;
  readonly rule?: string;
}

/** What lies behind a port: padding, then a corridor with baits along it, then its end. */
export interface Rule {
  /** A hub with just enough leaves to bring the agent down to this energy. The last port taken goes on. */
  readonly padding?: Amount;
  /** The corridor's edges, at least 1. Without a limit of any kind it goes on for ever. */
  readonly length?: Amount;
  /** The corridor ends when its explorer could only just get back to this place. On a round trip, that is always the root. */
  readonly turn?: 'top' | 'root';
  /** The corridor ends as soon as any agent but the one that began it goes further. */
  readonly owned?: boolean;
  readonly baits?: Baits;
  /** The corridor's last vertex. The default is a leaf. */
  readonly end?: Hub;
  readonly fallback?: Fallback;
}

/** Side ports. Whichever port is taken first goes on with the corridor, so the bait is always left behind. */
export interface Baits {
  /** The first bait comes after this many edges, at least 1. */
  readonly after: Amount;
  /** Later baits follow at the same spacing, or each at a multiple of the last one's distance from the top. By default there is only one. */
  readonly repeat?: 'evenly' | 'doubling' | number;
  readonly rule?: string;
}

/** Another rule takes over after so many `uses`, and for an agent that arrives with less than `energy`. */
export interface Fallback {
  readonly uses?: Amount;
  readonly energy?: Amount;
  readonly rule?: string;
}

/** Keeps a product such as 0.29 × 100 from falling just short of a whole number. */
const ROUNDING_SLACK = 1e-9;

export function amountAt(amount: Amount, resources: Resources, depth: number): number {
  const [agents, budget] = [resources.agents, reachOf(resources)];
  const { kB = 0, B = 0, reach = 0, k = 0, plus = 0 } = amount;
  const sum = (kB * agents + B) * budget + reach * (budget - depth) + k * agents + plus;
  return Math.max(0, Math.floor(sum + ROUNDING_SLACK));
}

/** The rules that a game can come to, in the order in which a reader meets them. */
export function rulesInUse({ root, rules }: Recipe): string[] {
  const names = new Set(root.rule === undefined ? [] : [root.rule]);
  for (const name of names) {
    const { baits, end, fallback } = rules[name];
    for (const part of [baits, end, fallback]) if (part?.rule !== undefined) names.add(part.rule);
  }
  return [...names];
}
