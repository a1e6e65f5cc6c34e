import type { Resources } from '@treemax/core';
import { InputError } from '@treemax/core';
import { playsRule, resourcesOf } from '@treemax/core/internal';
import type { Results, RungEntry } from '@treemax/results';
import { LARGE_GAME } from '@treemax/results/internal';
import { type AdversaryOptions, assembleAdversaries } from '../plugins/adversaries.ts';
import type { FoundAdversary } from '../plugins/adversary-sources.ts';
import type { Field } from '../plugins/field.ts';

/**
 * By rising kB. Every k is odd and every B even, as the paper's adversaries need. The tight family wants B near a
 * large k, and a lure wants B far above k.
 */
export const FULL_LADDER: readonly RungEntry[] = [
  { agents: 7, budget: 24, shape: 'near' },
  { agents: 3, budget: 750, shape: 'far' },
  { agents: 31, budget: 96, shape: 'near' },
  { agents: 79, budget: 240, shape: 'near' },
  { agents: 15, budget: 4000, shape: 'far' },
  { agents: 255, budget: 768, shape: 'near' },
  { agents: 65, budget: 16_000, shape: 'far' },
];

export const SHORT_LADDER = FULL_LADDER.filter(({ agents, budget }) => agents * budget <= LARGE_GAME);

export interface Ladder {
  readonly rungs: readonly RungEntry[];
  readonly adversaries: readonly FoundAdversary[];
  readonly rejected: Results['rejected'];
}

/**
 * The adversaries that the options name take part, and with `installed` all others that play the rule. A recipe that
 * was hunted for one strategy meets only that one, unless it is named.
 */
export async function assembleLadder(
  rungs: readonly RungEntry[],
  installed: boolean,
  options: Omit<AdversaryOptions, 'sizes'> & Pick<Resources, 'roundTrip'> & { readonly field: Field },
): Promise<Ladder> {
  if (!installed && !options.adversaries?.length) return { rungs: [], adversaries: [], rejected: [] };
  const all = await assembleAdversaries({
    ...options,
    sizes: rungs.map((rung) => resourcesOf({ ...rung, roundTrip: options.roundTrip })),
  });
  const hasOpponent = ({ target }: FoundAdversary): boolean =>
    target === undefined || options.field.entrants.some(({ entry }) => entry.id === target);
  const adversaries = all.adversaries
    .filter((found) => found.isNamed || (installed && playsRule(found, options) && hasOpponent(found)))
    .map((found) => (found.isNamed ? { ...found, target: undefined } : found));
  for (const { id, isNamed, refusal } of adversaries.filter(({ sizes }) => sizes.length === 0)) {
    const problem = `The adversary ${id} plays no size of the ladder. ${refusal}`;
    if (isNamed) throw new InputError(problem);
    options.onNote?.(problem);
  }
  return { rungs, adversaries, rejected: all.rejected.filter(({ isNamed }) => installed || isNamed) };
}
