// A plot travels without its table, so it carries the caveats of its rows itself.
import type { Standing } from '@treemax/results';
import { clip } from '../format.ts';

type Row = Pick<Standing, 'kind' | 'caveats'> & { readonly strategy: { name: string } };

/** A strategy's name in a plot, with a star if the notes below say more. */
export function starredName({ strategy, caveats }: Row, length = 34): string {
  return `${clip(strategy.name, length)}${caveats.length > 0 ? '*' : ''}`;
}

/** A sentence for each caveat, which names those it applies to. */
export function caveatNotes(standings: readonly Row[]): string[] {
  const online = standings.filter(({ kind }) => kind !== 'offline');
  const texts = new Set(online.flatMap(({ caveats }) => caveats.map(({ text }) => text)));
  return [...texts].map((text) => {
    const named = online.filter(({ caveats }) => caveats.some((caveat) => caveat.text === text));
    const names = named.map(({ strategy }) => clip(strategy.name, 34)).join(', ');
    return `* ${text}: ${named.length === online.length && online.length > 2 ? 'all strategies' : names}.`;
  });
}
