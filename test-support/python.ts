import { commandFor } from '../packages/runner/src/isolation/protocol/languages.ts';

function whyNotHere(): string | undefined {
  try {
    commandFor(new URL('../packages/runner/python/serve.py', import.meta.url).href);
    return undefined;
  } catch (error) {
    return (error as Error).message;
  }
}

// Strategies in other languages do not run on Windows. Elsewhere, CI must have Python.
const isRequired = Boolean(process.env.CI) && process.platform !== 'win32';
const reason = isRequired ? undefined : whyNotHere();
export const withoutPython: boolean = reason !== undefined;
if (withoutPython) process.stderr.write(`Skipping the tests of a Python strategy. ${reason}\n`);
