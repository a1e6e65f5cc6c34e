// The ways in which results can differ from what they should be.
import { VerificationError } from '@treemax/core';

export function checkClaims<T extends object>(claimed: T, found: Partial<T>, source = 'the evidence'): void {
  for (const field of Object.keys(found) as (keyof T & string)[]) {
    if (claimed[field] !== found[field]) {
      throw new VerificationError(
        `The results give ${field} as ${claimed[field]}, but ${source} gives ${found[field]}.`,
      );
    }
  }
}

export function checkEachOnce(expected: readonly string[], listed: readonly string[], what: string): void {
  const unseen = new Set(expected);
  if (unseen.size < expected.length)
    throw new VerificationError('The results list a strategy, an instance or a duel twice.');
  for (const name of listed) {
    if (!unseen.delete(name)) throw new VerificationError(`The results have an extra ${what} ${name}.`);
  }
  for (const name of unseen) throw new VerificationError(`The results lack the ${what} ${name}.`);
}
