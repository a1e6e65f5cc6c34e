import type { FrozenGame, Game, KnownTree, Move, Resources, Vertex } from '@treemax/core';
import { bestEnding } from '../best-ending.ts';
import { type Amount, amountAt, type Recipe, type Rule } from './recipe.ts';

/** One use of a rule. */
interface Corridor {
  readonly rule: Rule;
  readonly owner: number;
  /** The depth of the vertex that it hangs from. */
  readonly top: number;
  /** The depth at which it ends at the latest. */
  readonly bottom: number;
  readonly baitGap: number;
  /** The depth of the next bait. */
  nextBait: number;
  /** The vertex whose next port goes on, once `leaves` more have been taken. */
  tip: Vertex;
  leaves: number;
}

const ENDED = -1;
const NEVER = 2 ** 30;

/** The most ports that a game shows, which is twice as many as the team can take. After that, every new vertex is a leaf. */
export function mostPorts({ agents, budget }: Resources): number {
  return 2 * agents * budget + 1000;
}

function baitAfter({ rule, top, baitGap }: Corridor, depth: number): number {
  const repeat = rule.baits?.repeat;
  if (repeat === undefined) return NEVER;
  if (repeat === 'evenly') return depth + baitGap;
  return top + Math.ceil((depth - top) * (repeat === 'doubling' ? 2 : repeat));
}

export class RecipeGame implements Game {
  readonly rootChildCount: number;
  readonly #rules: Recipe['rules'];
  readonly #resources: Resources;
  readonly #uses = new Map<string, number>();
  /** For each visited vertex: its corridor, or at a hub the rule behind its ports. */
  readonly #places: (Corridor | string | undefined)[];
  #portsLeft: number;

  constructor({ root, rules }: Recipe, resources: Resources) {
    this.#rules = rules;
    this.#resources = resources;
    this.#portsLeft = mostPorts(resources);
    this.#places = [root.rule];
    this.rootChildCount = this.#show(this.#amount(root.ports, 0));
  }

  reveal(move: Move): number {
    const place = this.#places[move.from];
    this.#places.push(undefined);
    if (typeof place !== 'object') return this.#begin(place, move);
    if (move.from !== place.tip) return this.#begin(place.rule.baits?.rule, move);
    if (place.leaves === 0) return this.#extend(place, move);
    place.leaves--;
    return 0;
  }

  finish(map: KnownTree): FrozenGame {
    return bestEnding(map, this.#resources);
  }

  #begin(name: string | undefined, move: Move): number {
    const rule = name === undefined ? undefined : this.#choose(name, move);
    if (!rule) return 0;
    const { padding, length, baits } = rule;
    const { depth } = move;
    const excess = padding ? Math.max(0, this.#descentsLeft(move) - this.#amount(padding, depth)) : 0;
    // A leaf costs two moves, which on a round trip are one step.
    const leaves = this.#resources.roundTrip ? excess : excess >> 1;
    const top = leaves > 0 ? depth : depth - 1;
    const baitGap = baits ? Math.max(1, this.#amount(baits.after, depth)) : NEVER;
    const corridor: Corridor = {
      rule,
      owner: move.agent,
      top,
      bottom: length ? top + this.#amount(length, depth) : NEVER,
      baitGap,
      nextBait: top + baitGap,
      tip: move.to,
      leaves,
    };
    if (leaves === 0) return this.#extend(corridor, move);
    this.#places[move.to] = corridor;
    return this.#show(leaves + 1);
  }

  /** Follows the fallbacks. If they go round in a circle, no rule is left. */
  #choose(first: string, move: Move): Rule | undefined {
    const { depth } = move;
    const tried: string[] = [];
    for (let name: string | undefined = first; name !== undefined; ) {
      const rule: Rule = this.#rules[name];
      const { fallback } = rule;
      if (!fallback) return rule;
      if (tried.includes(name)) return undefined;
      const uses = this.#uses.get(name) ?? 0;
      const isSpent = fallback.uses && uses >= this.#amount(fallback.uses, depth);
      const isTired = fallback.energy && this.#descentsLeft(move) < this.#amount(fallback.energy, depth);
      if (!isSpent && !isTired) {
        this.#uses.set(name, uses + 1);
        return rule;
      }
      tried.push(name);
      name = fallback.rule;
    }
    return undefined;
  }

  #extend(corridor: Corridor, { agent, to, depth, energy }: Move): number {
    const { rule, top } = corridor;
    const wayBack = rule.turn === 'top' && !this.#resources.roundTrip ? depth - top : depth;
    const mustTurn = rule.turn !== undefined && energy <= wayBack + 1;
    if (mustTurn || depth >= corridor.bottom || (rule.owned && agent !== corridor.owner)) {
      corridor.tip = ENDED;
      this.#places[to] = rule.end?.rule;
      return rule.end ? this.#show(this.#amount(rule.end.ports, top + 1)) : 0;
    }
    corridor.tip = to;
    this.#places[to] = corridor;
    if (depth < corridor.nextBait) return this.#show(1);
    corridor.nextBait = baitAfter(corridor, depth);
    return this.#show(2);
  }

  #descentsLeft({ depth, energy }: Move): number {
    return this.#resources.roundTrip ? (energy - depth) >> 1 : energy;
  }

  #show(wanted: number): number {
    const ports = Math.min(wanted, this.#portsLeft);
    this.#portsLeft -= ports;
    return ports;
  }

  #amount(amount: Amount, depth: number): number {
    return amountAt(amount, this.#resources, depth);
  }
}
