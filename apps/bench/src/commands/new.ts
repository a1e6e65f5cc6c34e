import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join, relative } from 'node:path';
import { InputError } from '@treemax/core';
import {
  assembleAdversaries,
  checkoutAround,
  OFFLINE_ID,
  type Package,
  packagesWithKeyword,
  STRATEGY_KEYWORD,
  writeAtomically,
} from '@treemax/runner/internal';
import type { NEW, Resolved } from '@treemax/runner/internal/options';
import { ADVERSARY, type Kind, PYTHON_STRATEGY, STRATEGY } from '../scaffold/kinds.ts';
import { cameFromRegistry, shippedPackage } from '../scaffold/own-package.ts';
import { checkoutFiles, type Files, standaloneFiles } from '../scaffold/package-files.ts';
import { note, print } from '../terminal/output.ts';

export default async function ({ name: id, ...options }: Resolved<typeof NEW>): Promise<void> {
  if (options.python && options.adversary) {
    throw new InputError('An adversary is written in TypeScript; leave out --python or --adversary.');
  }
  const kind = options.adversary ? ADVERSARY : options.python ? PYTHON_STRATEGY : STRATEGY;
  if (!/^[a-z][a-z0-9]*(-[a-z0-9]+)*$/.test(id) || id.length > 50) {
    throw new InputError(
      `The name must be a few lower-case words joined by hyphens, such as my-idea, not ${JSON.stringify(id)}.`,
    );
  }
  if ((await takenIds(kind)).includes(id)) {
    throw new InputError(`The ${kind.role} "${id}" exists already; choose another name.`);
  }
  const checkout = checkoutAround(process.cwd());
  if (checkout) joinWorkspace(id, kind, checkout);
  else standAlone(id, kind);
}

async function takenIds({ role }: Kind): Promise<string[]> {
  if (role === 'adversary') return (await assembleAdversaries({ sizes: [] })).adversaries.map(({ id }) => id);
  return [
    OFFLINE_ID,
    ...packagesWithKeyword(STRATEGY_KEYWORD).flatMap(({ manifest }) => manifest.treemax?.ids ?? []),
  ];
}

function standAlone(id: string, kind: Kind): void {
  writePackage(id, standaloneFiles(id, kind));
  const release = cameFromRegistry() ? 'and npm publish releases it' : 'with links to this copy of treemax';
  print(`Wrote the package ${id}. ${nextSteps(id, id, kind, 'npx treemax')}

In its folder, npm install and npm test run its tests, ${release}.`);
}

function nextSteps(id: string, folder: string, { source, firstSteps }: Kind, command: string): string {
  const lines = firstSteps(id).map((step) => `  ${command} ${step}`);
  return `Put your idea in ${join(folder, source)}, then:\n\n${lines.join('\n')}`;
}

function joinWorkspace(id: string, kind: Kind, checkout: Package): void {
  const name = `@treemax/${id}`;
  if (shippedPackage(name)) {
    throw new InputError(`There is a package ${name} already; choose another name.`);
  }
  const folder = relative('.', join(checkout.folder, 'packages', id));
  writePackage(folder, checkoutFiles(id, kind));
  const changeset = `---\n"${name}": minor\n---\n\nAdd the ${kind.role} \`${id}\`.\n`;
  writeAtomically(join(checkout.folder, '.changeset', `add-${id}.md`), changeset);

  // `npm start` installs from a frozen lockfile, so the package has to be in it.
  const install = [
    '--yes',
    String(checkout.manifest.packageManager),
    'install',
    '--no-frozen-lockfile',
    '--prefer-offline',
    // `pnpm -s treemax` would otherwise silence the reason for a failure.
    '--reporter=append-only',
  ];
  const { status, stdout, stderr } = spawnSync('npx', install, {
    cwd: checkout.folder,
    encoding: 'utf8',
    shell: process.platform === 'win32',
  });
  if (status !== 0) {
    note(`${stdout ?? ''}${stderr ?? ''}`);
    throw new InputError(
      `Wrote ${folder}, but could not add it to the lockfile. Run npx ${install.join(' ')}`,
    );
  }
  print(`Wrote ${folder} and a changeset. ${nextSteps(id, folder, kind, 'npm run -s treemax --')}

The next npm start ${kind.role === 'adversary' ? 'plays it against every strategy' : 'ranks it'}.`);
}

function writePackage(folder: string, files: Files): void {
  if (existsSync(folder)) throw new InputError(`${folder} exists already; choose another name.`);
  for (const [path, content] of Object.entries(files)) writeAtomically(join(folder, path), content);
}
