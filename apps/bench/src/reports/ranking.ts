// The results of a sweep as the terminal shows them.

import { counted, formatGuarantee, grouped, guaranteeUnder } from '@treemax/core/internal';
import type { Results, Standing } from '@treemax/results';
import { formatRatio } from '@treemax/results';
import {
  bestRunAbove,
  faultsOfAdversaries,
  floorOf,
  groupBy,
  rankingColumns,
} from '@treemax/results/internal';
import type { BenchResult } from '@treemax/runner';
import { describeFailure } from '@treemax/runner/internal';
import { note, report, table } from '../terminal/output.ts';
import { describeWorst, highlights, highlightsText } from './highlights.ts';

/** Prints the ranking, with details for the strategies that `-s` named. Returns whether all contributed code behaved. */
export function reportRanking(
  { results, standings, namedBy }: Pick<BenchResult, 'results' | 'standings' | 'namedBy'>,
  options: { json?: boolean },
): boolean {
  const details = standings.flatMap((standing) => {
    const argument = namedBy.get(standing.strategy.id);
    return argument === undefined ? [] : highlights(standing, argument, standings, results);
  });
  const columns = rankingColumns(results, [...namedBy.keys()]);
  const ranking = standings.map((standing) => {
    const { rival, replay } = details.find((detail) => detail.standing === standing) ?? {};
    return Object.assign({}, ...columns.map((column) => column.json?.(standing)), { rival, replay });
  });
  report(options, { ranking, ...results }, () =>
    [
      [...headings(results), rankingTable(standings, columns)].join('\n'),
      key(standings, results),
      ...details.map((detail) => highlightsText(detail, standings)),
    ].join('\n\n'),
  );

  const problems = [
    ...results.rejected.map(({ origin, failure }) => describeFailure(origin, failure)),
    ...[...faultsOfAdversaries(results)].map(
      ([id, failure]) =>
        `${describeFailure(`The adversary ${id}`, failure)} Those duels count against no strategy.`,
    ),
    ...standings.flatMap((standing) => problemsOf(standing, results)),
  ];
  for (const line of [...improvements(results), ...problems]) note(line);
  return problems.length === 0;
}

function headings({ shard, roundTrip }: Results): string[] {
  return [
    ...(shard ? [`Shard ${shard.index} of ${shard.count} only`] : []),
    ...(roundTrip ? ['Round trips: every agent ends at the root'] : []),
  ];
}

function key(standings: readonly Standing[], results: Results): string {
  const { leftOut = [] } = results;
  const lines: [applies: boolean, text: string][] = [
    [true, "Share is visited / the optimum's upper bound, as a geometric mean over families."],
    [
      standings.some(({ sharesPlace }) => sharesPlace),
      '= Tied: a paired comparison cannot tell them from the first of that place.',
    ],
    [
      true,
      'A ratio has an upper end only if its proof is accepted. The lower end is what has been found so far,',
    ],
    [
      true,
      `so a low one is no merit. No deterministic strategy has a ratio below ${formatRatio(floorOf(results))} (proof not refereed).`,
    ],
    [
      standings.some(({ fit }) => fit?.fitted),
      'A fitted strategy is ranked by the share that it keeps on unseen instances.',
    ],
    [leftOut.length > 0, `Left out, as they do not play round trips: ${leftOut.join(', ')}.`],
  ];
  return lines.flatMap(([applies, text]) => (applies ? text : [])).join('\n');
}

function rankingTable(standings: readonly Standing[], all: ReturnType<typeof rankingColumns>): string {
  const columns = all
    .flatMap(({ terminal }) => terminal ?? [])
    .map(({ title, align, cell }) => ({
      title,
      align,
      cells: standings.map((row) => String(cell(row) ?? '')),
    }))
    .filter(({ cells }) => cells.some((cell) => cell !== ''));
  return table(columns.map(({ align }) => align).join(''), [
    columns.map(({ title }) => title),
    ...standings.map((_, row) => columns.map(({ cells }) => cells[row])),
  ]);
}

function problemsOf({ strategy, worst, refuted, failedRuns }: Standing, results: Results): string[] {
  return [
    ...(failedRuns > 0
      ? [`${strategy.id} failed ${counted(failedRuns, 'run')}; results.json names each failure.`]
      : []),
    ...(refuted && worst
      ? [
          `${strategy.id} declares a guarantee of ${formatGuarantee(guaranteeUnder(strategy, results) as number, 3)}, which is refuted: its ratio is ${describeWorst(worst)}.`,
        ]
      : []),
  ];
}

function improvements({ instances, runs }: Results): string[] {
  const runsOn = groupBy(runs, ({ instance }) => instance);
  return instances.flatMap(({ id, lower }) => {
    const best = bestRunAbove(runsOn.get(id) ?? [], id, lower);
    return best
      ? [
          `${best.strategy} visits ${grouped(best.visited)} vertices of ${id}, above the optimum's lower bound of ${grouped(lower)}; treemax certify --from adopts its routes.`,
        ]
      : [];
  });
}
