import type { KnownTree } from '@treemax/core';
import { BestEnding } from '../best-ending.ts';
import { completeTree } from '../complete-tree.ts';
import { LowerBoundGame } from '../lower-bound/game.ts';
import type { Parameters } from '../lower-bound/parameters.ts';
import type { Dice } from './dice.ts';
import { compress, type Shape } from './shape.ts';
import type { Trials } from './trials.ts';

/** The fraction of the work that goes to fresh draws, before the best of them is refined. */
const DRAWING = 0.5;

/**
 * The paper's adaptive game proves nothing outside its constraints, but it still tailors every path to the
 * agent that walks it, which no regular family does. This searches its dimensions until `progress` reaches 1,
 * and returns the worst tree that it grew for a deterministic strategy.
 */
export function bestMiniature(trials: Trials, dice: Dice, progress: () => number): Shape | undefined {
  const { agents: k, budget: B } = trials.resources;
  const draw = (): Parameters => {
    const d1 = 1 + dice.below(B / 3);
    const l = dice.chance(0.5) ? 1 + dice.below(k) : Math.floor(k / 2) + dice.scale(k / 4);
    return { l, B, d1, d2: d1 + 1 + dice.below(B / 3), delta: 1 + dice.scale(4) };
  };
  const refine = (parameters: Parameters): Parameters => {
    const nudged = (value: number, least: number, most: number): number =>
      Math.max(least, Math.min(most, dice.chance(0.35) ? dice.nudge(value) : value));
    const d1 = nudged(parameters.d1, 1, B);
    return {
      l: nudged(parameters.l, 1, 2 * k),
      // The rules use B only to set a branch's budget.
      B: nudged(parameters.B, 1, 2 * B),
      d1,
      d2: nudged(parameters.d2, d1 + 1, B),
      delta: nudged(parameters.delta, 2, B),
    };
  };

  let best: { parameters: Parameters; ratio: number; map: KnownTree } | undefined;
  for (let now = progress(); now < 1; now = progress()) {
    const parameters: Parameters = best && now >= DRAWING ? refine(best.parameters) : draw();
    const { map } = trials.duel(new LowerBoundGame(k, parameters));
    const ratio = new BestEnding(map, trials.resources).lower / map.size;
    if (ratio >= (best?.ratio ?? 0)) best = { parameters, ratio, map };
  }
  return best && compress(completeTree(best.map));
}
