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
    const { id = defaultId, name = id, description, start } = Object(candidate);
    if (typeof start !== 'function')
      refuse("The adversary's module must default-export an object with a start function.");
    if (typeof id !== 'string' || !/^[^\s\p{Cc}]+$/u.test(id))
      refuse('An adversary needs an id without spaces, such as "my-trap".');
    if (typeof name !== 'string' || typeof (description ?? '') !== 'string')
      refuse(`The name and the description of "${id}" must be strings.`);
    return { id, name, description, start: start.bind(candidate) };
  });
  return { adversaries, codeHash: codeHash as string };
}

function refuse(message: string): never {
  throw new StrategyFailure('no-strategy', message);
}
