// Which language a strategy is in, and what starts one that is not JavaScript. The host asks too, to skip what cannot run.
import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { StrategyFailure } from './failure.ts';

/** The folder of the Python package `treemax`. */
const PYTHON_CLIENT = fileURLToPath(new URL('../../../python', import.meta.url));

/** By a file's URL. `program` is any executable that speaks the protocol itself. */
export function languageOf(entry: string): 'javascript' | 'python' | 'program' {
  const path = fileURLToPath(entry);
  const stats = statSync(path, { throwIfNoEntry: false });
  const language = entry.endsWith('.py') ? 'python' : 'javascript';
  if (!stats?.isFile() || !(stats.mode & 0o111)) return language;
  if (!/\.([cm]?[jt]s|py)$/.test(entry)) return 'program';
  // A module may be executable too, and on some file systems every file is. So its text decides.
  const source = readFileSync(path, 'utf8');
  return source.startsWith('#!') && !IS_MODULE[language](source) ? 'program' : language;
}

/** Whether a script offers a strategy for treemax to load. One that does not must speak the protocol itself. */
const IS_MODULE = {
  javascript: (source: string): boolean => /\bexports?\b/.test(source),
  python: (source: string): boolean =>
    /^\s*(from|import) treemax\b/m.test(source) ||
    (/\bexplore\b|import \*/.test(source) && !/\btype\W+hello\b/.test(source)),
};

export interface Command {
  readonly file: string;
  readonly args: readonly string[];
  readonly env?: NodeJS.ProcessEnv;
}

/** What starts a foreign strategy. It throws if this machine cannot. */
export function commandFor(entry: string): Command {
  // Node has no blocking reads from a child's pipe there.
  if (process.platform === 'win32') refuse('On Windows, strategies in other languages run under WSL only.');
  const file = fileURLToPath(entry);
  if (languageOf(entry) === 'program') return { file, args: [] };
  return {
    file: findPython(),
    // No __pycache__ is written, and nothing printed waits in a buffer.
    args: ['-B', '-u', join(PYTHON_CLIENT, 'serve.py'), file],
    // Without a fixed seed, the order of a set of strings differs from process to process.
    // serve.py explains the safe path.
    env: { PYTHONHASHSEED: '0', ...process.env, PYTHONSAFEPATH: '1' },
  };
}

/** The interpreter of the active virtual environment, or else the first on the path that is new enough. */
export function findPython(): string {
  const { VIRTUAL_ENV: environment } = process.env;
  const candidates = environment ? [join(environment, 'bin', 'python')] : ['python3', 'python'];
  // Importing it would slow the start of every child.
  const { spawnSync } = process.getBuiltinModule('node:child_process');
  const isNewEnough = (python: string): boolean =>
    spawnSync(python, ['-S', '-c', 'import sys; sys.exit(sys.version_info < (3, 10))']).status === 0;
  const place = environment ? `in the active virtual environment, ${environment}` : 'as python3 or python';
  return (
    candidates.find(isNewEnough) ?? refuse(`It needs Python 3.10 or later, which was not found ${place}.`)
  );
}

function refuse(message: string): never {
  throw new StrategyFailure('no-strategy', message);
}
