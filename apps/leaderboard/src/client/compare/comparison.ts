// The part of the head-to-head page that the choice of strategies replaces.
import { compareStandings, type Results } from '@treemax/results';
import { type Chart, NARROW } from '../../charts/chart.ts';
import { pairChart } from '../../charts/pair.ts';
import { count, formatBracket, formatLead, formatShare } from '../../format.ts';
import type { Score, ScoresFile } from '../../scores-file.ts';
import { create } from '../dom.ts';

type Row = readonly [a: Score, b: Score];

const leadOf = ([a, b]: Row): number => a.share - b.share;

export function comparisonOf(a: ScoresFile, b: ScoresFile, rule: Pick<Results, 'roundTrip'>): Element[] {
  const others = new Map(b.counted.map((score) => [score.slug, score]));
  const rows = a.counted
    .flatMap((score): Row[] => {
      const other = others.get(score.slug);
      return other ? [[score, other]] : [];
    })
    .sort((x, y) => leadOf(y) - leadOf(x));
  const { difference, interval, tied } = compareStandings(a, b);
  const certainty = interval
    ? `Its paired 95% interval runs from ${interval.map(formatLead).join(' to ')}, so these instances ${tied ? 'do not tell' : 'tell'} the two apart.`
    : 'There are too few instances for an interval.';
  return [
    create('div', { className: 'halves' }, figureOf(pairChart([a, b], rows, rule)), tallyOf(a, b, rows)),
    create(
      'p',
      {},
      'In mean share, the difference is ',
      create('strong', {}, formatLead(difference)),
      `. ${certainty}`,
    ),
    create('h2', {}, 'Vertices visited'),
    create('p', { className: 'note' }, 'Means over orientations and seeds, where there are several.'),
    tableOf(a, b, rows),
  ];
}

function figureOf(chart: Chart): Element {
  const href = URL.createObjectURL(new Blob([chart.document()], { type: 'image/svg+xml' }));
  const link = create(
    'a',
    { href, download: `${chart.name}.svg`, ariaLabel: `${chart.title}, as SVG` },
    'SVG',
  );
  return create(
    'figure',
    { className: 'chart half' },
    // A chart escapes all the text that it draws.
    create('div', { className: 'wide', innerHTML: chart.inline(chart.width) }),
    create('div', { className: 'narrow', innerHTML: chart.inline(NARROW) }),
    create(
      'figcaption',
      {},
      'A dot for each instance. On the diagonal, both visit equally many vertices. ',
      link,
    ),
  );
}

function tallyOf(a: ScoresFile, b: ScoresFile, rows: readonly Row[]): Element {
  const tally = (sign: number): string => count(rows.filter((row) => Math.sign(leadOf(row)) === sign).length);
  const wins = ({ strategy, page, share, caveats }: ScoresFile, sign: number): Element => {
    const labels = caveats.flatMap(({ text }) => [' ', create('span', { className: 'label alarm' }, text)]);
    const details = create(
      'small',
      {},
      `of ${count(rows.length)}; its mean share is ${formatShare(share)}`,
      ...labels,
    );
    const term = create('dt', {}, create('a', { href: page }, strategy.name), ' is ahead on');
    return create('div', {}, term, create('dd', {}, `${tally(sign)} `, details));
  };
  const level = create('div', {}, create('dt', {}, 'They are level on'), create('dd', {}, tally(0)));
  return create('dl', { className: 'scores stacked' }, wins(a, 1), level, wins(b, -1));
}

/** The attributes `data-*` are those of Table.astro, by which tables.ts sorts. */
function tableOf(a: ScoresFile, b: ScoresFile, rows: readonly Row[]): Element {
  const header = (label: string, className: string, data = {}): Element =>
    withData(create('th', { scope: 'col', className }, label), data);
  const headers = create(
    'tr',
    {},
    header('Instance', '', { sort: 'instance' }),
    header('Optimum', 'number optional'),
    header(a.strategy.name, 'number'),
    header(b.strategy.name, 'number'),
    header('Lead in share', 'number optional', { sort: 'lead', first: 'descending' }),
    header('Runs', 'number'),
  );
  const table = create(
    'table',
    {},
    create('thead', {}, headers),
    create('tbody', {}, ...rows.map(tableRowOf)),
  );
  return create(
    'section',
    { className: 'scroll', ariaLabel: 'Vertices visited on each instance', tabIndex: 0 },
    table,
  );
}

function tableRowOf(row: Row): Element {
  const [{ instance, slug, run }, { run: beside }] = row;
  const lead = leadOf(row);
  const visitedCell = ({ visited, failed }: Score, isAhead: boolean): Element =>
    create(
      'td',
      { className: isAhead ? 'number ahead' : 'number' },
      count(visited),
      failed ? create('small', { className: 'failure' }, ' failed') : '',
    );
  const name = create('th', { scope: 'row' }, create('a', { href: `instances/${slug}.html` }, instance.id));
  const replay = create('a', { href: `replay.html?instance=${slug}&run=${run}&beside=${beside}` }, 'Replay');
  return create(
    'tr',
    {},
    withData(name, { value: instance.id }),
    create('td', { className: 'number optional' }, formatBracket(instance)),
    visitedCell(row[0], lead > 0),
    visitedCell(row[1], lead < 0),
    withData(create('td', { className: 'number optional' }, formatLead(lead)), { value: lead }),
    create('td', { className: 'number' }, run && beside ? replay : '–'),
  );
}

function withData(element: HTMLElement, data: object): HTMLElement {
  Object.assign(element.dataset, data);
  return element;
}
