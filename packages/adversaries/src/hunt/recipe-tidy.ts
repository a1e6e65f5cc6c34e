import { type Field, fieldsOf, inReadingOrder, withField } from './recipe-edit.ts';
import type { RecipeJudge, ScoredRecipe } from './recipe-judge.ts';

/** Fields that are needed by the part that holds them. */
const REQUIRED = ['ports', 'after', 'uses', 'energy'];

/** Makes a recipe easier to read: it drops fields and digits for as long as the ratio holds. */
export function tidy(judge: RecipeJudge, start: ScoredRecipe, isOver: () => boolean): ScoredRecipe {
  let best = start;
  const tried = new Set<string>();
  const untried = ({ path }: Field): boolean => !tried.has(path.join()) && path.join() !== 'root,rule';
  for (let field = fieldsOf(best.recipe).find(untried); field; field = fieldsOf(best.recipe).find(untried)) {
    tried.add(field.path.join());
    for (const value of simplerValues(field)) {
      const scored = isOver() ? undefined : judge.score(withField(best.recipe, field.path, value));
      if (!scored || scored.ratio < best.ratio) continue;
      best = scored;
      break;
    }
  }
  return { ...best, recipe: inReadingOrder(best.recipe) };
}

function simplerValues({ name, value }: Field): unknown[] {
  if (typeof value !== 'number') {
    const { plus, ...fractions } = Object(value);
    const withoutPlus = plus !== undefined && Object.keys(fractions).length > 0 ? [fractions] : [];
    return REQUIRED.includes(name) ? withoutPlus : [undefined, ...withoutPlus];
  }
  const shorter = new Set([1, 2].map((digits) => Number(value.toPrecision(digits))));
  return [...shorter].filter((n) => n !== value && (name !== 'repeat' || n > 1));
}
