import type { ScoresFile } from '../../scores-file.ts';
import { choose, find, showProblem } from '../dom.ts';
import { loadJson, showLatest } from '../load.ts';
import { enhanceTables } from '../tables.ts';
import { readQuery, writeQuery } from '../url.ts';
import { comparisonOf } from './comparison.ts';

const target = find('#pair');
const a = find<HTMLSelectElement>('#side-a');
const b = find<HTMLSelectElement>('#side-b');

function showPair(): void {
  const inRankingOrder = [a, b].sort((x, y) => x.selectedIndex - y.selectedIndex);
  const loading = inRankingOrder.map(({ value }) => loadJson<ScoresFile>(`scores/${value}.json`));
  showLatest(Promise.all(loading), ([first, second]) => {
    target.replaceChildren(
      ...comparisonOf(first, second, { roundTrip: target.dataset.roundTrip === 'true' }),
    );
    enhanceTables();
  });
}

/** `other` gives way if both name the same strategy. */
function changePair(other: HTMLSelectElement): void {
  if (a.value === b.value) other.selectedIndex = other.selectedIndex === 1 ? 2 % other.length : 1;
  writeQuery({ a: a.value, b: b.value });
  showPair();
}

a.addEventListener('change', () => changePair(b));
b.addEventListener('change', () => changePair(a));
const asked = [[a, readQuery('a')] as const, [b, readQuery('b')] as const].filter(
  ([, value]) => value !== undefined,
);
const known = asked.filter(([select, value]) =>
  Array.from(select.options).some((option) => option.value === value),
);
if (known.length < asked.length) {
  showProblem('The link names a strategy that is not in these results.');
} else if (asked.length > 0) {
  for (const [select, value] of asked) choose(select, value);
  changePair(b);
} else {
  showPair();
}
