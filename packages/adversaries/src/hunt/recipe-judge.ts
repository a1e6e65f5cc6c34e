import type { Resources, Strategy, Team } from '@treemax/core';
import { BestEnding } from '../best-ending.ts';
import { whyTooLarge } from '../recipe/adversary.ts';
import { RecipeGame } from '../recipe/game.ts';
import { type Recipe, rulesInUse } from '../recipe/recipe.ts';
import { HuntError, Trials } from './trials.ts';

export interface ScoredRecipe {
  readonly recipe: Recipe;
  readonly ratio: number;
  /** How many parts its rules in use have. */
  readonly parts: number;
  /** The size of the frozen tree. */
  readonly vertices: number;
  /** The same for games in which the team's energy went in about the same ways. */
  readonly niche: string;
}

/** Each fraction of the energy is rounded to one of this many steps. */
const STEPS = 12;
/** As a fraction of B. */
const SHALLOW = 1 / 6;

/** Says how badly a deterministic strategy does against a recipe, at one size. */
export class RecipeJudge {
  readonly trials: Trials;
  readonly #isRehearsal: boolean;

  /** A rehearsal is at a size that the caller did not ask about, so a failure there does not end the hunt. */
  constructor(strategy: Strategy, resources: Resources, isRehearsal: boolean) {
    this.trials = new Trials(strategy, resources);
    this.#isRehearsal = isRehearsal;
  }

  score(recipe: Recipe): ScoredRecipe | undefined {
    const team = this.#play(recipe);
    if (!team) return undefined;
    const { lower, vertices, frontier } = new BestEnding(team.map, team);
    const parts = rulesInUse(recipe).flatMap((name) => Object.keys(recipe.rules[name])).length;
    return { recipe, ratio: lower / team.map.size, parts, vertices, niche: nicheOf(team, frontier) };
  }

  #play(recipe: Recipe): Team | undefined {
    const { trials } = this;
    if (whyTooLarge(recipe, trials.resources) !== undefined) {
      trials.runs++;
      return undefined;
    }
    try {
      return trials.duel(new RecipeGame(recipe, trials.resources));
    } catch (error) {
      if (this.#isRehearsal && error instanceof HuntError) return undefined;
      throw error;
    }
  }
}

/** The fractions of the energy that went into climbing and into going down known edges, and how far down all is explored. */
function nicheOf(team: Team, frontier: number): string {
  const { agents, budget, map } = team;
  let climbs = 0;
  let descents = 0;
  for (let agent = 0; agent < agents; agent++) {
    const [moves, depth] = [budget - team.energy(agent), map.depth(team.position(agent))];
    climbs += (moves - depth) / 2;
    descents += (moves + depth) / 2;
  }
  const steps = (moves: number): number => Math.round((STEPS * moves) / (agents * budget));
  const level = frontier <= 1 ? 'root' : frontier < SHALLOW * budget ? 'shallow' : 'deep';
  return `${steps(climbs)} ${steps(descents - map.size + 1)} ${level}`;
}

/** By how much `a` beats `b`, if each part costs a ratio of `charge`. */
export function leadOf(a: ScoredRecipe, b: ScoredRecipe, charge: number): number {
  return a.ratio - b.ratio - charge * (a.parts - b.parts);
}

/** On a tie the shorter recipe wins, as idle parts would soak up the mutations. */
export function outranks(a: ScoredRecipe, b: ScoredRecipe, charge = 0): boolean {
  return (leadOf(a, b, charge) || b.parts - a.parts) > 0;
}
