import type { Context } from '../context.ts';
import { Plan } from '../plan.ts';
import type { Chains } from '../upper/chains.ts';
import { isCheapToScout, Scout } from './scout.ts';
import { type SweepStyle, sweep } from './sweep.ts';

/** Agents times vertices, beyond which scouting for all agents would hold up the other methods for seconds. */
const MOST_SCOUTING = 2 ** 27;

/** The first routes: three sweeps, and one agent after another along the scout's best route. */
export function construct({ problem, meter, best }: Context, { byWorth, byDepth }: Chains): void {
  const { size, agents } = problem;
  const styles: SweepStyle[] = [
    // This one meets the chain bound if enough hangs from the chains, as it does for a single agent.
    { ends: byWorth.slice(0, agents).reverse(), reserved: true, thrifty: true },
    { ends: byWorth, reserved: false, thrifty: true },
    { ends: byDepth, reserved: false, thrifty: false },
  ];
  for (const style of styles) {
    best.offerPlan(new Plan(size, sweep(problem, style, meter)));
    if (best.optimal || meter.stopped) return;
  }

  const free = isCheapToScout(problem);
  if (!free && (meter.exhausted || agents * size > MOST_SCOUTING)) return;
  const scout = new Scout(problem, meter);
  const plan = new Plan(size);
  while (plan.parts.length < agents && !(free ? meter.stopped : meter.exhausted)) {
    plan.add(scout.route(plan.visitors));
  }
  best.offerPlan(plan);
}
