// What varies in an experiment, and how the scores move with it.
import { mean } from '@treemax/core/internal';
import { ratioOfRun, shareOfRun } from './cells.ts';
import type { InstanceEntry, Results, RunEntry, StrategyEntry } from './results-file.ts';
import { countsTowardsMean } from './results-file.ts';
import { groupBy } from './statistics.ts';

/** With more panels than this, a plot pools them. */
const MOST_PANELS = 12;

type Value = number | string | boolean;

interface Sample {
  readonly run: RunEntry;
  readonly instance: InstanceEntry;
  readonly strategy: StrategyEntry;
}

interface Variable {
  /** Its column in `runs.csv`. */
  readonly column: string;
  readonly label: string;
  valueIn(sample: Sample): Value | undefined;
}

/** The mean over the runs, and their quartiles. */
export interface Spread {
  readonly mean: number;
  readonly low: number;
  readonly high: number;
}

export interface SweepPoint {
  /** The values of the other things that vary, such as `B = 100`. Empty if nothing else does. */
  readonly panel: string;
  /** The name of the line: a strategy, with the values of its other parameters if they vary. */
  readonly series: string;
  readonly x: Value;
  readonly share: Spread;
  /** Missing if every run failed. */
  readonly ratio?: Spread;
}

export interface Sweep extends Pick<Variable, 'column' | 'label'> {
  readonly points: readonly SweepPoint[];
  /** The labels of what else varies within a point, apart from trees and seeds. */
  readonly pooled: readonly string[];
  readonly failedRuns: number;
}

const FAMILY: Variable = { column: 'family', label: 'family', valueIn: ({ instance }) => instance.family };

/**
 * A sweep for each parameter that `--set` gave several values. Unless `ofSizes` is false, also one for k, B and each
 * parameter of a generator, if it varies within a family. The shipped suites vary those only to be diverse.
 */
export function sweepsOf(results: Results, { ofSizes = true } = {}): Sweep[] {
  const instances = new Map(results.instances.filter(countsTowardsMean).map((entry) => [entry.id, entry]));
  const strategies = new Map(
    results.strategies.filter(({ kind }) => kind !== 'offline').map((entry) => [entry.id, entry]),
  );
  const samples = results.runs.flatMap((run): Sample[] => {
    const [instance, strategy] = [instances.get(run.instance), strategies.get(run.strategy)];
    return instance && strategy ? [{ run, instance, strategy }] : [];
  });
  const namesIn = (all: readonly (object | undefined)[]): string[] => [
    ...new Set(all.flatMap((values = {}) => Object.keys(values))),
  ];
  const ofInstances: Variable[] = [
    { column: 'agents', label: 'k', valueIn: ({ instance }) => instance.agents },
    { column: 'budget', label: 'B', valueIn: ({ instance }) => instance.budget },
    ...namesIn([...instances.values()].map(({ treeParameters }) => treeParameters)).map(
      (name): Variable => ({
        column: `tree_${name}`,
        label: name,
        valueIn: ({ instance }) => instance.treeParameters?.[name],
      }),
    ),
  ];
  const sizes = ofSizes
    ? ofInstances.filter((variable) => variesWithin(samples, variable, ({ instance }) => instance.family))
    : [];
  const parameters = namesIn([...strategies.values()].map((strategy) => strategy.parameters))
    .map(
      (name): Variable => ({
        column: `set_${name}`,
        label: name,
        valueIn: ({ strategy }) =>
          strategy.variantOf === undefined ? undefined : strategy.parameters?.[name],
      }),
    )
    .filter((variable) => variesWithin(samples, variable, baseOf));
  // A family of one tree is only another draw, as with a user's own trees.
  const hasFamilies =
    ofSizes &&
    variesWithin(
      samples,
      { valueIn: ({ instance }) => instance.treeSeed },
      ({ instance }) => instance.family,
    );
  const others = [...(hasFamilies ? [FAMILY] : []), ...sizes];

  return [
    ...sizes.map((x) => sweepOver(x, samples, others, ({ strategy }) => strategy.name)),
    ...parameters.map((x) =>
      sweepOver(x, samples, others, (sample) =>
        [
          baseOf(sample),
          described(
            sample,
            parameters.filter((other) => other !== x),
          ),
        ]
          .filter(Boolean)
          .join(', '),
      ),
    ),
  ];
}

function sweepOver(
  x: Variable,
  all: readonly Sample[],
  others: readonly Variable[],
  seriesOf: (sample: Sample) => string,
): Sweep {
  const samples = all.filter((sample) => x.valueIn(sample) !== undefined);
  const fixed: Variable[] = [];
  const pooled: string[] = [];
  for (const other of others.filter(
    (variable) => variable !== x && variesWithin(samples, variable, () => ''),
  )) {
    const panelOf = (sample: Sample): string => described(sample, [...fixed, other]);
    // Where two things move together, such as k and B at a fixed kB, panels would hold one point each.
    if (variesWithin(samples, x, panelOf) && new Set(samples.map(panelOf)).size <= MOST_PANELS)
      fixed.push(other);
    else pooled.push(other.label);
  }
  const groups = groupBy(samples, (sample) =>
    JSON.stringify([described(sample, fixed), seriesOf(sample), x.valueIn(sample)]),
  );
  const points = [...groups.values()].map((group): SweepPoint => {
    const ratios = group.flatMap(({ run, instance }) => ratioOfRun(run, instance) ?? []);
    return {
      panel: described(group[0], fixed),
      series: seriesOf(group[0]),
      x: x.valueIn(group[0]) as Value,
      share: spreadOf(group.map(({ run, instance }) => shareOfRun(run, instance))),
      ratio: ratios.length > 0 ? spreadOf(ratios) : undefined,
    };
  });
  return {
    column: x.column,
    label: x.label,
    points,
    pooled,
    failedRuns: samples.filter(({ run }) => run.status === 'failed').length,
  };
}

function baseOf({ strategy }: Sample): string {
  return strategy.variantOf ?? strategy.id;
}

function described(sample: Sample, variables: readonly Variable[]): string {
  return variables
    .flatMap((variable) => {
      const value = variable.valueIn(sample);
      return value === undefined ? [] : variable === FAMILY ? String(value) : `${variable.label} = ${value}`;
    })
    .join(', ');
}

function variesWithin(
  samples: readonly Sample[],
  variable: Pick<Variable, 'valueIn'>,
  groupOf: (sample: Sample) => string,
): boolean {
  return [...groupBy(samples, groupOf).values()].some(
    (group) => new Set(group.flatMap((sample) => variable.valueIn(sample) ?? [])).size > 1,
  );
}

/** The quartiles are interpolated as pandas does it. */
function spreadOf(values: readonly number[]): Spread {
  const sorted = values.toSorted((a, b) => a - b);
  const quantile = (part: number): number => {
    const at = part * (sorted.length - 1);
    return sorted[Math.floor(at)] + (at % 1) * (sorted[Math.ceil(at)] - sorted[Math.floor(at)]);
  };
  return { mean: mean(values), low: quantile(0.25), high: quantile(0.75) };
}
