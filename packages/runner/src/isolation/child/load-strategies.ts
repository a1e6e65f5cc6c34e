import { fileURLToPath } from 'node:url';
import type { Strategy } from '@treemax/core';
import { isParameterValue, PARAMETER_NAME } from '@treemax/core/internal';
import { StrategyFailure } from '../protocol/failure.ts';
import { languageOf } from '../protocol/languages.ts';
import type { Startup, StrategyInfo } from '../protocol/messages.ts';
import { thrownFailure } from './thrown.ts';

export interface LoadedModule {
  readonly strategies: readonly { readonly info: StrategyInfo; readonly strategy: Strategy }[];
  readonly codeHash?: string;
  readonly runtime?: string;
}

const OPTIONAL_FIELDS = {
  name: 'string',
  description: 'string',
  reference: 'string',
  adaptedFrom: 'string',
  guarantee: 'number',
  roundTripGuarantee: 'number',
  randomized: 'boolean',
  roundTrips: 'boolean',
} as const;

export async function loadStrategies({ entry, hooked, variants }: Startup): Promise<LoadedModule> {
  const { exported, ...code } =
    languageOf(entry) === 'javascript'
      ? await importDefault(entry, hooked)
      : (await import('./foreign/load.ts')).loadForeign(entry);
  const candidates = [exported].flat();
  if (exported === undefined || candidates.length === 0)
    refuse('It has no default export of a strategy or a list of them.');
  const strategies = candidates.map((strategy) => ({
    info: infoOf(strategy),
    strategy: strategy as Strategy,
  }));
  const ids = strategies.map(({ info }) => info.id);
  const repeated = ids.find((id, index) => ids.indexOf(id) !== index);
  if (repeated !== undefined)
    throw new StrategyFailure('duplicate-id', `It exports the id "${repeated}" twice.`);
  if (!variants) return { strategies, ...code };
  const varied = variants.flatMap(({ id, of, parameters }) =>
    strategies
      .filter(({ info }) => info.id === of)
      .map(({ info, strategy }) => ({ info: { ...info, id, parameters }, strategy })),
  );
  return { strategies: varied, ...code };
}

export async function importDefault(
  entry: string,
  hooked: boolean,
): Promise<{ exported: unknown; codeHash?: string }> {
  const hashLoadedCode = hooked ? (await import('./register-hooks.ts')).hashLoadedCode : undefined;
  try {
    const { default: exported } = await import(entry);
    // CommonJS compiled from `export default` wraps the value once more.
    return { exported: exported?.__esModule ? exported.default : exported, codeHash: hashLoadedCode?.() };
  } catch (error) {
    if (Object(error).code === 'ERR_UNKNOWN_FILE_EXTENSION' && String(error).includes(fileURLToPath(entry)))
      refuse(
        'It is no JavaScript, TypeScript or Python file. If it is a program, make it executable (chmod +x).',
      );
    throw thrownFailure(error);
  }
}

function infoOf(candidate: unknown): StrategyInfo {
  const fields: Record<string, unknown> = Object(candidate);
  const { id, explore } = fields;
  if (typeof explore !== 'function') refuse('Its default export is no strategy: it has no explore function.');
  if (typeof id !== 'string' || !/^[^\s\p{Cc}]+$/u.test(id))
    refuse('A strategy needs an id without spaces, such as "my-idea".');
  const info: Record<string, unknown> = { id, name: id };
  for (const [field, type] of Object.entries(OPTIONAL_FIELDS)) {
    if (fields[field] === undefined) continue;
    if (typeof fields[field] !== type) refuse(`The ${field} of "${id}" must be a ${type}.`);
    info[field] = fields[field];
  }
  for (const field of ['guarantee', 'roundTripGuarantee']) {
    const ratio = info[field];
    if (typeof ratio === 'number' && !(ratio >= 1 && Number.isFinite(ratio)))
      refuse(`The ${field} of "${id}" must be a ratio of at least 1, not ${ratio}.`);
  }
  const parameters = declaredParameters(fields.parameters);
  if (parameters.length > 0) info.parameters = Object.fromEntries(parameters);
  if (info.roundTripGuarantee !== undefined && !info.roundTrips)
    refuse(`"${id}" declares a roundTripGuarantee, so it must declare roundTrips: true.`);
  return info as unknown as StrategyInfo;
}

/** An older strategy may use the field `parameters` for something else, so values that are not valid parameters are ignored. */
function declaredParameters(field: unknown): [string, unknown][] {
  return Object.entries(Object(field)).filter(
    ([name, value]) => PARAMETER_NAME.test(name) && isParameterValue(value),
  );
}

function refuse(message: string): never {
  throw new StrategyFailure('no-strategy', message);
}
