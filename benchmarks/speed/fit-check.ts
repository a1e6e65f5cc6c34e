// Measures how often the check for overfitting wrongly marks a shipped strategy, in 20 draws of the unseen twins of a
// suite's instances. Exits with 1 if it marks any.
import { type Instance, play, type Strategy } from '@treemax/core';
import { mean } from '@treemax/core/internal';
import { mirrorTree } from '@treemax/instance-zoo';
import { fitOf } from '../../packages/results/src/fit.ts';
import type { Cell, StrategyEntry } from '../../packages/results/src/index.ts';
import {
  countsTowardsMean,
  type InstanceEntry,
  type UnseenRunEntry,
} from '../../packages/results/src/results-file.ts';
import { DEFAULT_SEEDS, variantsOf } from '../../packages/results/src/schedule.ts';
import { buildInstance, suiteSpecs } from '../../packages/runner/src/instances/specs.ts';
import { publicReference, referenceCount, twinsFor } from '../../packages/runner/src/instances/unseen.ts';
import { strategies as field } from './engine-field.ts';
import { judged, printTable } from './report.ts';

const DRAWS = 20;

/** Only the fields that the check reads. */
const entryOf = ({ id, randomized = false }: Strategy): StrategyEntry =>
  ({ id, randomized }) as StrategyEntry;

function visitedBy(
  strategy: Strategy,
  instance: Instance,
  { seed, mirrored }: { seed: number; mirrored?: boolean },
): number {
  return play(strategy, mirrored ? { ...instance, tree: mirrorTree(instance.tree) } : instance, { seed })
    .visited;
}

for (const name of ['standard', 'round-trips']) {
  const { suite, specs } = await suiteSpecs(name);
  const { roundTrip } = specs[0];
  const built = await Promise.all(specs.filter(countsTowardsMean).map(buildInstance));
  const entries = built.map(
    ({ instance, entry }) =>
      ({ ...entry, reference: publicReference(instance, entry as InstanceEntry) }) as InstanceEntry,
  );
  const rows = field
    .filter(({ roundTrips }) => roundTrips || !roundTrip)
    .map((strategy) => {
      const cells = entries.map((instance, index) => {
        const variants = variantsOf(entryOf(strategy), instance, DEFAULT_SEEDS);
        return {
          instance,
          visited: mean(variants.map((variant) => visitedBy(strategy, built[index].instance, variant))),
        } as Cell;
      });
      return { strategy, cells, marked: 0, mostErrors: 0 };
    });

  for (let draw = 0; draw < DRAWS; draw++) {
    const twins = await twinsFor(
      { id: 'draw', codeHash: String(draw) } as StrategyEntry,
      { suite, roundTrip },
      entries,
    );
    const games = twins.flatMap((twin) =>
      variantsOf(entryOf(field[0]), twin, 1).map((variant) => ({
        twin,
        variant,
        reference: referenceCount(twin.instance, variant.mirrored),
      })),
    );
    for (const row of rows) {
      const runs = games.map(
        ({ twin, variant, reference }) =>
          ({
            instance: twin.id,
            status: 'completed',
            reference,
            visited: visitedBy(row.strategy, twin.instance, variant),
          }) as UnseenRunEntry,
      );
      const { fitted = false, loss = 0, standardError = 0 } = fitOf(row.cells, runs) ?? {};
      row.marked += Number(fitted);
      row.mostErrors = Math.max(row.mostErrors, loss > 0 ? loss / standardError : 0);
    }
  }
  printTable(
    `${DRAWS} draws for ${name}`,
    ['strategy', 'marked', 'largest loss, in standard errors'],
    rows.map(({ strategy, marked, mostErrors }) => [
      strategy.id,
      judged(String(marked), marked === 0),
      mostErrors.toFixed(1),
    ]),
  );
}
