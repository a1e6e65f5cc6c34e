import { InputError } from '@treemax/core';
import { playsRule, resourcesOf } from '@treemax/core/internal';
import type { Results, RungEntry } from '@treemax/results';
import { adversariesMet, LARGE_GAME } from '@treemax/results/internal';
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

const SHORT_LADDER = FULL_LADDER.filter(({ agents, budget }) => agents * budget <= LARGE_GAME);

export interface Ladder {
  readonly rungs: readonly RungEntry[];
  readonly adversaries: readonly FoundAdversary[];
  readonly rejected: Results['rejected'];
}

interface LadderOptions
  extends Omit<AdversaryOptions, 'sizes'>,
    Pick<Results, 'roundTrip' | 'lightlyHunted'> {
  readonly field: Field;
  /** Whether the installed adversaries take part, beside those that the option `adversaries` names. */
  readonly installed: boolean;
  /** A public board has every rung, and its unhunted entries meet the common hunted recipes. Other benches are spared both. */
  readonly isBoard: boolean;
}

/** An adversary that is named meets every entry, even if it is a recipe that was hunted for one of them. */
export async function assembleLadder(options: LadderOptions): Promise<Ladder> {
  const { field, installed, isBoard, lightlyHunted } = options;
  if (!installed && !options.adversaries?.length) return { rungs: [], adversaries: [], rejected: [] };
  const rungs = isBoard ? FULL_LADDER : SHORT_LADDER;
  const all = await assembleAdversaries({
    ...options,
    sizes: rungs.map((rung) => resourcesOf({ ...rung, roundTrip: options.roundTrip })),
  });
  const candidates = all.adversaries
    .filter((found) => found.isNamed || (installed && playsRule(found, options)))
    .map((found) => ({
      ...found,
      target: found.isNamed ? undefined : found.target,
      forUnhunted: isBoard && !found.isNamed ? found.forUnhunted : undefined,
    }));
  const met = new Set(
    field.entries.flatMap(({ entry }) => adversariesMet(entry, { adversaries: candidates, lightlyHunted })),
  );
  const adversaries = candidates.filter((found) => found.target === undefined || met.has(found));
  for (const { id, isNamed, refusal } of adversaries.filter(({ sizes }) => sizes.length === 0)) {
    const problem = `The adversary ${id} plays no size of the ladder. ${refusal}`;
    if (isNamed) throw new InputError(problem);
    options.onNote?.(problem);
  }
  return { rungs, adversaries, rejected: all.rejected.filter(({ isNamed }) => installed || isNamed) };
}
