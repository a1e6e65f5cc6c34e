// Dresses a program up as an ordinary synchronous strategy, so that no task can tell the difference.
import { dirname, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Team } from '@treemax/core';
import { hashFiles } from '../../../files/code-hash.ts';
import { StrategyFailure } from '../../protocol/failure.ts';
import { commandFor } from '../../protocol/languages.ts';
import { playRun, readHello } from './conversation.ts';
import { Program } from './program.ts';

/** What a module's default export would be, for the caller to check. */
export function loadForeign(entry: string): { exported: unknown; codeHash: string } {
  const command = commandFor(entry);
  let program = new Program(command);
  const { files, ...declared } = readHello(program);

  function explore(team: Team): void {
    let reported: StrategyFailure | undefined;
    try {
      if (!program.running) {
        program = new Program(command);
        readHello(program);
      }
      reported = playRun(program, team);
    } catch (error) {
      program.stop();
      throw error;
    }
    if (reported) throw reported;
  }

  const path = fileURLToPath(entry);
  try {
    const codeHash = hashFiles([path, ...files.map((file) => resolve(dirname(path), file))]);
    return { exported: { ...declared, explore }, codeHash };
  } catch (error) {
    throw new StrategyFailure('no-strategy', `One of its files cannot be read: ${Object(error).message}.`);
  }
}
