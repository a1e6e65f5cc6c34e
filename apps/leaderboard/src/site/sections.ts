import type { Results } from '@treemax/results';

/** A page's path without `.html`, and its label. */
type Section = [name: string, label: string];

/** These pages exist once, at the top of the whole site. */
export const SHARED_SECTIONS: readonly Section[] = [
  ['learn', 'Learn'],
  ['playground', 'Playground'],
  ['manual/index', 'Manual'],
  ['contribute', 'Contribute'],
];

/** The pages that each board has beside its ranking. The paper is about one way only. */
export function boardSections({ roundTrip, duels }: Results): Section[] {
  const all: [...Section, isShown: boolean][] = [
    ['instances', 'Instances', true],
    ['adversaries', 'Adversaries', duels.length > 0],
    ['replay', 'Replay', true],
    ['compare', 'Head to head', true],
    ['method', 'Method', true],
    ['downloads', 'Downloads', true],
    ['paper', 'The paper', !roundTrip],
  ];
  return all.filter(([, , isShown]) => isShown).map(([name, label]) => [name, label]);
}
