// The tables as earlier releases wrote them. Nothing here may change, so it has its own copy of every word.
import { counted } from '@treemax/core/internal';
import type { Finding } from './caveats.ts';
import { findingsOf } from './caveats.ts';
import type { CsvColumns, RunRow, TextColumn } from './columns.ts';
import { FIRST_RUN_COLUMNS } from './columns.ts';
import { formatRatio } from './format-ratio.ts';
import { familiesOf } from './mean-share.ts';
import type { Results } from './results-file.ts';
import type { Standing } from './standings.ts';
import type { Interval } from './statistics.ts';
import { bootstrap, percentileInterval } from './statistics.ts';

/** The columns of `ranking.csv`, `runs.csv` and `ranking.tex`. */
export interface Layout {
  readonly ranking: CsvColumns<Standing>;
  readonly runs: CsvColumns<RunRow>;
  readonly latex: readonly TextColumn[];
  readonly latexFootnote?: string;
}

type IntervalOf = (standing: Standing) => Interval | undefined;

/** It gave an interval even where the instances are too few for one. */
export function firstLayout(): Layout {
  return basicLayout(
    ({ counted }) => percentileInterval(bootstrap([...familiesOf(counted).values()])),
    'Mean share',
  );
}

export function secondLayout(results: Results): Layout {
  const { ranking, runs, latex } = basicLayout(
    ({ interval, hasInterval }) => (hasInterval ? interval : undefined),
    results.roundTrip ? 'Mean share (round trips)' : 'Mean share',
  );
  const rule = (): string => (results.roundTrip ? 'round-trip' : 'one-way');
  const caveats = (standing: Standing): string[] => {
    const words: Partial<Record<Finding, string>> = {
      refuted: `guarantee of ${standing.strategy.guarantee} refuted`,
      failed: counted(standing.failedRuns, 'failed run'),
      unfinished: counted(standing.ladder.filter((rung) => rung.unfinished).length, 'unfinished rung'),
      notHunted: 'not hunted',
      changedSinceHunt: 'changed since its hunt',
      huntedLightly: 'hunted lightly',
      fixedTrees: 'fixed trees only',
    };
    return findingsOf(standing, results).flatMap((finding) => words[finding] ?? []);
  };
  const notes = (standing: Standing): string =>
    [
      ...(standing.tiedWithNext ? ['not told apart from the next'] : []),
      ...(standing.growing ? ['ratio still growing'] : []),
      ...caveats(standing),
    ].join('; ');
  return {
    ranking: {
      ...ranking,
      tied_with_next: ({ tiedWithNext }) => String(tiedWithNext),
      growing: ({ growing }) => String(growing),
      caveats: (standing) => caveats(standing).join('; '),
      rule,
    },
    runs: { ...runs, mirrored: ({ run }) => String(run.mirrored ?? false), rule },
    latex: [...latex, { title: 'Notes', align: 'l', cell: notes }],
  };
}

function basicLayout(intervalOf: IntervalOf, shareTitle: string): Layout {
  return {
    ranking: {
      rank: ({ rank }) => rank,
      strategy: ({ strategy }) => strategy.id,
      name: ({ strategy }) => strategy.name,
      kind: ({ kind }) => kind,
      share: ({ share }) => share,
      share_low: (standing) => intervalOf(standing)?.[0],
      share_high: (standing) => intervalOf(standing)?.[1],
      worst_ratio: ({ worst }) => worst?.ratio,
      guarantee: ({ guarantee }) => guarantee,
      failed_runs: ({ failedRuns }) => failedRuns,
    },
    runs: FIRST_RUN_COLUMNS,
    latex: [
      { title: 'Rank', align: 'r', cell: ({ rank }) => rank },
      { title: 'Strategy', align: 'l', cell: ({ strategy }) => strategy.name },
      { title: 'Kind', align: 'l', cell: ({ kind }) => kind },
      { title: shareTitle, align: 'r', cell: ({ share }) => share.toFixed(3) },
      {
        title: '95% interval',
        align: 'r',
        cell: (standing) =>
          intervalOf(standing)
            ?.map((end) => end.toFixed(3))
            .join('--'),
      },
      {
        title: 'Worst ratio',
        align: 'r',
        cell: ({ kind, worst }) => (kind === 'offline' ? undefined : worst && formatRatio(worst.ratio)),
      },
      { title: 'Guarantee', align: 'r', cell: ({ guarantee }) => guarantee },
    ],
  };
}
