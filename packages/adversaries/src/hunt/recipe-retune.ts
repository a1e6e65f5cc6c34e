/**
 * An idea carries over to another strategy, but its numbers do not, and with the wrong numbers it often forces less than
 * a star. So each idea keeps a line of its own, in which only numbers change, and no line ever replaces another. Every
 * line enters each stage, since an idea may need B far above k, and the work shifts to the leaders as the search goes on.
 */
import type { Recipe } from '../recipe/recipe.ts';
import type { Dice } from './dice.ts';
import { leap, nudge } from './recipe-rescale.ts';
import type { Stages } from './recipe-stages.ts';

interface Line {
  /** The idea as it came, and then each improvement. The last is the best at the current stage. */
  trail: Recipe[];
  ratio: number;
}

/** The most that a stage spends on replaying the lines of the stage before. */
const CARRYING = 0.25;
/**
 * The fraction of the first stage that goes to leaps from the ideas as they came. Small steps from an idea that fails would
 * only turn it into a star.
 */
const LEAPING = 0.4;
/** Retuning skips the smallest stage if there are more than this many, as numbers that fit it seldom fit the full size. */
const MOST_STAGES = 4;

export function retuneRecipes(
  stages: Stages,
  ideas: readonly Recipe[],
  dice: Dice,
  progress: () => number,
): void {
  const lines = ideas.map((idea): Line => ({ trail: [idea], ratio: 0 }));
  const first = stages.last < MOST_STAGES ? 0 : 1;
  const count = stages.last + 1 - first;
  for (let step = 0; step < count; step++) {
    const inStage = (): number => progress() * count - step;
    const ratioOf = (recipe: Recipe): number => stages.score(first + step, recipe)?.ratio ?? 0;
    for (const line of lines) carry(line, (recipe) => (inStage() < CARRYING ? ratioOf(recipe) : 0));

    for (let now = inStage(); now < 1; now = inStage()) {
      const isLeaping = step === 0 && now < LEAPING;
      const greed = isLeaping ? 1 : 3 * 30 ** progress();
      const line = lines.sort(byRatio)[Math.floor(lines.length * dice.random() ** greed)];
      const recipe = isLeaping ? leap(line.trail[0], dice) : nudge(line.trail.at(-1) as Recipe, dice);
      const ratio = ratioOf(recipe);
      if (ratio <= line.ratio) continue;
      line.trail.push(recipe);
      line.ratio = ratio;
    }
    lines.sort(byRatio);
  }
}

const byRatio = (a: Line, b: Line): number => b.ratio - a.ratio;

/** A recipe that is tuned to a cliff's edge at one size may fall off at the next, so its ancestors are tried as well. */
function carry(line: Line, ratioOf: (recipe: Recipe) => number): void {
  const { trail } = line;
  line.ratio = 0;
  for (let length = trail.length; length > 0; length = Math.floor(length / 2)) {
    const ratio = ratioOf(trail[length - 1]);
    if (ratio <= line.ratio) continue;
    line.trail = trail.slice(0, length);
    line.ratio = ratio;
  }
}
