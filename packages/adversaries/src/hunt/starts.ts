import type { Resources } from '@treemax/core';
import { reachOf } from '@treemax/core/internal';
import type { Dice } from './dice.ts';
import { mutate, randomBlock } from './mutate.ts';
import type { Part, Shape } from './shape.ts';

/** Draws one tree of a family. */
export type Family = (dice: Dice) => Shape;

const part = (length: number, copies: number, level = 0): Part => ({
  level,
  length: Math.max(1, Math.ceil(length)),
  copies: Math.max(1, Math.ceil(copies)),
});

/** Kinds of tree that are known to be hard, and random ones. Each hides k paths, as deep as agents reach, behind some bait. */
export function familiesFor(resources: Resources): Family[] {
  const [k, B] = [resources.agents, reachOf(resources)];
  const prize = [part(B, k)];
  const hiding =
    (bait: Family): Family =>
    (dice) => {
      const before = bait(dice);
      if (dice.chance(0.3)) return before.concat(prize, dice.chance(0.5) ? before : bait(dice));
      return dice.chance(0.5) ? before.concat(prize) : prize.concat(before);
    };

  // Proposition 3.
  const star: Family = (dice) => [part(1, (k * B * dice.pick([1, 1, 2, 12])) / 2)];
  // Appendix A.2 takes k paths of a third of B.
  const paths: Family = (dice) => {
    const length = dice.chance(0.5) ? Math.floor(B / 3) + dice.below(3) : dice.length(0);
    return [part(length, k * (dice.chance(0.5) ? 1 : B / Math.max(1, length)))];
  };
  const brooms: Family = (dice) => {
    const handle = dice.length(0);
    const bristle = dice.chance(0.5) ? 1 : dice.length(handle);
    const count = dice.chance(0.5) ? 1 : dice.scale(k);
    return [part(handle, count), part(bristle, (k * Math.max(1, B - handle)) / bristle / count, 1)];
  };
  const combs: Family = (dice) => {
    const [gap, tooth, teeth] = [dice.scale(B / 4), dice.scale(B / 2), dice.scale(3)];
    const count = dice.scale(k);
    const isSpineLast = dice.chance(0.5);
    const levels = Array.from({ length: Math.min(16, dice.scale(B / gap)) }, (_, level) => level);
    const spine = (level: number): Part => part(gap, level === 0 ? count : 1, level);
    const side = (level: number): Part => part(tooth, teeth, level + 1);
    return isSpineLast
      ? levels.flatMap((level) => [spine(level), side(level)])
      : levels.map(spine).concat(levels.map(side).reverse());
  };
  const bushes: Family = (dice) =>
    Array.from({ length: 2 + dice.below(4) }, (_, level) => part(dice.scale(B / 2), dice.scale(k), level));
  const random: Family = (dice) => mutate(mutate(randomBlock(0, dice), dice), dice);

  // The way to the prize passes a decoy at every step, so random choices seldom get there.
  const gauntlet: Family = (dice) => {
    const steps = 1 + dice.below(Math.min(B, 2 + Math.log2(k)));
    const [decoys, shortfall, bristle] = [dice.scale(2), dice.scale(B), dice.scale(2)];
    const bristles = dice.scale(2) * k * shortfall;
    const step = (level: number): Shape => [
      part(B - level - shortfall, decoys, level),
      part(bristle, bristles, level + 1),
      part(1, 1, level),
    ];
    return Array.from({ length: steps }, (_, level) => step(level))
      .flat()
      .concat(part(B - steps, k, steps));
  };

  return [star, paths, brooms, combs, bushes, random].map(hiding).concat(gauntlet);
}
