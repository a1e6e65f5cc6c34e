import type { Resources, Strategy } from '@treemax/core';
import type { Recipe } from '../recipe/recipe.ts';
import { outranks, RecipeJudge, type ScoredRecipe } from './recipe-judge.ts';
import { runCost } from './trials.ts';

/** The size of the first stage. Below it, a recipe's constant costs hide its idea. */
const SKETCH = { agents: 12, budget: 300 };
/** About how many times as many moves a game has as in the stage before. */
const GROWTH = 4;

/** Plays recipes at rising sizes, from stage 0 to the full size at stage `last`, and keeps the best at the full size. */
export class Stages {
  readonly judges: readonly RecipeJudge[];
  readonly last: number;
  best: ScoredRecipe | undefined;
  readonly #onImprove: (best: ScoredRecipe) => void;

  constructor(strategy: Strategy, full: Resources, onImprove: (best: ScoredRecipe) => void) {
    this.judges = sizesUpTo(full).map((size) => new RecipeJudge(strategy, size, size !== full));
    this.last = this.judges.length - 1;
    this.#onImprove = onImprove;
  }

  /** The moves charged so far. */
  get moves(): number {
    return this.judges.reduce((sum, { trials }) => sum + trials.runs * runCost(trials.resources), 0);
  }

  score(stage: number, recipe: Recipe): ScoredRecipe | undefined {
    const scored = this.judges[stage].score(recipe);
    if (scored && stage === this.last && (!this.best || outranks(scored, this.best))) {
      this.best = scored;
      this.#onImprove(scored);
    }
    return scored;
  }
}

/** The size of each stage. The last is `full` itself. */
function sizesUpTo(full: Resources): Resources[] {
  const moves = SKETCH.agents * SKETCH.budget;
  const agents = Math.min(full.agents, Math.max(SKETCH.agents, moves / full.budget));
  const budget = Math.min(full.budget, moves / agents);
  const steps = Math.round(Math.log((full.agents * full.budget) / (agents * budget)) / Math.log(GROWTH));
  const rehearsals = Array.from({ length: steps }, (_, step) => ({
    ...full,
    agents: Math.round(agents * (full.agents / agents) ** (step / steps)),
    budget: Math.round(budget * (full.budget / budget) ** (step / steps)),
  }));
  return [...rehearsals, full];
}
