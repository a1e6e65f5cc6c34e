/**
 * The adversary of docs/proofs/lower-bound.md, in its words. That proof is ours and not the paper's: language
 * models wrote it, models and tests checked it, and no person has refereed it. The rules are in gadget.ts.
 */
import type { Adversary, FrozenGame, Game, KnownTree, Move } from '@treemax/core';
import { endGame } from './ending.ts';
import { Gadget, type Role } from './gadget.ts';
import { anchorRatio, type Parameters, playableParameters } from './parameters.ts';

export const anchorAdversary: Adversary = {
  id: 'anchor',
  name: 'Anchor',
  description:
    'Lets a branch be finished only once it is deep enough for the optimum to use. The ratio that it forces has the limit 2.22, by a proof that language models wrote and that no person has refereed.',
  start(agents, budget): Game {
    const resources = { agents, budget };
    return new AnchorGame(playableParameters(resources), anchorRatio(resources));
  },
};

interface Walker {
  /** The gadget and the leg that it entered last. */
  gadget: Gadget;
  leg: number;
  home?: Gadget;
  /** Its role in the gadget whose hub it reached last. */
  role: Role;
}

class AnchorGame implements Game {
  readonly rootChildCount: number;
  readonly forcedRatio?: number;
  readonly #parameters: Parameters;
  readonly #gadgets: readonly Gadget[];
  readonly #walkers: readonly Walker[];

  constructor(parameters: Parameters, forcedRatio?: number) {
    this.rootChildCount = parameters.n;
    this.forcedRatio = forcedRatio;
    this.#parameters = parameters;
    this.#gadgets = Array.from({ length: parameters.n }, () => new Gadget(parameters));
    const gadget = this.#gadgets[0];
    this.#walkers = Array.from({ length: parameters.k }, () => ({ gadget, leg: 0, role: 'guest' }));
  }

  observe({ agent, port, depth }: Move): void {
    const walker = this.#walkers[agent];
    const { t } = this.#parameters;
    if (port !== 0 && depth === 1) walker.gadget = this.#gadgets[port - 1];
    if (port !== 0 && depth === t + 1) walker.leg = port;
    if (depth !== t) return;
    // An agent that goes abroad never gets back to its home's hub (Lemma 2), so it can stay a guest.
    const { gadget, home } = walker;
    if (home === undefined) {
      walker.home = gadget;
      walker.role = gadget.welcome();
    } else {
      walker.role = home === gadget ? gadget.welcomeBack(walker.role) : 'guest';
    }
  }

  reveal(move: Move): number {
    const { t, delta } = this.#parameters;
    if (move.depth <= t) return move.depth === t ? delta : 1;
    const { gadget, role, leg } = this.#walkers[move.agent];
    return gadget.reveal(role, leg, move);
  }

  finish(map: KnownTree): FrozenGame {
    return endGame(map, this.#parameters);
  }
}
