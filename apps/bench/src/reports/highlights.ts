// What a bench tells the author of a strategy: how it compares, where it loses, and how to watch that.
import {
  type Cell,
  type Comparison,
  compareStandings,
  formatRatio,
  type Results,
  type RunEntry,
  type Standing,
  type WorstCase,
} from '@treemax/results';
import { duelCommand, runCommand } from '@treemax/results/internal';
import { table } from '../terminal/output.ts';

const SHOWN = 3;
const WATCH = '--html replay.html';

export interface Highlights {
  readonly standing: Standing;
  /** Against the best of the other online strategies. */
  readonly rival?: Comparison & { readonly id: string };
  /** The commands that play again its poorest run among those of the mean, and its worst case. */
  readonly replay: { readonly instance: string; readonly worstRatio?: string };
}

/** `argument` names the strategy to `-s`. */
export function highlights(
  standing: Standing,
  argument: string,
  standings: readonly Standing[],
  results: Results,
): Highlights {
  const { worst, cells } = standing;
  const replayRun = ({ instance }: Cell, runs: readonly RunEntry[]): string =>
    runCommand(results, instance, poorest(runs), argument);
  const replayCase = (found: WorstCase): string => {
    if ('duel' in found) return duelCommand(results, found.duel, argument);
    const cell = cells.find(({ instance }) => instance === found.instance) as Cell;
    return replayRun(
      cell,
      cell.runs.filter(({ status, mirrored }) => status === 'completed' && mirrored === found.mirrored),
    );
  };
  const [rival] = rivalsOf(standing, standings);
  const weakest = byFallingShare(standing.counted).at(-1) as Cell;
  return {
    standing,
    rival: rival && { id: rival.strategy.id, ...compareStandings(standing, rival) },
    replay: { instance: replayRun(weakest, weakest.runs), worstRatio: worst && replayCase(worst) },
  };
}

export function highlightsText(
  { standing, rival, replay }: Highlights,
  standings: readonly Standing[],
): string {
  const { worst, caveats } = standing;
  const lines = [instanceTable(standing, standings)];
  if (rival) lines.push(describeComparison(rival));
  lines.push('To watch it on its worst instance:', `  ${replay.instance} ${WATCH}`);
  if (worst) lines.push(`The worst ratio found for it so far is ${describeWorst(worst)}.`);
  if (worst && replay.worstRatio !== replay.instance) lines.push(`  ${replay.worstRatio}`);
  if (caveats.some(({ kind }) => kind === 'not-hunted'))
    lines.push('It has not had a full hunt here, so treemax hunt may find a worse case.');
  return lines.join('\n');
}

export function describeWorst(worst: WorstCase): string {
  const place =
    'instance' in worst
      ? `on ${worst.instance.id}${worst.mirrored ? ', mirrored' : ''}`
      : `against ${worst.duel.adversary} at k = ${worst.duel.agents} and B = ${worst.duel.budget}`;
  return `${formatRatio(worst.ratio)}, ${place}`;
}

function describeComparison({ id, difference, interval, tied }: Comparison & { id: string }): string {
  const signed = (value: number): string =>
    `${value < 0 ? '' : '+'}${value.toFixed(3)}`.replace('-0.000', '+0.000');
  const spread = interval
    ? `95% interval ${interval.map(signed).join(' to ')}${tied ? ', so the two cannot be told apart' : ''}`
    : 'too few instances for an interval';
  return `Paired difference to its best rival, ${id}: ${signed(difference)} (${spread}).`;
}

function instanceTable(standing: Standing, standings: readonly Standing[]): string {
  const rivalCells = rivalsOf(standing, standings).flatMap(({ counted }) => counted);
  const row = (label: string, { instance, share }: Cell): string[] => {
    const [best] = byFallingShare(rivalCells.filter((cell) => cell.instance === instance));
    return [label, instance.id, share.toFixed(3), best ? `${best.share.toFixed(3)} (${best.strategy})` : ''];
  };
  const sorted = byFallingShare(standing.counted);
  const best = sorted.slice(0, Math.min(SHOWN, Math.ceil(sorted.length / 2)));
  const worst = sorted.slice(best.length).slice(-SHOWN).reverse();
  return table('llrl', [
    [standing.strategy.id, 'instance', 'share', 'best of the others'],
    ...best.map((cell) => row('best', cell)),
    ...worst.map((cell) => row('worst', cell)),
  ]);
}

function rivalsOf(standing: Standing, standings: readonly Standing[]): Standing[] {
  return standings.filter((other) => other.kind !== 'offline' && other !== standing && !other.fit?.fitted);
}

function byFallingShare(cells: readonly Cell[]): Cell[] {
  return cells.toSorted((a, b) => b.share - a.share);
}

function poorest(runs: readonly RunEntry[]): RunEntry {
  const visited = (run: RunEntry): number => (run.status === 'completed' ? run.visited : 0);
  return runs.toSorted((a, b) => visited(a) - visited(b))[0];
}
