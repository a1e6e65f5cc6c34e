import { IntTable, type Move, type Vertex } from '@treemax/core';
import type { Parameters } from './parameters.ts';

export type Role = 'owner' | 'helper' | 'guest';

interface Anchor {
  readonly vertex: Vertex;
  readonly depth: number;
  /** The deepest visited vertex of the main branch, which is a path. Undefined while neither branch is marked. */
  mainTip?: Vertex;
}

/** One hub with its legs, which are named by their ports at the hub. The rules are numbered as in the proof. */
export class Gadget {
  readonly #parameters: Parameters;
  /** 1 for each spent leg. */
  readonly #spent = new IntTable();
  /** For each leg, its number of unexplored ports less the one that it starts with. */
  readonly #extraPorts = new IntTable();
  #hasHadOwner = false;
  #ownerFinds = 0;
  #anchor: Anchor | undefined;

  constructor(parameters: Parameters) {
    this.#parameters = parameters;
  }

  /** The role of an agent that makes this gadget its home. */
  welcome(): Role {
    const role = this.#hasHadOwner ? 'helper' : 'owner';
    this.#hasHadOwner = true;
    return role;
  }

  /** The role of an agent that is back at this hub, its home. */
  welcomeBack(role: Role): Role {
    return role === 'owner' && this.#ownerFinds >= this.#parameters.c ? 'guest' : role;
  }

  /** The number of children of a find. */
  reveal(role: Role, leg: number, move: Move): number {
    const children = this.#childrenOf(role, leg, move);
    this.#extraPorts.add(leg, children - 1);
    if (role === 'owner') this.#ownerFinds++;
    else if (children === 0) this.#spent.set(leg, 1);
    if (this.#anchor?.mainTip === move.from) this.#anchor.mainTip = move.to;
    return children;
  }

  #childrenOf(role: Role, leg: number, { from, to, depth, energy }: Move): number {
    const { t, c, l } = this.#parameters;
    const height = depth - t;
    // Rule 1.
    if (this.#spent.get(leg) === 1 || role === 'helper') return 0;
    // Rule 2. The descent is cheap if the energy is at least the height.
    if (role === 'guest') return energy >= height && height >= l ? 0 : 1;
    // Rule 3.
    if (this.#ownerFinds < c - 1) return 1;
    // Rule 4.
    if (this.#extraPorts.get(leg) === 0) {
      this.#anchor = { vertex: to, depth };
      return 2;
    }
    // Rule 5. By Lemma 1 there is an anchor, and the find lies in one of its branches.
    const anchor = this.#anchor as Anchor;
    if (from === anchor.vertex) return 1;
    // Rule 6.
    anchor.mainTip ??= from;
    return from === anchor.mainTip && energy >= depth - anchor.depth ? 1 : 0;
  }
}
