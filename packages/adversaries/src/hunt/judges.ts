import type { FrozenGame, Tree } from '@treemax/core';
import { reachOf } from '@treemax/core/internal';
import { solve } from '@treemax/offline-opt';
import { BestEnding } from '../best-ending.ts';
import { completeTree } from '../complete-tree.ts';
import { compress, expand, type Shape } from './shape.ts';
import type { Trials } from './trials.ts';

export interface Candidate {
  readonly shape: Shape;
  readonly ratio: number;
  /** The size of the tree that `freeze` would return. */
  readonly vertices: number;
}

/** Says how badly the strategy does on a shape. */
export interface Judge {
  /** The judge may give up, and return undefined, once the ratio is seen to be below `bar`. */
  score(shape: Shape, bar: number): Candidate | undefined;
  /** A shape that scores at least as well, without the parts that cannot matter. */
  trim(shape: Shape): Shape;
  freeze(shape: Shape): FrozenGame;
}

/** The shape only has to mislead the strategy: the optimum's long paths go wherever it did not look. */
export function deterministicJudge(trials: Trials): Judge {
  const { resources } = trials;
  const mostLower = resources.agents * reachOf(resources) + 1;
  return {
    score(shape, bar): Candidate | undefined {
      const map = trials.play(expand(shape), 0);
      if (mostLower / map.size < bar) return undefined;
      const { lower, vertices } = new BestEnding(map, resources);
      return { shape, ratio: lower / map.size, vertices };
    },
    trim: (shape) => compress(completeTree(trials.play(expand(shape), 0))),
    freeze: (shape) => new BestEnding(trials.play(expand(shape), 0), resources).freeze(),
  };
}

/** How far the mean of n seeds may plausibly lie above the true mean, times the square root of n. */
const NOISE = 0.25;

/** Scores the mean over the same seeds every time, and drops a shape as soon as the first few look hopeless. */
export function randomizedJudge(trials: Trials, seeds: readonly number[]): Judge {
  const { resources } = trials;
  const quickly = (tree: Tree): ReturnType<typeof solve> => solve({ tree, ...resources }, { effort: 0 });
  return {
    score(shape, bar): Candidate | undefined {
      const tree = expand(shape);
      let lower = Math.min(tree.size, resources.agents * reachOf(resources) + 1);
      let total = 0;
      for (let played = 1; played <= seeds.length; played++) {
        total += trials.play(tree, seeds[played - 1]).size;
        const mean = total / played;
        const hope = 1 + NOISE * (played ** -0.5 - seeds.length ** -0.5);
        if (played === 1 && (hope * lower) / mean >= bar) lower = quickly(tree).lower;
        if ((hope * lower) / mean < bar) return undefined;
      }
      return { shape, ratio: lower / (total / seeds.length), vertices: tree.size };
    },
    trim: (shape) => shape,
    freeze(shape): FrozenGame {
      const tree = expand(shape);
      return { tree, routes: quickly(tree).routes };
    },
  };
}
