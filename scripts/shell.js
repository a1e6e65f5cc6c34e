// This is JavaScript, as it also runs on the user's own Node, which may be too old for TypeScript.
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

/**
 * Runs a command and returns its standard output. If the command fails, this throws with all that it printed.
 * With `show` the command prints for itself, and its failure ends this process with the same status.
 * @param {string} command
 * @param {readonly string[]} words
 * @param {{ cwd?: string, env?: NodeJS.ProcessEnv, show?: boolean }} [options]
 * @returns {string}
 */
export function run(command, words, { cwd = ROOT, env, show = false } = {}) {
  const { status, error, stdout, stderr } = spawnSync(command, words, {
    cwd,
    env: { ...process.env, ...env },
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
    stdio: show ? 'inherit' : ['ignore', 'pipe', 'pipe'],
    shell: process.platform === 'win32' && /^np[mx]$/.test(command),
  });
  if (status === 0) return stdout ?? '';
  if (show && !error) process.exit(status ?? 1);
  throw new Error(`${[command, ...words].join(' ')} failed.\n${error ?? ''}${stdout ?? ''}${stderr ?? ''}`);
}

/**
 * Runs the repository's own version of pnpm.
 * @param {readonly string[]} words
 * @param {Parameters<typeof run>[2]} [options]
 * @returns {string}
 */
export function pnpm(words, options) {
  const { packageManager } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  // Within a script that pnpm started, npx would warn about each of pnpm's settings.
  const starter = process.env.npm_execpath ?? '';
  if (/^pnpm.*js$/.test(basename(starter))) return run(process.execPath, [starter, ...words], options);
  return run('npx', ['--yes', packageManager, ...words], options);
}

/**
 * Copies the working tree, without what git ignores, into a repository of its own.
 * @param {string} target
 * @returns {void}
 */
export function copyCheckout(target) {
  const isRepository = existsSync(join(ROOT, '.git'));
  if (isRepository) {
    const files = run('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard']).split('\0');
    for (const file of files) {
      if (file !== '' && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(target, file));
    }
  } else {
    cpSync(ROOT, target, {
      recursive: true,
      filter: (path) => !/node_modules|^bundle|^\.node/.test(path.slice(ROOT.length)),
    });
  }
  const identity = [
    '-c',
    'user.name=treemax',
    '-c',
    'user.email=treemax@localhost',
    '-c',
    'commit.gpgsign=false',
  ];
  for (const words of [
    ['init', '-b', 'main'],
    ['add', '-A'],
    [...identity, 'commit', '-m', 'Copy'],
  ]) {
    run('git', words, { cwd: target });
  }
}
