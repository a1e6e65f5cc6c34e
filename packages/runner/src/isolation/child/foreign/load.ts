// Wraps a program in another language as an ordinary synchronous strategy, so that the tasks need no special case.
import { dirname, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Team } from '@treemax/core';
import { hashFiles } from '../../../files/code-hash.ts';
import { digest } from '../../../files/digest.ts';
import { StrategyFailure } from '../../protocol/failure.ts';
import { commandFor } from '../../protocol/languages.ts';
import { playRun, readHello } from './conversation.ts';
import { Program } from './program.ts';

/** A child holds one module, and so at most one program at a time. */
let program: Program | undefined;

export function hangUp(): void {
  program?.hangUp();
}

/** Returns the program in the form of a module's default export, which the caller validates like any other. */
export function loadForeign(entry: string): { exported: unknown; codeHash: string; runtime?: string } {
  const command = commandFor(entry);
  program = new Program(command);
  const { files, runtime, fingerprint, ...declared } = readHello(program);

  function explore(team: Team): void {
    let reported: StrategyFailure | undefined;
    try {
      if (!program?.running) {
        program?.stop();
        program = new Program(command);
        readHello(program);
      }
      reported = playRun(program, team, declared.parameters);
    } catch (error) {
      program?.stop();
      throw error;
    }
    if (reported) throw reported;
  }

  const path = fileURLToPath(entry);
  try {
    const filesHash = hashFiles([path, ...files.map((file) => resolve(dirname(path), file))]);
    return {
      exported: { ...declared, explore },
      codeHash: digest([filesHash, runtime, fingerprint]),
      runtime: typeof runtime === 'string' ? runtime : undefined,
    };
  } catch (error) {
    throw new StrategyFailure('no-strategy', `One of its files cannot be read: ${Object(error).message}.`);
  }
}
