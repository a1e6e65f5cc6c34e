import type { FrozenGame, Tree } from '@treemax/core';
import { reachOf } from '@treemax/core/internal';
import { Dice } from './dice.ts';
import { type Candidate, deterministicJudge, randomizedJudge } from './judges.ts';
import { bestMiniature } from './miniature.ts';
import { search } from './search.ts';
import { compress, withinSight } from './shape.ts';
import { shrink } from './shrink.ts';
import type { Trials } from './trials.ts';

export interface TreeHunt {
  readonly trials: Trials;
  readonly seed: number;
  /** For a randomized strategy, how many seeds each tree is played with, and the lowest seed that may be used. */
  readonly seeds?: { readonly count: number; readonly least: number };
  readonly startTrees: readonly Tree[];
  /** Rises from 0, and the hunt ends by 1. */
  progress(): number;
  onImprove(best: Candidate): void;
}

/** The fractions of the work after which each phase ends. */
const MINIATURES_END = 0.15;
const SEARCH_ENDS = 0.9;
const SHRINKING_ENDS = 0.98;

/** The search over fixed trees. */
export function huntTrees({ trials, seed, seeds, startTrees, progress, onImprove }: TreeHunt): FrozenGame {
  const { resources } = trials;
  const reach = reachOf(resources);
  const dice = new Dice(seed, resources);
  const between = (from: number, to: number) => (): number => (progress() - from) / (to - from);

  const judge = seeds
    ? randomizedJudge(trials, range(seeds.least + dice.below(2 ** 31), seeds.count))
    : deterministicJudge(trials);
  const shapes = startTrees.map((tree) => judge.trim(withinSight(compress(tree), reach)));
  // A miniature is the paper's game, which is for one way and one deterministic strategy.
  const miniaturesEnd = seeds || resources.roundTrip || reach === 0 ? 0 : MINIATURES_END;
  const miniature = miniaturesEnd > 0 && bestMiniature(trials, dice, between(0, miniaturesEnd));
  const starts = shapes
    .concat(miniature ? [miniature] : [])
    .map((shape) => judge.score(shape, 0) as Candidate);

  // The empty shape is a lone root, with a ratio of 1.
  let best = judge.score([], 0) as Candidate;
  const onScore = (candidate: Candidate): void => {
    const advantage = candidate.ratio - best.ratio || best.vertices - candidate.vertices;
    if (advantage <= 0) return;
    best = candidate;
    onImprove(best);
  };
  starts.forEach(onScore);
  // Each draw costs a randomized strategy many runs.
  const sampling = seeds ? 0.4 : 0.15;
  const context = {
    judge,
    dice,
    resources,
    sampling,
    onScore,
    progress: between(miniaturesEnd, SEARCH_ENDS),
  };
  if (reach > 0) search(context, starts);

  const shrunk = shrink(judge, best, () => progress() >= SHRINKING_ENDS);
  if (shrunk.vertices < best.vertices) onImprove(shrunk);
  return judge.freeze(shrunk.shape);
}

export function range(first: number, length: number): number[] {
  return Array.from({ length }, (_, i) => first + i);
}
