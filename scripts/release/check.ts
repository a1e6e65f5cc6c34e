// Rehearses a release on a temporary copy, and installs the result from a registry, from tarballs and from git.
import assert from 'node:assert/strict';
import { appendFileSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { copyCheckout, pnpm, ROOT, run } from '../shell.js';
import { type Registry, startRegistry } from './registry.ts';
import { type Runtime, runtimeOf, UserProject } from './user-project.ts';

const scratch = mkdtempSync(join(tmpdir(), 'treemax-release-'));
const copy = join(scratch, 'checkout');
const inCopy = { cwd: copy };
const tarballFolder = join(copy, 'tarballs');

function step(title: string, work: () => void): void {
  console.log(title);
  work();
}

function versionAndPack(): void {
  copyCheckout(copy);
  pnpm(['install', '--frozen-lockfile'], inCopy);
  // This build may come from the checkout's cache. The one that is packed, below, starts from nothing.
  pnpm(['build'], { ...inCopy, env: { TURBO_CACHE_DIR: join(ROOT, '.turbo/cache') } });
  // These are a contributor's steps. They also leave a changeset to release.
  pnpm(['treemax', 'new', 'rehearsal'], inCopy);
  pnpm(['install', '--frozen-lockfile'], inCopy);
  pnpm(['exec', 'biome', 'ci', 'packages/rehearsal'], inCopy);
  pnpm(['exec', 'vitest', 'run', 'packages/rehearsal'], inCopy);
  // The same template meets the adversaries later, as a third party's package.
  assert.match(pnpm(['treemax', 'bench', 'quick', '--no-attacks'], inCopy), /\d+ +rehearsal +heuristic/);

  pnpm(['release:version'], inCopy);
  pnpm(['build'], inCopy);
  pnpm(['--recursive', '--filter=@treemax/*', 'exec', 'publint', '--strict'], inCopy);
  pnpm(['tarballs'], inCopy);
  assert.ok(
    readdirSync(tarballFolder).includes('treemax-rehearsal-0.1.0.tgz'),
    'A new package does not start at 0.1.0.',
  );
  for (const tarball of tarballs()) {
    const files = run('tar', ['-tzf', tarball]).split('\n');
    for (const file of ['README.md', 'LICENSE'])
      assert.ok(files.includes(`package/${file}`), `${tarball} has no ${file}.`);
    assert.ok(
      !run('tar', ['-xzOf', tarball]).includes(scratch),
      `${tarball} holds a path of the machine that built it.`,
    );
  }
}

function tarballs(): string[] {
  return readdirSync(tarballFolder).map((name) => join(tarballFolder, name));
}

function publishAndInstall(registry: Registry, node20: Runtime): void {
  // Both the scope and the default lead to loopback, so this can publish nowhere else.
  appendFileSync(join(copy, '.npmrc'), `${registry.npmrc}registry=${registry.url}\n`);
  writeFileSync(join(scratch, 'npmrc'), registry.npmrc);
  const env = { npm_config_registry: registry.url, npm_config_userconfig: join(scratch, 'npmrc') };
  run(join(copy, 'node_modules/.bin/changeset'), ['publish', '--no-git-tag'], { cwd: copy, env });

  const user = new UserProject(join(scratch, 'from-registry'), node20, registry.npmrc);
  user.run('npm', ['install', '@treemax/bench']);
  assert.ok(!user.has('node_modules/bullmq'), 'An ordinary install pulls in the queue.');
  user.checkMainJob();
  user.checkOtherWaysIn();
  user.checkLibraryExample();
  user.checkRunnerExample();
  user.checkThirdPartyStrategy();
}

let registry: Registry | undefined;
try {
  const node20 = runtimeOf(20, scratch);
  step('Scaffolding, versioning, linting and packing a copy', versionAndPack);
  const started = await startRegistry(join(scratch, 'registry'));
  registry = started;
  step('Publishing to loopback, and installing from there on Node 20', () =>
    publishAndInstall(started, node20),
  );
  for (const major of [20, 22, 24, 26]) {
    step(`Installing the tarballs on Node ${major}`, () => {
      const user = new UserProject(
        join(scratch, `from-tarballs-${major}`),
        major === 20 ? node20 : runtimeOf(major, scratch),
      );
      user.run('npm', ['install', ...tarballs()]);
      user.checkMainJob();
      user.checkLibraryExample();
    });
  }
  step('Installing from git on Node 20', () => {
    const user = new UserProject(join(scratch, 'from-git'), node20);
    user.run('npm', ['install', '--allow-git=all', `git+${pathToFileURL(copy)}`]);
    user.checkMainJob();
    user.checkOtherWaysIn();
  });
  console.log('The release works.');
} finally {
  registry?.stop();
  rmSync(scratch, { recursive: true, force: true });
}
