/**
 * The strategy of docs/proofs/below-three.md, in its words, with all three rules that release agents. It visits
 * at least 203/600 of the optimum, whatever the released agents do.
 *
 * Marks: `follow` and `split-pair` before a step, with the pair's top and the lower ends of its longer and its shorter
 * way; `leftover` or `credit` before the heuristic gets an agent by that rule; `horizon` when phase 2 begins; and
 * `safe` or `swept` when the steps stop, by the safe test or because no edge is pending.
 */
import type { Team } from '@treemax/core';
import { Counts } from './counts.ts';
import { Ledger } from './ledger.ts';
import { Pairs, type Way } from './pairs.ts';
import { search } from './search.ts';

/** One run. Agents are used in the order of their numbers, and each is passed to `release` once, between steps. */
export class Steps {
  readonly #team: Team;
  readonly #release: (agent: number) => void;
  readonly #counts: Counts;
  readonly #ledger: Ledger;
  readonly #pairs: Pairs;
  #phase: 1 | 2 = 1;
  #used = 0;

  constructor(team: Team, release: (agent: number) => void) {
    this.#team = team;
    this.#release = release;
    this.#counts = new Counts(team);
    this.#ledger = new Ledger(this.#counts, team.budget);
    this.#pairs = new Pairs(team.reachable);
  }

  run(): void {
    const team = this.#team;
    const ledger = this.#ledger;
    while (this.#used < team.agents && this.#counts.someEdgeIsPending && !ledger.isSafe(team.agents)) {
      const usedPlusPairs = this.#used + this.#pairs.size;
      if (this.#phase === 1 && this.#used >= 2 && 40 * usedPlusPairs >= 37 * team.agents) {
        team.mark('horizon');
        this.#phase = 2;
        this.#counts.setHorizon(team.budget - ledger.scale + Math.ceil(ledger.scale / 5));
      } else if (this.#phase === 1 && ledger.hasCredit(usedPlusPairs)) {
        team.mark('credit');
        this.#release(this.#used++);
      } else {
        const first = this.#used;
        this.#step();
        for (let agent = first; agent < this.#used; agent++) this.#releaseLeftover(agent);
      }
      this.#counts.update();
    }

    const hasWork = (): boolean => this.#used < team.agents && this.#isUnfinished();
    if (hasWork()) team.mark(this.#counts.someEdgeIsPending ? 'safe' : 'swept');
    while (hasWork()) this.#release(this.#used++);
  }

  #step(): void {
    const team = this.#team;
    const pairs = this.#pairs;
    const { top, ways } = pairs.takeHighest();
    for (const way of ways) this.#dropFinishedEdges(way);
    const [longer, shorter] = ways[0].length >= ways[1].length ? ways : [ways[1], ways[0]];
    const follows = this.#phase === 2 || 3 * shorter.length <= this.#ledger.scale;
    team.mark(follows ? 'follow' : 'split-pair', top, longer.at(-1) ?? top, shorter.at(-1) ?? top);

    if (follows) for (const edge of shorter) this.#counts.set(edge, 0);
    for (const way of follows ? [longer] : [longer, shorter]) {
      const pair = search(team, this.#counts, this.#used++, top, way);
      if (pair) pairs.add(pair);
    }
    if (this.#phase === 1 && pairs.size > 0) this.#ledger.lowerScale(team.budget - pairs.highestDepth());
  }

  #dropFinishedEdges(way: Way): void {
    while (way.length > 0 && this.#counts.get(way[way.length - 1]) === 2) way.pop();
  }

  #releaseLeftover(agent: number): void {
    if (!this.#isUnfinished()) return;
    if (this.#team.energy(agent) > 0) this.#team.mark('leftover');
    this.#release(agent);
  }

  /** Whether anything within reach is unexplored, whatever the horizon. */
  #isUnfinished(): boolean {
    const map = this.#team.reachable;
    return map.openPortCount(map.root) > 0;
  }
}
