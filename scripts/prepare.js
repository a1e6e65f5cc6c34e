// Makes `npm install git+...` work. npm knows nothing of the workspace, so this builds a copy with pnpm, and
// leaves the command with all its dependencies in bundle/, which is what npm then packs.
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { copyCheckout, pnpm, ROOT, run } from './shell.js';
import { ensureNewNode } from './toolchain.js';

const bundle = join(ROOT, 'bundle');

// pnpm runs this script too, in every checkout, where there is nothing to do.
if (!basename(process.env.npm_execpath ?? '').startsWith('pnpm')) {
  const copy = mkdtempSync(join(tmpdir(), 'treemax-prepare-'));
  try {
    copyCheckout(copy);
    // npm runs this script twice for one install.
    const stamp = join(bundle, '.sources');
    const sources = run('git', ['rev-parse', 'HEAD^{tree}'], { cwd: copy });
    if (!existsSync(stamp) || readFileSync(stamp, 'utf8') !== sources) {
      build(copy);
      writeFileSync(stamp, sources);
    }
  } finally {
    rmSync(copy, { recursive: true, force: true });
  }
}

/**
 * @param {string} copy
 * @returns {void}
 */
function build(copy) {
  // The outer install's settings must not turn these into global or production installs.
  const env = {
    npm_config_global: 'false',
    npm_config_omit: undefined,
    npm_config_prefix: undefined,
    NODE_ENV: undefined,
  };
  const options = { cwd: copy, env };
  ensureNewNode();
  pnpm(['install', '--frozen-lockfile'], options);
  pnpm(['build'], options);
  pnpm(
    [
      '--filter=@treemax/bench',
      'deploy',
      '--prod',
      '--config.inject-workspace-packages=true',
      '--config.node-linker=hoisted',
      'bundle',
    ],
    options,
  );
  rmSync(bundle, { recursive: true, force: true });
  cpSync(join(copy, 'bundle'), bundle, { recursive: true, dereference: true });
}
