import { InputError } from './errors.ts';

/** A strategy's settings, by name. */
export type ParameterValues = Readonly<Record<string, number | string | boolean>>;

/** The strategy's defaults, with the given values in their place. Throws an `InputError` for one that does not fit. */
export function parametersOf(
  { id, parameters: defaults = {} }: { readonly id: string; readonly parameters?: ParameterValues },
  given: ParameterValues = {},
): ParameterValues {
  for (const [name, value] of Object.entries(given)) {
    if (!Object.hasOwn(defaults, name)) {
      const names = Object.keys(defaults).join(', ');
      throw new InputError(
        `${id} has no parameter "${name}": ${names ? `it has ${names}` : 'it declares none'}.`,
      );
    }
    const type = typeof defaults[name];
    if (typeof value !== type || !isParameterValue(value)) {
      const shown = typeof value === 'string' ? JSON.stringify(value) : String(value);
      throw new InputError(
        `The parameter ${name} of ${id} must be ${type === 'boolean' ? 'true or false' : `a ${type}`}, not ${shown}.`,
      );
    }
  }
  return { ...defaults, ...given };
}

export function isParameterValue(value: unknown): boolean {
  return typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value);
}

export const PARAMETER_NAME = /^[A-Za-z_]\w*$/;
