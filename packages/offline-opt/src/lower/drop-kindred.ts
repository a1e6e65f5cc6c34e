import type { Context } from '../context.ts';
import type { Plan } from '../plan.ts';
import type { Part } from '../problem.ts';

/** Takes routes out of the plan. Each is likely to share little-used edges with those before it. */
export function dropKindred({ meter, random }: Context, plan: Plan, count: number): Part[] {
  const marked = new Uint8Array(plan.visitors.length);
  const dropped: Part[] = [];
  while (dropped.length < count && plan.parts.length > 0) {
    let [chosen, bestScore] = [plan.parts[0], 0];
    for (const part of plan.parts) {
      let kinship = 0.5;
      for (let i = 0; i < part.length; i++) {
        if (marked[part[i]] === 1) kinship += 1 / (1 + plan.visitors[part[i]]);
      }
      const score = kinship * random() * random();
      if (score > bestScore) [chosen, bestScore] = [part, score];
      meter.spend(part.length + 20);
    }
    plan.remove(chosen);
    for (let i = 0; i < chosen.length; i++) marked[chosen[i]] = 1;
    dropped.push(chosen);
  }
  return dropped;
}
