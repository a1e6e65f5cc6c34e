import type { Adversary } from '@treemax/core';
import { StrategyFailure } from '../protocol/failure.ts';
import { importDefault } from './load-strategies.ts';

/** The adversary, or the list of them, that a module exports by default. */
export async function loadAdversaries(
  entry: string,
  defaultId: string,
): Promise<{ adversaries: Adversary[]; codeHash: string }> {
  const { exported, codeHash } = await importDefault(entry, true);
  const candidates = [exported].flat();
  if (candidates.length === 0) refuse('It exports an empty list of adversaries.');
  const adversaries = candidates.map((candidate): Adversary => {
    const { id = defaultId, name = id, description, plays, start } = Object(candidate);
    if (typeof start !== 'function')
      refuse("The adversary's module must default-export an object with a start function.");
    if (typeof id !== 'string' || !/^[^\s\p{Cc}]+$/u.test(id))
      refuse('An adversary needs an id without spaces, such as "my-trap".');
    if (typeof name !== 'string' || typeof (description ?? '') !== 'string')
      refuse(`The name and the description of "${id}" must be strings.`);
    if (plays !== undefined && !isListOfRules(plays))
      refuse(`The field plays of "${id}" must list "one-way", "round-trip" or both.`);
    return { id, name, description, plays, start: start.bind(candidate) };
  });
  return { adversaries, codeHash: codeHash as string };
}

function isListOfRules(plays: unknown): boolean {
  return (
    Array.isArray(plays) &&
    plays.length > 0 &&
    plays.every((rule) => rule === 'one-way' || rule === 'round-trip')
  );
}

function refuse(message: string): never {
  throw new StrategyFailure('no-strategy', message);
}
