import { openPortOf, type Subtree, type Team } from '@treemax/core';
import { moveRootDown, rankOf, type TrackedSubtree } from '@treemax/divide-explore/steps';
import FlatQueue from 'flatqueue';

/**
 * The unfinished subtrees, and the debt of the README's proof: the trunk, the charges and the deposits.
 *
 * A greedy agent can change any subtree, which the ledger notices only when that one comes first. Until then a
 * finished subtree keeps its deposit, so the debt may be overstated, but never understated.
 */
export class Ledger {
  readonly #team: Team;
  readonly #byHighestRoot = new FlatQueue<TrackedSubtree>();
  #trunk = 0;
  #charges = 0;
  #deposits = 0;

  constructor(team: Team) {
    this.#team = team;
  }

  /** Books an agent that sets out while S is the highest subtree. */
  charge(S: Subtree): void {
    this.#charges += this.#energyAt(S);
  }

  /** Keeps S for later, unless it is finished. */
  deposit(S: TrackedSubtree): void {
    if (this.#isFinished(S)) return;
    this.#deposits += this.#energyAt(S);
    this.#byHighestRoot.push(S, rankOf(this.#team, S));
  }

  /** Takes out the highest unfinished subtree, with its root as low as it goes. There must be one. */
  withdrawHighest(): TrackedSubtree {
    for (;;) {
      const S = this.#byHighestRoot.pop() as TrackedSubtree;
      this.#deposits -= this.#energyAt(S);
      if (this.#isFinished(S)) continue;
      const lowered = moveRootDown(this.#team.reachable, S);
      if (lowered === S) return S;
      this.#team.mark('descend', S.root, lowered.root);
      this.#trunk += this.#energyAt(S) - this.#energyAt(lowered);
      this.deposit(lowered);
    }
  }

  /** The debt once the withdrawn S is deposited again, and one more agent is charged. */
  debtAfterIdleAgent(S: Subtree): number {
    return this.#trunk + this.#charges + this.#deposits + 2 * this.#energyAt(S);
  }

  /** No offline routes visit more vertices than this, if S is the highest subtree. */
  ceiling(S: Subtree, unusedAgents: number): number {
    return 1 + this.#trunk + this.#charges + unusedAgents * this.#energyAt(S);
  }

  #energyAt(S: Subtree): number {
    return this.#team.budget - this.#team.map.depth(S.root);
  }

  #isFinished(S: Subtree): boolean {
    return openPortOf(this.#team.reachable, S, 'left') === undefined;
  }
}
