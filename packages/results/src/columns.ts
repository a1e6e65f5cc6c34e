// The columns of the ranking and of the runs, for every place that shows them as a table.
import { type Field, grouped } from '@treemax/core/internal';
import { ratioOfRun, shareOfRun } from './cells.ts';
import { formatRatio } from './format-ratio.ts';
import { formatRange, ruleOf } from './ratio-range.ts';
import type { InstanceEntry, Results, RunEntry, StrategyEntry } from './results-file.ts';
import { countsTowardsMean } from './results-file.ts';
import type { Standing } from './standings.ts';
import { labelOf } from './standings.ts';
import type { Interval } from './statistics.ts';

export interface TextColumn {
  readonly title: string;
  readonly align: 'l' | 'r';
  /** Undefined leaves the cell empty. */
  cell(standing: Standing): Field;
}

/** Each column's field in a row, by the column's title. */
export type CsvColumns<Row> = Readonly<Record<string, (row: Row) => Field>>;

export interface RunRow {
  readonly run: RunEntry;
  readonly instance: InstanceEntry;
}

/** One fact about a standing, in the form that each place gives it. A place that is not named leaves it out. */
export interface RankingColumn {
  /** Fields of a row of `ranking` in `--json`. */
  json?(standing: Standing): object;
  readonly csv?: CsvColumns<Standing>;
  /** A column that is empty in every row is not printed. */
  readonly terminal?: TextColumn;
  readonly latex?: TextColumn;
  /** Beside the rank and the name. The playground plays no adversary, so it has no worst case to show. */
  readonly playground?: TextColumn;
}

const left = (title: string, cell: TextColumn['cell']): TextColumn => ({ title, align: 'l', cell });
const right = (title: string, cell: TextColumn['cell']): TextColumn => ({ title, align: 'r', cell });

export const formatShare = (share: number): string => share.toFixed(3);

const shareText = ({ share }: Standing): string => formatShare(share);
const intervalOf = ({ interval, hasInterval }: Standing): Interval | undefined =>
  hasInterval ? interval : undefined;
const parametersText = ({ parameters = {} }: StrategyEntry): string =>
  Object.entries(parameters)
    .map((pair) => pair.join('='))
    .join(' ');
const caveatTexts = ({ caveats }: Standing): string[] => caveats.map(({ text }) => text);
const notesOf = (standing: Standing): string[] => [
  ...(standing.growing ? ['ratio still growing'] : []),
  ...caveatTexts(standing),
];

/** `=2` for each of the strategies that share second place. */
export function formatPlace({ place, sharesPlace }: Standing): string | undefined {
  return place === undefined ? undefined : `${sharesPlace ? '=' : ''}${place}`;
}

/** Adds the worst ratio found if it is below the proven floor. On a user's own trees, that is the figure of interest. */
function rangeText(standing: Standing): string | undefined {
  const { range, worst } = standing;
  return formatRange(standing)?.concat(
    worst && range && worst.ratio < range.atLeast ? ` (${formatRatio(worst.ratio)} found)` : '',
  );
}

/**
 * The terminal stars the ids in `starred`. Programs may read a CSV file by position, so a new column goes last but
 * one, before the notes. After a release, a change to `csv` or `latex` needs a new edition: see `editions.ts`.
 */
export function rankingColumns(
  results: Pick<Results, 'roundTrip'>,
  starred: readonly string[] = [],
): RankingColumn[] {
  return [
    {
      json: ({ strategy, rank, place }) => ({ id: strategy.id, rank: rank ?? null, place: place ?? null }),
      csv: { rank: ({ rank }) => rank },
      terminal: right('#', formatPlace),
      latex: right('Rank', formatPlace),
    },
    {
      csv: { strategy: ({ strategy }) => strategy.id, name: ({ strategy }) => strategy.name },
      terminal: left('strategy', ({ strategy: { id } }) => (starred.includes(id) ? `${id} *` : id)),
      latex: left('Strategy', ({ strategy }) => strategy.name),
    },
    {
      json: ({ strategy }) => ({ parameters: strategy.parameters }),
      terminal: left('parameters', ({ strategy }) =>
        strategy.variantOf === undefined ? undefined : parametersText(strategy),
      ),
    },
    {
      json: ({ kind }) => ({ kind }),
      csv: { kind: ({ kind }) => kind },
      terminal: left('kind', (row) => `${labelOf(row)}${row.strategy.randomized ? ', randomized' : ''}`),
      latex: left('Kind', labelOf),
    },
    {
      json: ({ share }) => ({ share }),
      csv: { share: ({ share }) => share },
      terminal: right('share', shareText),
      latex: right(results.roundTrip ? 'Mean share (round trips)' : 'Mean share', shareText),
      playground: right('Mean share', shareText),
    },
    // With one instance, its count is what the user wants to know.
    {
      terminal: right('visited', ({ cells }) => (cells.length === 1 ? grouped(cells[0].visited) : undefined)),
    },
    {
      json: ({ interval, hasInterval }) => ({ interval, hasInterval }),
      csv: { share_low: (row) => intervalOf(row)?.[0], share_high: (row) => intervalOf(row)?.[1] },
      terminal: right('95% interval', (standing) => intervalOf(standing)?.map(formatShare).join('-')),
      latex: right('95% interval', (standing) => intervalOf(standing)?.map(formatShare).join('--')),
    },
    {
      json: ({ worst, ladder }) => ({
        worstRatio: worst?.ratio ?? null,
        ladder: ladder.map(({ duel, ...rung }) => ({ ...rung, adversary: duel?.adversary })),
      }),
      csv: { worst_ratio: ({ worst }) => worst?.ratio },
    },
    {
      json: ({ guarantee, refuted }) => ({ guarantee: guarantee ?? null, refuted }),
      csv: { guarantee: ({ guarantee }) => guarantee },
    },
    {
      json: ({ failedRuns, tiedWithNext, growing, caveats }) => ({
        failedRuns,
        tiedWithNext,
        growing,
        caveats,
      }),
      csv: {
        failed_runs: ({ failedRuns }) => failedRuns,
        tied_with_next: ({ tiedWithNext }) => String(tiedWithNext),
        growing: ({ growing }) => String(growing),
        caveats: (standing) => caveatTexts(standing).join('; '),
        rule: () => ruleOf(results),
      },
    },
    {
      json: ({ proofAccepted, range }) => ({ proofAccepted, range: range ?? null }),
      csv: { proof_accepted: ({ proofAccepted }) => String(proofAccepted), competitive_ratio: formatRange },
      terminal: left('competitive ratio', rangeText),
      latex: left('Competitive ratio', formatRange),
    },
    {
      json: ({ fit }) => ({ fit: fit ?? null }),
      csv: {
        place: ({ place }) => place,
        loss_on_unseen: ({ fit }) => fit?.loss,
        parameters: ({ strategy }) => parametersText(strategy),
      },
    },
    {
      terminal: left('notes', (standing) => notesOf(standing).join(', ')),
      latex: left('Notes', (standing) => notesOf(standing).join('; ')),
    },
  ];
}

/** The columns of `runs.csv` in the first edition. Later editions only add to them. */
export const FIRST_RUN_COLUMNS: CsvColumns<RunRow> = {
  strategy: ({ run }) => run.strategy,
  seed: ({ run }) => run.seed,
  instance: ({ run }) => run.instance,
  family: ({ instance }) => instance.family,
  vertices: ({ instance }) => instance.vertices,
  agents: ({ instance }) => instance.agents,
  budget: ({ instance }) => instance.budget,
  lower: ({ instance }) => instance.lower,
  upper: ({ instance }) => instance.upper,
  visited: ({ run }) => (run.status === 'completed' ? run.visited : undefined),
  moves: ({ run }) => (run.status === 'completed' ? run.moves : undefined),
  failure: ({ run }) => (run.status === 'failed' ? run.failure.kind : undefined),
};

/** With a column `tree_NAME` for each parameter of a generator, and `set_NAME` for each parameter of a strategy. */
export function runColumns(results: Results): CsvColumns<RunRow> {
  const strategies = new Map(results.strategies.map((strategy) => [strategy.id, strategy]));
  const strategyOf = ({ run }: RunRow): StrategyEntry => strategies.get(run.strategy) as StrategyEntry;
  const each = (
    prefix: string,
    all: readonly (object | undefined)[],
    field: (row: RunRow, name: string) => Field,
  ): CsvColumns<RunRow> =>
    Object.fromEntries(
      all
        .flatMap((values = {}) => Object.keys(values))
        .map((name) => [prefix + name, (row) => field(row, name)]),
    );
  return {
    ...FIRST_RUN_COLUMNS,
    mirrored: ({ run }) => String(run.mirrored ?? false),
    rule: () => ruleOf(results),
    in_mean: ({ instance }) => String(countsTowardsMean(instance)),
    share: ({ run, instance }) => shareOfRun(run, instance),
    ratio: ({ run, instance }) => ratioOfRun(run, instance),
    base_strategy: (row) => strategyOf(row).variantOf ?? row.run.strategy,
    tree_seed: ({ instance }) => instance.treeSeed,
    ...each(
      'tree_',
      results.instances.map(({ treeParameters }) => treeParameters),
      ({ instance }, name) => instance.treeParameters?.[name],
    ),
    ...each(
      'set_',
      results.strategies.map(({ parameters }) => parameters),
      (row, name) => {
        const value = strategyOf(row).parameters?.[name];
        return typeof value === 'boolean' ? String(value) : value;
      },
    ),
  };
}
