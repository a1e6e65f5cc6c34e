// A variant is a strategy with some of its parameters set. The host works the values out, and a child plays them.
import { InputError, type ParameterValues } from '@treemax/core';
import { grouped } from '@treemax/core/internal';
import type { StrategyInfo } from '../isolation/protocol/messages.ts';
import { OptionError } from '../options/option-error.ts';
import { type FieldEntry, valuesFor } from './strategies.ts';

type Value = ParameterValues[string];
/** The option `parameters`. As on the command line, a string is converted if the default is a number or a boolean. */
export type Settings = Readonly<Record<string, Value | readonly Value[]>>;

/** The limit for one strategy. Each variant is a row of the ranking, and plays every run of the bench. */
const MOST_VARIANTS = 100;

/** Replaces each entry that `-s` named with one variant for each combination of values. */
export function withVariants(entries: readonly FieldEntry[], settings: Settings = {}): FieldEntry[] {
  const named = entries.filter(({ argument }) => argument !== undefined);
  const has = ({ entry }: FieldEntry, name: string): boolean => Object.hasOwn(entry.parameters ?? {}, name);
  for (const name of Object.keys(settings)) {
    if (named.length === 0)
      throw new OptionError(
        (nameOf) =>
          `${nameOf('parameters')} applies to the strategies that ${nameOf('strategies')} names, and it names none.`,
      );
    if (named.some((fieldEntry) => has(fieldEntry, name))) continue;
    const known = named.map(
      ({ entry }) => `${entry.id} has ${Object.keys(entry.parameters ?? {}).join(', ') || 'none'}`,
    );
    throw new InputError(`There is no parameter "${name}": ${known.join('; ')}.`);
  }
  return entries.flatMap((fieldEntry) => {
    const lists = Object.entries(settings)
      .filter(([name]) => named.includes(fieldEntry) && has(fieldEntry, name))
      .map(([name, values]): [string, readonly Value[]] => [
        name,
        typeof values === 'string' ? values.split(',') : [values].flat(),
      ]);
    return lists.length > 0 ? entriesFor(fieldEntry, lists) : fieldEntry;
  });
}

function entriesFor(
  fieldEntry: FieldEntry,
  lists: readonly [name: string, values: readonly Value[]][],
): FieldEntry[] {
  const { entry, module } = fieldEntry;
  const count = lists.reduce((product, [, values]) => product * values.length, 1);
  if (count > MOST_VARIANTS)
    throw new InputError(
      `Those values give ${grouped(count)} combinations for ${entry.id}, and a bench may have ${MOST_VARIANTS}.`,
    );
  const combinations = lists.reduce<ParameterValues[]>(
    (partial, [name, values]) =>
      partial.flatMap((given) => values.map((value) => ({ ...given, [name]: value }))),
    [{}],
  );
  // A value that is given twice is one variant.
  const variants = new Map(
    combinations
      .map((given) => valuesFor(entry, given))
      .map((parameters) => [idOf(entry, parameters), parameters]),
  );
  // If namesakes.ts renamed the strategy, its module still knows it by the original id.
  const of = module.variants?.[0].of ?? entry.id;
  const shared = {
    ...module,
    variants: [...variants].map(([id, parameters]) => ({ id, of, parameters })),
  };
  return [...variants].map(([id, parameters]) => {
    // An accepted proof holds only for the default values. Stored hunts are found by id, so variants have none either.
    const { proofs: _, changedSinceProof: __, ...unproven } = entry;
    const name = `${entry.name} (${lists.map(([key]) => `${key} = ${parameters[key]}`).join(', ')})`;
    return {
      ...fieldEntry,
      module: shared,
      entry: { ...(id === entry.id ? entry : unproven), id, name, parameters, variantOf: entry.id },
    };
  });
}

/** Such as `idea[alpha=0.1]`. With the defaults it is the strategy's own id. */
function idOf({ id, parameters: defaults }: StrategyInfo, parameters: ParameterValues): string {
  const changed = Object.entries(parameters).filter(([name, value]) => value !== defaults?.[name]);
  const pairs = changed.map(
    ([name, value]) => `${name}=${/^[\w.+-]+$/.test(String(value)) ? value : JSON.stringify(value)}`,
  );
  return pairs.length === 0 ? id : `${id}[${pairs.join(',')}]`;
}
