// Shows what a job brought.
import { drawRun } from '@treemax/drawing';
import type { Standing } from '@treemax/results';
import { formatPlace, rankingColumns } from '@treemax/results/internal';
import { count, formatResources, plural } from '../../format.ts';
import { create, find } from '../dom.ts';
import { Player } from '../player/player.ts';
import type { Outcome, PlayedRun, Ranking } from './protocol.ts';
import { saveFile } from './save-file.ts';

const SCORE_COLUMNS = rankingColumns({}).flatMap(({ playground }) => playground ?? []);
const player = new Player(find('#player'));

export function hideResults(): void {
  player.hide();
  find('#outcome').hidden = true;
  find('#ranking').hidden = true;
}

/** Returns a sentence that sums it up. */
export function showOutcome(outcome: Outcome): string {
  const { tree, lower, upper, notes, runs } = outcome;
  find('#notes').replaceChildren(...notes.map((note) => create('li', {}, note)));
  find('#outcome tbody').replaceChildren(...runs.map((run) => runRow(outcome, run)));
  find('#outcome').hidden = false;
  const first = runs.findIndex(({ isDraft }) => isDraft);
  player.open(
    {
      ...outcome,
      runs: runs.map((run, row) => ({ name: String(row), label: run.name, load: async () => run })),
    },
    { runs: [String(Math.max(1, first)), '0'] },
  );
  const optimum = lower === upper ? `is ${count(lower)}` : `lies between ${count(lower)} and ${count(upper)}`;
  return `${plural(tree.size, 'vertex', 'vertices')}, ${formatSize(outcome)}. The optimum ${optimum}.`;
}

/** Returns a sentence that sums it up. */
export function showRanking({ draft, standings }: Ranking): string {
  const own = standings.find(({ strategy }) => strategy.id === draft) as Standing;
  find('#ranking tbody').replaceChildren(...standings.map((row) => standingRow(row, row === own)));
  find('#ranking').hidden = false;
  return `Unofficially, ${own.strategy.name} would ${own.sharesPlace ? 'be tied for' : 'take'} place ${own.place} of ${standings.length} on the quick suite, one way.`;
}

function formatSize(outcome: Outcome): string {
  return `${formatResources(outcome)}${outcome.roundTrip ? ', on round trips' : ''}`;
}

function runRow(outcome: Outcome, run: PlayedRun): HTMLTableRowElement {
  const title = `${run.name}, ${formatSize(outcome)}`;
  const save = {
    className: 'link',
    ariaLabel: `${run.name}, as SVG`,
    onclick: () => saveFile(`${run.id}.svg`, drawRun({ ...outcome, ...run, title })),
  };
  return create(
    'tr',
    { className: run === outcome.runs[0] ? 'reference' : run.isDraft ? 'own' : '' },
    create('th', { scope: 'row' }, run.name),
    create('td', { className: 'number' }, create('strong', {}, count(run.visited))),
    barCell(run.visited / outcome.upper),
    create('td', { className: 'number optional' }, count(run.moves)),
    create('td', { className: 'number' }, create('button', save, 'SVG')),
  );
}

function standingRow(standing: Standing, isOwn: boolean): HTMLTableRowElement {
  const { strategy, share, failedRuns } = standing;
  const failures = create('span', { className: 'label alarm' }, plural(failedRuns, 'failed run'));
  return create(
    'tr',
    { className: isOwn ? 'own' : '' },
    create('td', { className: 'rank' }, formatPlace(standing) ?? ''),
    create('th', { scope: 'row' }, strategy.name, ...(failedRuns > 0 ? [' ', failures] : [])),
    ...SCORE_COLUMNS.map(({ cell }) =>
      create('td', { className: 'number' }, create('strong', {}, String(cell(standing) ?? ''))),
    ),
    barCell(share),
  );
}

function barCell(share: number): HTMLTableCellElement {
  const filled = create('span', {});
  filled.style.width = `${100 * share}%`;
  return create('td', { className: 'optional' }, create('span', { className: 'bar' }, filled));
}
