import { CommanderError } from 'commander';
import { note } from './output.ts';
import { endProgress } from './watchers.ts';

/** Keyed by name, because an error from the solver's thread has lost its class. */
const EXIT_STATUS: Record<string, number | undefined> = {
  StrategyFailure: 1,
  VerificationError: 1,
  InputError: 2,
};

const OUT_OF_MEMORY = /allocation failed|failed to allocate|out of memory|ENOMEM/i;

/** Prints the error and returns the exit status. An error that nobody foresaw is a bug, and keeps its stack. */
export function reportError(error: unknown): number {
  endProgress();
  if (error instanceof CommanderError) {
    if (error.code !== 'commander.help') note(asSentences(error.message));
    return 2;
  }
  const { name, message, trace } = error as Error & { trace?: string };
  if (!(name in EXIT_STATUS) && OUT_OF_MEMORY.test(message)) {
    note('There is not enough memory for this. Try a smaller tree, k or B, or a larger machine.');
    return 2;
  }
  const status = EXIT_STATUS[name];
  if (status === undefined) throw error;
  note(message);
  if (trace) note(trace);
  return status;
}

/** Commander writes `error: unknown option '--x'`, with any suggestion in brackets on a second line. */
function asSentences(message: string): string {
  const [problem, suggestion = ''] = message.replace(/^error: /, '').split('\n');
  const sentence = problem.replace(/^[a-z]/, (first) => first.toUpperCase()).replace(/\.?$/, '.');
  return `${sentence} ${suggestion.replace(/^\(|\)$/g, '')}`.trim();
}
