import { StrategyFailure } from '../protocol/failure.ts';

const MAX_MESSAGE_LENGTH = 500;
const OWN_CODE = [new URL('..', import.meta.url), new URL('.', import.meta.resolve('@treemax/core'))].map(
  String,
);

/** The failure for whatever contributed code threw, with the frames of its stack that are its own. */
export function thrownFailure(thrown: unknown): StrategyFailure {
  if (thrown instanceof StrategyFailure) return thrown;
  if (thrown instanceof RangeError && /allocation failed/i.test(thrown.message)) {
    return new StrategyFailure('out-of-memory', `It ran out of memory: ${thrown.message}.`);
  }
  // Importing it at the top would slow the start of every child.
  const { inspect } = process.getBuiltinModule('node:util');
  const text = thrown instanceof Error ? `${thrown.name}: ${thrown.message}` : inspect(thrown);
  const frames = (thrown instanceof Error ? String(thrown.stack) : '')
    .split('\n')
    .filter(
      (line) =>
        /^\s+at /.test(line) && !line.includes('node:') && !OWN_CODE.some((own) => line.includes(own)),
    );
  return new StrategyFailure('threw', `It threw ${text.slice(0, MAX_MESSAGE_LENGTH)}`, frames.join('\n'));
}
